package org.forebay.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.inflow.Openings;

/**
 * Ranks paths by their total inflow energy, so that an estimate can give dry and wet paths their
 * due weight. The total is counted in whole steps, which makes its distribution known exactly.
 */
final class Strata {
  /** The steps in one standard deviation of the total. */
  private static final double STEPS = 16;

  /** No opening counts for more, however unlikely and far out it is. */
  private static final double MOST_STEPS = 8 * STEPS;

  /** By stage and opening, from 0 for the driest. */
  private final int[][] steps;

  /** The probability of each total. */
  private final double[] totals;

  Strata(Snapshot snapshot) {
    List<Openings> stages = snapshot.studyStages().stream().map(Stage::openings).toList();
    int count = stages.size();
    double[][] deviations = new double[count][];
    double variance = 0;
    for (int t = 0; t < count; t++) {
      Openings openings = stages.get(t);
      double worth = snapshot.discount(t) * snapshot.stages().get(t).hours();
      double[] energy = snapshot.inflowEnergyMw(openings);
      double mean =
          IntStream.range(0, energy.length)
              .mapToDouble(j -> openings.probability(j) * energy[j])
              .sum();
      deviations[t] = DoubleStream.of(energy).map(mw -> worth * (mw - mean)).toArray();
      for (int j = 0; j < energy.length; j++) {
        variance += openings.probability(j) * deviations[t][j] * deviations[t][j];
      }
    }
    double rate = variance > 0 ? STEPS / Math.sqrt(variance) : 0;
    steps = new int[count][];
    double[][] probabilities = new double[count + 1][];
    probabilities[count] = new double[] {1};
    for (int t = count - 1; t >= 0; t--) {
      int[] own =
          DoubleStream.of(deviations[t])
              .mapToInt(
                  each ->
                      (int) Math.round(Math.max(-MOST_STEPS, Math.min(MOST_STEPS, rate * each))))
              .toArray();
      int least = IntStream.of(own).min().orElseThrow();
      steps[t] = IntStream.of(own).map(each -> each - least).toArray();
      probabilities[t] =
          new double[probabilities[t + 1].length + IntStream.of(steps[t]).max().orElseThrow()];
      for (int j = 0; j < own.length; j++) {
        for (int rest = 0; rest < probabilities[t + 1].length; rest++) {
          probabilities[t][steps[t][j] + rest] +=
              stages.get(t).probability(j) * probabilities[t + 1][rest];
        }
      }
    }
    totals = probabilities[0];
  }

  /**
   * The share of all paths that are drier than one. Over random paths it is uniform.
   *
   * @param tieBreak a uniform number that places the path among those with the same total
   */
  double wetness(int[] path, double tieBreak) {
    int total = IntStream.range(0, path.length).map(t -> steps[t][path[t]]).sum();
    return Arrays.stream(totals, 0, total).sum() + tieBreak * totals[total];
  }
}
