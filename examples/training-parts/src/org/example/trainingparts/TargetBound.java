package org.example.trainingparts;

import org.forebay.core.method.TrainingContext;
import org.forebay.sddp.StoppingRule;

/** Ends training once the lower bound reaches the option {@code target-bound}. */
public final class TargetBound implements StoppingRule {
  private double target;

  @Override
  public void start(TrainingContext context) {
    target = context.numberOption("target-bound");
  }

  @Override
  public boolean isMet(Log log) {
    return log.iterations().get(log.iterations().size() - 1).lowerBound() >= target;
  }
}
