package org.forebay.sddp.strategy;

import org.forebay.core.method.Iteration;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.tuning.ConvergenceCheck;
import org.forebay.sddp.StoppingRule;

/**
 * Pereira and Pinto's rule: stops once the bound is inside the 95 % interval of one iteration's
 * forward cost. With few paths it stops far too early.
 */
public final class ConfidenceInterval implements StoppingRule {
  private static final double NORMAL_95 = 1.96;

  private ConvergenceCheck check = ConvergenceCheck.of(1);
  private boolean applies;

  @Override
  public void start(TrainingContext context) {
    check = ConvergenceCheck.of(context.snapshot(), context.settings());
    applies =
        context.settings().forwardPaths(context.snapshot()) > 1
            && !context.settings().risk().isAverse();
  }

  @Override
  public boolean isMet(Log log) {
    Iteration last = log.iterations().get(log.iterations().size() - 1);
    return applies
        && Math.abs(last.forwardMean() - last.lowerBound())
            <= NORMAL_95 * last.forwardStandardError() + 1e-9 * check.size(last.lowerBound());
  }

  @Override
  public StopReason reason() {
    return StopReason.INTERVAL;
  }
}
