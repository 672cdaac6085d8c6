package org.forebay.sddp.strategy;

import org.forebay.sddp.StoppingRule;

/** Leaves it to the limits on iterations and time to end training. */
public final class LimitsOnly implements StoppingRule {
  @Override
  public boolean isMet(Log log) {
    return false;
  }
}
