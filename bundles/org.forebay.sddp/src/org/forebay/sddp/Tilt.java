package org.forebay.sddp;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.inflow.Draws;
import org.forebay.inflow.Openings;

/**
 * The chances with which forward paths are drawn. Dry paths are rare and hold most of the cost and
 * of what the cuts still miss, so on a large tree they are drawn more often than they happen. Cuts
 * are valid at any state; a path's cost gets a weight that undoes the tilt.
 *
 * <p>Under CVaR they are instead the risk-adjusted chances that the latest backward passes gave
 * each opening, after Liu and Shapiro. Such paths have no weight: their mean cost estimates the
 * risk-adjusted one, from below, since the true chances differ by state.
 */
final class Tilt {
  /**
   * By how many standard deviations a path's total inflow is lower. The weights then scatter alike
   * on any horizon.
   */
  private static final double SHIFT = 1;

  /** The risk-adjusted chances are a moving mean over about so many cuts. */
  private static final int CUTS_A_MEAN = 20;

  /** This share of them stays the real chances, so that every opening is still visited. */
  private static final double EXPLORING = 0.02;

  /**
   * The opening of each step of a path.
   *
   * @param weight its chance to happen, over its chance to be drawn
   */
  record Draw(int[] openings, double weight) implements Serializable {}

  private final List<Openings> real;
  private final List<Openings> drawn;
  private final Laps laps;
  private final Settings settings;
  private final Snapshot snapshot;
  private final boolean followsRisk;

  /** By stage and opening. */
  private double[][] adjusted;

  Tilt(Snapshot snapshot, Settings settings) {
    this.settings = settings;
    this.snapshot = snapshot;
    followsRisk = followsRisk(snapshot, settings);
    real = snapshot.stages().stream().map(Stage::openings).toList();
    laps = new Laps(snapshot);
    adjusted =
        real.stream()
            .map(own -> IntStream.range(0, own.count()).mapToDouble(own::probability).toArray())
            .toArray(double[][]::new);
    long uncertain =
        IntStream.range(0, laps.fewestSteps())
            .filter(step -> real.get(laps.stage(step)).count() > 1)
            .count();
    double rate = SHIFT / Math.sqrt(Math.max(1, uncertain));
    drawn =
        Stopping.isSmall(snapshot)
            ? real
            : real.stream().map(openings -> tilted(snapshot, openings, rate)).toList();
  }

  private static Openings tilted(Snapshot snapshot, Openings openings, double rate) {
    int count = openings.count();
    double[] energy = snapshot.inflowEnergyMw(openings);
    double mean =
        IntStream.range(0, count).mapToDouble(j -> openings.probability(j) * energy[j]).sum();
    double deviation =
        Math.sqrt(
            IntStream.range(0, count)
                .mapToDouble(j -> openings.probability(j) * Math.pow(energy[j] - mean, 2))
                .sum());
    if (deviation <= 1e-9 * Math.abs(mean)) {
      return openings;
    }
    // A very unlikely opening can lie very many deviations out.
    return new Openings(
        IntStream.range(0, count).mapToObj(openings::flowsM3s).toArray(double[][]::new),
        IntStream.range(0, count)
            .mapToDouble(
                j ->
                    openings.probability(j)
                        * StrictMath.exp(
                            -rate * Math.max(-3, Math.min(3, (energy[j] - mean) / deviation))))
            .toArray());
  }

  static boolean followsRisk(Snapshot snapshot, Settings settings) {
    return settings.risk().isAverse() && !Stopping.isSmall(snapshot);
  }

  /** The first iteration has no cuts to correct, and is not tilted. */
  Draw draw(int iteration, int path) {
    int[] openings = new int[laps.steps((long) iteration * settings.forwardPaths(snapshot) + path)];
    double weight = 1;
    for (int step = 0; step < openings.length; step++) {
      int t = laps.stage(step);
      double uniform = Draws.TRAINING.uniform(settings.seed(), iteration, path, step);
      if (followsRisk) {
        openings[step] = new Openings(new double[0][], adjusted[t]).select(uniform);
      } else {
        boolean tilted = iteration > 0 && step < laps.fewestSteps();
        Openings from = (tilted ? drawn : real).get(t);
        openings[step] = from.select(uniform);
        weight *=
            tilted ? real.get(t).probability(openings[step]) / from.probability(openings[step]) : 1;
      }
    }
    return new Draw(openings, weight);
  }

  /** Takes in a stage's cost at one state under each opening, in some order. */
  void learn(int stage, int[] order, double[] costs) {
    if (!followsRisk) {
      return;
    }
    double[] chances = IntStream.of(order).mapToDouble(real.get(stage)::probability).toArray();
    double[] weights = settings.risk().weights(costs, chances);
    for (int j = 0; j < order.length; j++) {
      adjusted[stage][order[j]] +=
          ((1 - EXPLORING) * weights[j] + EXPLORING * chances[j] - adjusted[stage][order[j]])
              / CUTS_A_MEAN;
    }
  }

  double[][] memory() {
    return Stream.of(adjusted).map(double[]::clone).toArray(double[][]::new);
  }

  void resume(double[][] memory) {
    adjusted = Stream.of(memory).map(double[]::clone).toArray(double[][]::new);
  }
}
