package org.forebay.report.tally;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.forebay.report.result.Band;

/**
 * The quantiles of weighted values, in bounded memory. It is exact until it is full; then
 * neighbours merge into groups of small and about equal weight.
 */
final class Distribution {
  private static final int ROOM = 256;
  private static final int GROUPS = 96;

  // A deck has thousands of distributions, so each keeps its points in plain arrays.
  private double[] values = new double[0];
  private double[] weights = new double[0];
  private int count;
  private boolean sorted;
  private double total;
  private double sum;

  void add(double value, double weight) {
    if (weight == 0) {
      return;
    }
    if (count == values.length) {
      values = Arrays.copyOf(values, Math.max(16, 2 * count));
      weights = Arrays.copyOf(weights, values.length);
    }
    values[count] = value;
    weights[count++] = weight;
    sorted = false;
    total += weight;
    sum += weight * value;
    if (count == ROOM) {
      merge();
    }
  }

  private void sort() {
    if (!sorted) {
      int[] order =
          IntStream.range(0, count)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> values[k]))
              .mapToInt(Integer::intValue)
              .toArray();
      double[] byValue = values.clone();
      double[] byWeight = weights.clone();
      for (int k = 0; k < count; k++) {
        values[k] = byValue[order[k]];
        weights[k] = byWeight[order[k]];
      }
    }
    sorted = true;
  }

  private void merge() {
    sort();
    int group = 0;
    for (int next = 1; next < count; next++) {
      double weight = weights[group] + weights[next];
      if (weight <= total / GROUPS || values[next] == values[group]) {
        values[group] += (values[next] - values[group]) * weights[next] / weight;
        weights[group] = weight;
      } else {
        values[++group] = values[next];
        weights[group] = weights[next];
      }
    }
    count = group + 1;
  }

  double mean() {
    return sum / total;
  }

  double quantile(double share) {
    sort();
    double below = 0;
    for (int k = 0; k < count; k++) {
      below += weights[k];
      if (below >= share * total) {
        return values[k];
      }
    }
    return values[count - 1];
  }

  static Band band(String name, List<Distribution> stages) {
    // Rounded, or a solver's -1e-12 would give a chart a negative range.
    DoubleFunction<double[]> at =
        share ->
            stages.stream()
                .mapToDouble(stage -> Math.rint(1e7 * stage.quantile(share)) / 1e7 + 0.0)
                .toArray();
    return new Band(
        name,
        stages.stream().mapToDouble(Distribution::mean).toArray(),
        at.apply(0.05),
        at.apply(0.25),
        at.apply(0.75),
        at.apply(0.95));
  }
}
