package org.forebay.sddp.strategy;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.graph.Node;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.sddp.SamplingScheme;

/**
 * Draws dry openings more often than they happen. Dry paths are rare, and hold most of the cost and
 * of what the cuts still miss. An opening's probability is multiplied by {@code exp(-z / √T)},
 * where {@code z} is its inflow energy in standard deviations and {@code T} is the number of
 * uncertain stages. A path's total inflow is then about one standard deviation lower, so the
 * likelihood ratios scatter alike on any horizon.
 */
public final class ImportanceSampling implements SamplingScheme {
  /** A very unlikely opening can lie very many standard deviations out. */
  private static final double MOST_DEVIATIONS = 3;

  private List<double[]> shifted = List.of();
  private int stages;

  @Override
  public void start(TrainingContext context, PolicyGraph graph) {
    Snapshot snapshot = context.snapshot();
    stages = snapshot.stages().size();
    double rate =
        1
            / Math.sqrt(
                Math.max(
                    1,
                    snapshot.stages().stream()
                        .filter(stage -> stage.openings().count() > 1)
                        .count()));
    shifted =
        graph.nodes().stream()
            .map(
                node ->
                    shifted(
                        MonteCarlo.probabilities(node),
                        snapshot.inflowEnergyMw(node.stage().openings()),
                        rate))
            .toList();
  }

  private static double[] shifted(double[] probabilities, double[] energy, double rate) {
    double mean =
        IntStream.range(0, energy.length).mapToDouble(j -> probabilities[j] * energy[j]).sum();
    double deviation =
        Math.sqrt(
            IntStream.range(0, energy.length)
                .mapToDouble(j -> probabilities[j] * Math.pow(energy[j] - mean, 2))
                .sum());
    return deviation <= 1e-9 * Math.abs(mean)
        ? probabilities
        : IntStream.range(0, energy.length)
            .mapToDouble(
                j ->
                    probabilities[j]
                        * StrictMath.exp(
                            -rate
                                * Math.max(
                                    -MOST_DEVIATIONS,
                                    Math.min(MOST_DEVIATIONS, (energy[j] - mean) / deviation))))
            .toArray();
  }

  /**
   * The first iteration has no cuts to correct, and further turns of a cycle would let the ratios
   * grow without limit.
   */
  @Override
  public double[] weights(Node node, int iteration, int step) {
    return iteration > 0 && step < stages
        ? shifted.get(node.index())
        : MonteCarlo.probabilities(node);
  }
}
