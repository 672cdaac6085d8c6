package org.forebay.core.policy;

import java.util.List;

/** What one step of a backward pass has found out about the cost after a node. */
public interface BackwardStep {
  /** The states at which the node's successors were solved. */
  List<double[]> trialStates();

  /** The cut at one of the trial states, over all outcomes. */
  Cut cut(int trial);

  /** An outcome is a successor with one of its openings. These are their probabilities. */
  double[] probabilities();

  /**
   * The cut under each outcome at one of the trial states. See {@link
   * ValueFunction#needsEachOutcome}.
   */
  List<Cut> cutsByOutcome(int trial);

  /** The states in which the forward paths left the node. */
  List<double[]> visitedStates();

  /**
   * Adds a valid cut to the node's ordinary cuts, unless it is nowhere above them. The state is
   * where it was made.
   */
  void offer(double[] state, Cut cut);
}
