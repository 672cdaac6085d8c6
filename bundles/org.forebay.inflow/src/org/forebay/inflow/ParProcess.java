package org.forebay.inflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A {@link ParModel} of the natural inflows of some cascades, over the stages of a study. A
 * <i>past</i> holds each plant's latest natural inflows, latest first and as many as its model
 * looks back, plant after plant.
 */
public final class ParProcess {
  private final ParModel model;
  private final int[] downstream;
  private final double[][] recent;

  /** Where each plant's part of a past starts, and then its length. */
  private final int[] firsts;

  private final List<Openings> openings = new ArrayList<>();
  private final List<Reach> reaches = new ArrayList<>();

  /**
   * Draws the openings. The first stage is in the model's season 0.
   *
   * @param downstream by plant, the index of the next or -1
   * @param recent by plant, its natural inflows before the start, latest first. NaN stands for the
   *     mean
   */
  public ParProcess(
      ParModel model,
      int[] downstream,
      double[][] recent,
      int stages,
      int openingCount,
      long seed) {
    this.model = model;
    this.downstream = downstream.clone();
    this.recent = new double[downstream.length][];
    this.firsts = new int[downstream.length + 1];
    Range[][] spans = new Range[downstream.length][stages];
    for (int t = 0; t < stages; t++) {
      double[][] flows = model.residuals(t, openingCount, seed, spans);
      for (int i = 0; i < downstream.length; i++) {
        for (double[] opening : flows) {
          var one = new Range(opening[i], opening[i]);
          spans[i][t] = opening == flows[0] ? one : spans[i][t].with(one);
          opening[i] += station(i).mean(t);
        }
      }
      openings.add(
          Openings.equallyLikely(Stream.of(flows).map(this::incremental).toArray(double[][]::new)));
    }
    for (int i = 0; i < downstream.length; i++) {
      Autoregression station = station(i);
      double[] given = recent[i];
      this.recent[i] =
          IntStream.range(0, given.length)
              .mapToDouble(k -> Double.isNaN(given[k]) ? station.mean(-1 - k) : given[k])
              .toArray();
      firsts[i + 1] = firsts[i] + station.depth();
      reaches.add(new Reach(station, this.recent[i], spans[i]));
    }
  }

  public Autoregression station(int plant) {
    return model.stations().get(plant);
  }

  /** A stage's incremental inflows after a past in which every flow was at its mean. */
  public Openings openings(int stage) {
    return openings.get(stage);
  }

  /** A natural inflow before the start, or the mean where none is known. */
  public double recentM3s(int plant, int lag) {
    return lag <= recent[plant].length ? recent[plant][lag - 1] : station(plant).mean(-lag);
  }

  /** The natural inflows that a plant can have in training. Stages before 0 are its recent ones. */
  public Range natural(int stage, int plant) {
    return stage < 0
        ? new Range(recentM3s(plant, -stage), recentM3s(plant, -stage))
        : reaches.get(plant).flow(stage);
  }

  /** By plant, a range that holds every incremental inflow of training. */
  public Range[] incrementals(int stage) {
    return incremental(i -> natural(stage, i));
  }

  /** By plant, how far any other past of training could move a stage's incremental inflow. */
  public Range[] leeway(int stage, double[] past) {
    double[] shifts = shifts(stage, past);
    return incremental(
        i -> {
          double now = station(i).mean(stage) + shifts[i];
          Range expected = reaches.get(i).expected(stage);
          return new Range(Math.min(0, expected.low() - now), Math.max(0, expected.high() - now));
        });
  }

  private Range[] incremental(IntFunction<Range> natural) {
    Range[] ranges = IntStream.range(0, downstream.length).mapToObj(natural).toArray(Range[]::new);
    for (int i = 0; i < ranges.length; i++) {
      if (downstream[i] >= 0) {
        Range below = ranges[downstream[i]];
        ranges[downstream[i]] =
            new Range(below.low() - natural.apply(i).high(), below.high() - natural.apply(i).low());
      }
    }
    return ranges;
  }

  private double[] incremental(double[] natural) {
    double[] flows = natural.clone();
    for (int i = 0; i < flows.length; i++) {
      if (downstream[i] >= 0) {
        flows[downstream[i]] -= natural[i];
      }
    }
    return flows;
  }

  private double[] shifts(int stage, double[] past) {
    return IntStream.range(0, downstream.length)
        .mapToDouble(i -> station(i).shift(stage, past, firsts[i]))
        .toArray();
  }

  /** The incremental inflows of an opening after a past. */
  public double[] flowsM3s(int stage, int opening, double[] past) {
    double[] flows = incremental(shifts(stage, past));
    Arrays.setAll(flows, i -> flows[i] + openings.get(stage).flowsM3s(opening)[i]);
    return flows;
  }

  /**
   * The slopes of a cost in the past that a stage starts from.
   *
   * @param byInflow its slopes in the stage's incremental inflows
   * @param byNextPast its slopes in the past that the stage leaves
   */
  public double[] slopes(int stage, double[] byInflow, double[] byNextPast) {
    double[] slopes = new double[byNextPast.length];
    for (int i = 0; i < downstream.length; i++) {
      double[] weights = station(i).coefficients(stage);
      for (int k = firsts[i]; k < firsts[i + 1]; k++) {
        double byNatural =
            byInflow[i]
                - (downstream[i] >= 0 ? byInflow[downstream[i]] : 0)
                + byNextPast[firsts[i]];
        slopes[k] =
            (k - firsts[i] < weights.length ? weights[k - firsts[i]] : 0) * byNatural
                + (k + 1 < firsts[i + 1] ? byNextPast[k + 1] : 0);
      }
    }
    return slopes;
  }

  /** The incremental inflows along a path of openings, by stage. */
  public double[][] series(int[] path) {
    return series(
        path.length,
        (stage, shifts) -> {
          double[] natural = shifts.clone();
          double[] flows = openings.get(stage).flowsM3s(path[stage]);
          for (int source = 0; source < flows.length; source++) {
            for (int i = source; i >= 0; i = downstream[i]) {
              natural[i] += flows[source];
            }
          }
          return natural;
        });
  }

  /** A fresh series of incremental inflows, by stage. It may be longer than the study. */
  public double[][] synthetic(int stages, long seed, int scenario) {
    return series(stages, (stage, shifts) -> model.draw(stage, shifts, seed, scenario));
  }

  private interface Naturals {
    double[] of(int stage, double[] shifts);
  }

  private double[][] series(int stages, Naturals source) {
    double[] past =
        IntStream.range(0, downstream.length)
            .boxed()
            .flatMapToDouble(
                i ->
                    IntStream.rangeClosed(1, station(i).depth())
                        .mapToDouble(lag -> recentM3s(i, lag)))
            .toArray();
    double[][] series = new double[stages][];
    for (int t = 0; t < stages; t++) {
      double[] natural = source.of(t, shifts(t, past));
      series[t] = incremental(natural);
      for (int i = 0; i < natural.length; i++) {
        if (firsts[i + 1] > firsts[i]) {
          System.arraycopy(past, firsts[i], past, firsts[i] + 1, firsts[i + 1] - firsts[i] - 1);
          past[firsts[i]] = natural[i];
        }
      }
    }
    return series;
  }
}
