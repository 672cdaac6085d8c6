package org.forebay.sddp.strategy;

import org.forebay.core.method.TrainingContext;

/**
 * Stops once the bound has stalled over the last third of the iterations. Where the subproblems are
 * LPs, the bound must reach the forward cost in the end, so that cost must also be within three
 * standard errors of the bound.
 */
public final class StallAndGap extends BoundStall {
  private boolean riskAdjusted;

  @Override
  public void start(TrainingContext context) {
    super.start(context);
    riskAdjusted = context.settings().risk().isAverse();
  }

  @Override
  public boolean isMet(Log log) {
    return hasStalled(log, log.comparableIterations().size() / 3)
        && (!log.isConvex()
            || riskAdjusted
            || !check().assess(log.comparableIterations()).costExceedsBound(log.stallTolerance()));
  }
}
