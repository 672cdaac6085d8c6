package org.forebay.report.tally;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.forebay.report.result.Band;

/**
 * The quantiles of weighted values, in bounded memory. It is exact until it is full; then
 * neighbours merge into groups of small and about equal weight.
 */
final class Distribution {
  private static final int ROOM = 256;
  private static final int GROUPS = 96;

  private record Mass(double value, double weight) {}

  private List<Mass> masses = new ArrayList<>();
  private double total;
  private double sum;

  void add(double value, double weight) {
    if (weight == 0) {
      return;
    }
    masses.add(new Mass(value, weight));
    total += weight;
    sum += weight * value;
    if (masses.size() == ROOM) {
      merge();
    }
  }

  private void merge() {
    masses.sort(Comparator.comparingDouble(Mass::value));
    List<Mass> merged = new ArrayList<>();
    Mass group = masses.get(0);
    for (Mass next : masses.subList(1, masses.size())) {
      double weight = group.weight() + next.weight();
      if (weight <= total / GROUPS || next.value() == group.value()) {
        group =
            new Mass(
                group.value() + (next.value() - group.value()) * next.weight() / weight, weight);
      } else {
        merged.add(group);
        group = next;
      }
    }
    merged.add(group);
    masses = merged;
  }

  double mean() {
    return sum / total;
  }

  double quantile(double share) {
    masses.sort(Comparator.comparingDouble(Mass::value));
    double below = 0;
    for (Mass mass : masses) {
      below += mass.weight();
      if (below >= share * total) {
        return mass.value();
      }
    }
    return masses.get(masses.size() - 1).value();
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
