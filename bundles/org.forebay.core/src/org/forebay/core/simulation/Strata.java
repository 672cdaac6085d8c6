package org.forebay.core.simulation;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.inflow.Openings;

/**
 * Draws paths by their total inflow energy, so that a sample has its due share of dry ones. The
 * total is counted in whole steps, which makes its distribution known exactly: a path is drawn by
 * choosing a total, and then each stage's opening given what is left of it. Every path keeps its
 * own chance.
 */
final class Strata {
  /** The steps in one standard deviation of the total. */
  private static final double STEPS = 16;

  /** No opening counts for more, however unlikely and far out it is. */
  private static final double MOST_STEPS = 8 * STEPS;

  private final List<Openings> stages;

  /** By stage and opening, from 0 for the driest. */
  private final int[][] steps;

  /** By stage, the chance of each total of it and all later stages. */
  private final double[][] chances;

  Strata(Snapshot snapshot) {
    stages = snapshot.studyStages().stream().map(Stage::openings).toList();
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
    chances = new double[count + 1][];
    chances[count] = new double[] {1};
    for (int t = count - 1; t >= 0; t--) {
      int[] own =
          DoubleStream.of(deviations[t])
              .mapToInt(
                  each ->
                      (int) Math.round(Math.max(-MOST_STEPS, Math.min(MOST_STEPS, rate * each))))
              .toArray();
      int least = IntStream.of(own).min().orElseThrow();
      steps[t] = IntStream.of(own).map(each -> each - least).toArray();
      chances[t] = new double[chances[t + 1].length + IntStream.of(steps[t]).max().orElseThrow()];
      for (int j = 0; j < own.length; j++) {
        for (int rest = 0; rest < chances[t + 1].length; rest++) {
          chances[t][steps[t][j] + rest] += stages.get(t).probability(j) * chances[t + 1][rest];
        }
      }
    }
  }

  /**
   * The opening of each stage.
   *
   * @param wetness the share of all paths that are drier
   * @param draws a uniform number for each stage
   */
  int[] path(double wetness, IntToDoubleFunction draws) {
    int left = select(chances[0], wetness);
    int[] path = new int[stages.size()];
    for (int t = 0; t < path.length; t++) {
      double[] weights = new double[steps[t].length];
      for (int j = 0; j < weights.length; j++) {
        int rest = left - steps[t][j];
        weights[j] =
            rest >= 0 && rest < chances[t + 1].length
                ? stages.get(t).probability(j) * chances[t + 1][rest]
                : 0;
      }
      path[t] = select(weights, draws.applyAsDouble(t));
      left -= steps[t][path[t]];
    }
    return path;
  }

  /** Never one without weight. */
  private static int select(double[] weights, double uniform) {
    double left = uniform * DoubleStream.of(weights).sum();
    int chosen = 0;
    for (int k = 0; k < weights.length && left >= 0; k++) {
      chosen = weights[k] > 0 ? k : chosen;
      left -= weights[k];
    }
    return chosen;
  }
}
