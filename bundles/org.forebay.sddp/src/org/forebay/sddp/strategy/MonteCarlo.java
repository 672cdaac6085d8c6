package org.forebay.sddp.strategy;

import java.util.stream.IntStream;
import org.forebay.core.graph.Node;
import org.forebay.inflow.Openings;
import org.forebay.sddp.SamplingScheme;

/** Draws each opening with its own probability. */
public final class MonteCarlo implements SamplingScheme {
  @Override
  public double[] weights(Node node, int iteration, int step) {
    return probabilities(node);
  }

  static double[] probabilities(Node node) {
    Openings openings = node.stage().openings();
    return IntStream.range(0, openings.count()).mapToDouble(openings::probability).toArray();
  }
}
