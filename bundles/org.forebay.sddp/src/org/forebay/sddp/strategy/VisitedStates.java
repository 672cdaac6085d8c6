package org.forebay.sddp.strategy;

import org.forebay.sddp.TrialStates;

/** Makes each cut at the state that its forward path visited, as plain SDDP does. */
public final class VisitedStates implements TrialStates {
  @Override
  public Rule at(Step step) {
    return (path, visited) -> visited;
  }
}
