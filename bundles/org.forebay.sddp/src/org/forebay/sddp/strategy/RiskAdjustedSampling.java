package org.forebay.sddp.strategy;

import java.util.Arrays;
import java.util.stream.Stream;
import org.forebay.core.graph.Node;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.method.Risk;
import org.forebay.core.method.TrainingContext;
import org.forebay.sddp.SamplingScheme;

/**
 * Draws openings with the risk-adjusted probabilities that the latest backward passes gave them,
 * after Liu and Shapiro. The cuts then lie where a risk-adjusted bound is decided. The paths' mean
 * cost estimates the risk-adjusted cost from below, since the worst openings differ from state to
 * state.
 */
public final class RiskAdjustedSampling implements SamplingScheme {
  /** The probabilities are a moving mean over about so many cuts. */
  private static final int MEMORY = 20;

  /** This share of each probability stays the real one, so that every opening is still visited. */
  private static final double EXPLORATION = 0.02;

  private Risk risk = Risk.NEUTRAL;

  /** By node and opening. */
  private double[][] adjusted = new double[0][];

  @Override
  public void start(TrainingContext context, PolicyGraph graph) {
    risk = context.settings().risk();
    adjusted = graph.nodes().stream().map(MonteCarlo::probabilities).toArray(double[][]::new);
  }

  @Override
  public double[] weights(Node node, int iteration, int step) {
    return adjusted[node.index()];
  }

  @Override
  public boolean followsRisk() {
    return true;
  }

  @Override
  public void observe(Node node, double[] costs) {
    double[] real = MonteCarlo.probabilities(node);
    double[] weights = risk.weights(costs, real);
    double[] own = adjusted[node.index()];
    Arrays.setAll(
        own,
        j -> own[j] + ((1 - EXPLORATION) * weights[j] + EXPLORATION * real[j] - own[j]) / MEMORY);
  }

  @Override
  public double[][] save() {
    return copy(adjusted);
  }

  @Override
  public void restore(double[][] saved) {
    adjusted = copy(saved);
  }

  private static double[][] copy(double[][] rows) {
    return Stream.of(rows).map(double[]::clone).toArray(double[][]::new);
  }
}
