package org.forebay.sddp;

import java.util.List;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.Cuts;

/**
 * Chooses the states at which a backward pass makes its cuts. Contribute one to {@code
 * org.forebay.sddp.trialStates}, and choose it by {@code --set trial-states=ID}. It keeps no memory
 * of its own, so that a resumed training ends alike.
 */
public interface TrialStates {
  /** What is known of one node at one step of the forward paths. */
  interface Step {
    /** The cuts on the cost after the node. */
    Cuts cuts();

    /**
     * The reservoirs' part of the states that recent earlier paths had at this step, oldest first.
     */
    List<double[]> earlierStates();
  }

  /** The rule for one step. */
  interface Rule {
    /**
     * The trial state for a path, which must lie within the state's range. The visited state must
     * not be changed.
     *
     * @param path counted from the start of training
     */
    double[] choose(long path, double[] visited);
  }

  /** Called once before training. The context has the options that it declares. */
  default void start(TrainingContext context) {}

  Rule at(Step step);
}
