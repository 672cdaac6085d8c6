package org.forebay.inflow;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads a <i>past</i> off the inflows, stage by stage. A past has an entry for each gauge of a
 * list. Where the list repeats a gauge, the later entry holds the reading of one stage before.
 */
public final class Gauges {
  /**
   * An entry that takes in the stage's own inflows.
   *
   * @param means by season, what the weighted sum is divided by
   */
  private record Reader(
      int entry, int[] plants, double[] weights, double[] means, double weightOfLatest) {
    double mean(int stage) {
      return means[Math.floorMod(stage, means.length)];
    }

    double read(int stage, double[] inflowsM3s) {
      double sum = 0;
      for (int k = 0; k < plants.length; k++) {
        sum += weights[k] * inflowsM3s[plants[k]];
      }
      return mean(stage) == 0 ? 1 : sum / mean(stage);
    }
  }

  private final List<Gauge> entries;
  private final Reader[] readers;

  /** The array gives each plant's next, or -1. */
  public Gauges(List<Gauge> entries, int[] downstream) {
    this.entries = List.copyOf(entries);
    readers =
        IntStream.range(0, entries.size())
            .filter(k -> k == 0 || !entries.get(k).equals(entries.get(k - 1)))
            .mapToObj(k -> reader(k, entries.get(k), downstream))
            .toArray(Reader[]::new);
  }

  private static Reader reader(int entry, Gauge gauge, int[] downstream) {
    if (gauge instanceof Gauge.Basin basin) {
      return reader(
          entry, unboxed(basin.weights()), unboxed(basin.meansMw()), basin.weightOfLatest());
    }
    double share = ((Gauge.Station) gauge).upstreamShare();
    double[] weights = new double[downstream.length];
    for (int top = 0; top < weights.length && share != 0; top++) {
      for (int i = downstream[top]; i >= 0; i = downstream[i]) {
        weights[top] += i == gauge.plant() ? share : 0;
      }
    }
    weights[gauge.plant()] = 1;
    return reader(entry, weights, new double[] {1}, 1);
  }

  private static Reader reader(int entry, double[] weights, double[] means, double weightOfLatest) {
    int[] plants = IntStream.range(0, weights.length).filter(i -> weights[i] != 0).toArray();
    return new Reader(
        entry,
        plants,
        IntStream.of(plants).mapToDouble(i -> weights[i]).toArray(),
        means,
        weightOfLatest);
  }

  private static double[] unboxed(List<Double> numbers) {
    return numbers.stream().mapToDouble(Double::doubleValue).toArray();
  }

  public List<Gauge> entries() {
    return entries;
  }

  /** The past that a stage leaves. */
  public double[] next(int stage, double[] past, double[] inflowsM3s) {
    double[] next = new double[past.length];
    System.arraycopy(past, 0, next, Math.min(1, past.length), Math.max(0, past.length - 1));
    for (Reader reader : readers) {
      double reading = reader.read(stage, inflowsM3s);
      next[reader.entry()] =
          reader.weightOfLatest() == 1
              ? reading
              : reader.weightOfLatest() * reading
                  + (1 - reader.weightOfLatest()) * past[reader.entry()];
    }
    return next;
  }

  /** The past before a stage if every earlier flow was at its mean. */
  public double[] mean(int stage, FlowRecord record) {
    double[] past = new double[entries.size()];
    for (int r = 0; r < readers.length; r++) {
      int first = readers[r].entry();
      for (int k = first;
          k < (r + 1 < readers.length ? readers[r + 1].entry() : past.length);
          k++) {
        int earlier = stage - 1 - (k - first);
        past[k] =
            entries.get(k) instanceof Gauge.Basin
                ? 1
                : readers[r].read(earlier, record.meanM3s(earlier));
      }
    }
    return past;
  }

  /** The past before the first stage. */
  public double[] initial(FlowRecord record) {
    double[] past = mean(-record.recentPeriods(), record);
    for (int lag = record.recentPeriods(); lag > 0; lag--) {
      past = next(-lag, past, record.recentM3s(lag));
    }
    return past;
  }

  /**
   * A cost's slopes in a stage's inflows, with what those owe to the past that the stage leaves.
   */
  double[] inflowSlopes(int stage, double[] byInflow, double[] byNextPast) {
    double[] slopes = byInflow.clone();
    for (Reader reader : readers) {
      if (byNextPast[reader.entry()] != 0 && reader.mean(stage) != 0) {
        double rate = byNextPast[reader.entry()] * reader.weightOfLatest() / reader.mean(stage);
        for (int k = 0; k < reader.plants().length; k++) {
          slopes[reader.plants()[k]] += rate * reader.weights()[k];
        }
      }
    }
    return slopes;
  }

  /** A cost's slopes in the past, as far as a stage only hands that past on. */
  double[] carriedSlopes(double[] byNextPast) {
    double[] slopes = new double[byNextPast.length];
    System.arraycopy(
        byNextPast, Math.min(1, slopes.length), slopes, 0, Math.max(0, slopes.length - 1));
    for (Reader reader : readers) {
      if (reader.entry() > 0) {
        slopes[reader.entry() - 1] -= byNextPast[reader.entry()];
      }
      slopes[reader.entry()] += (1 - reader.weightOfLatest()) * byNextPast[reader.entry()];
    }
    return slopes;
  }
}
