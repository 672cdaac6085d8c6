package org.forebay.sddp;

import org.forebay.core.graph.Node;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.method.TrainingContext;

/**
 * The probabilities with which forward paths draw their openings. Cuts are valid at any state, so a
 * scheme changes only where they are made. Contribute one to {@code
 * org.forebay.sddp.samplingSchemes}, and choose it by {@code --set sampling=ID}.
 */
public interface SamplingScheme {
  /** Called once before training. The context has the options that the scheme declares. */
  default void start(TrainingContext context, PolicyGraph graph) {}

  /**
   * A weight for each of a node's openings, in proportion to its probability of being drawn.
   * Training corrects each path's cost by its likelihood ratio, which is unbiased if no possible
   * opening has a weight of 0.
   *
   * @param iteration counted from 0
   * @param step the node's place on the path, counted from 0
   */
  double[] weights(Node node, int iteration, int step);

  /**
   * Whether paths stand for the risk-adjusted probabilities. Their costs are then not corrected.
   */
  default boolean followsRisk() {
    return false;
  }

  /** Hears of a node's cost at one trial state, under each of its openings. */
  default void observe(Node node, double[] costs) {}

  /** What it has learnt, for a checkpoint. The arrays must not change afterwards. */
  default double[][] save() {
    return new double[0][];
  }

  /** Goes on from what {@link #save} gave. */
  default void restore(double[][] saved) {}
}
