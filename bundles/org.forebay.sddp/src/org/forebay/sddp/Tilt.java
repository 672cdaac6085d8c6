package org.forebay.sddp;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.inflow.Openings;

/**
 * The chances with which forward paths are drawn. Dry paths are rare and hold most of the cost and
 * of what the cuts still miss, so on a large tree they are drawn more often than they happen. Cuts
 * are valid at any state; a path's cost gets a weight that undoes the tilt.
 */
final class Tilt {
  /**
   * By how many standard deviations a path's total inflow is lower. The weights then scatter alike
   * on any horizon.
   */
  private static final double SHIFT = 1;

  private final List<Openings> real;
  private final List<Openings> drawn;

  Tilt(Snapshot snapshot) {
    real = snapshot.stages().stream().map(Stage::openings).toList();
    var laps = new Laps(snapshot);
    long uncertain =
        IntStream.range(0, laps.steps())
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

  /**
   * The opening that a uniform draw selects. The first iteration has no cuts to correct, and is not
   * tilted.
   */
  int select(int iteration, int stage, double uniform) {
    return (iteration == 0 ? real : drawn).get(stage).select(uniform);
  }

  /** An opening's chance to happen, over its chance to be drawn. */
  double weight(int iteration, int stage, int opening) {
    return iteration == 0
        ? 1
        : real.get(stage).probability(opening) / drawn.get(stage).probability(opening);
  }
}
