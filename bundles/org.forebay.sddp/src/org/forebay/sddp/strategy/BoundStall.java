package org.forebay.sddp.strategy;

import org.forebay.core.method.StopReason;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.tuning.ConvergenceCheck;
import org.forebay.sddp.StoppingRule;

/** Stops once the tightest cuts have left the bound level over the shortest window. */
public class BoundStall implements StoppingRule {
  private ConvergenceCheck check = ConvergenceCheck.of(1);

  @Override
  public void start(TrainingContext context) {
    check = ConvergenceCheck.of(context.snapshot(), context.settings());
  }

  @Override
  public boolean isMet(Log log) {
    return hasStalled(log, 0);
  }

  /**
   * Whether the bound has stalled over so many iterations, or over the shortest window if that is
   * longer.
   */
  final boolean hasStalled(Log log, int window) {
    return !log.hasTighterCuts()
        && check.hasStalled(
            log.comparableIterations(),
            Math.max(window, check.shortestStall()),
            log.stallTolerance());
  }

  final ConvergenceCheck check() {
    return check;
  }

  @Override
  public StopReason reason() {
    return StopReason.STALL;
  }
}
