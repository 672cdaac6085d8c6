package org.example.trainingparts;

import java.util.Arrays;
import org.forebay.core.graph.Node;
import org.forebay.sddp.SamplingScheme;

/** Draws every opening equally often, whatever its probability. */
public final class UniformSampling implements SamplingScheme {
  @Override
  public double[] weights(Node node, int iteration, int step) {
    double[] weights = new double[node.stage().openings().count()];
    Arrays.fill(weights, 1);
    return weights;
  }
}
