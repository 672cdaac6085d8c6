package org.forebay.sddp;

import java.util.List;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.TrainingContext;

/**
 * Ends a training before its limits on iterations and time do. Contribute one to {@code
 * org.forebay.sddp.stoppingRules}, and choose it by {@code --set stopping-rule=ID}. Whether
 * training has converged is judged apart from why it stopped.
 */
public interface StoppingRule {
  /** How training has gone so far. */
  interface Log {
    /** There is at least one. */
    List<Iteration> iterations();

    /**
     * The iterations of the present cut generator and the present fit of the model, led by the one
     * before them.
     */
    List<Iteration> comparableIterations();

    /** Whether the method has a tighter cut generator that it has not used yet. */
    boolean hasTighterCuts();

    /** Whether every subproblem is an LP, so that the bound must reach the forward cost. */
    boolean isConvex();

    /** The share by which a bound may rise and still count as stalled. */
    double stallTolerance();
  }

  /** Called once before training. The context has the options that the rule declares. */
  default void start(TrainingContext context) {}

  /** Asked after each iteration. */
  boolean isMet(Log log);

  /** What the results give as the reason. */
  default StopReason reason() {
    return StopReason.STOPPING_RULE;
  }
}
