package org.forebay.core.snapshot;

import java.io.Serializable;

/** One entry of the state, with the range that holds it in every stage. */
public record StateVariable(
    Thing thing, String variable, String unit, double lowest, double highest, double initial)
    implements Serializable {
  /** Whether both are the same quantity of the same thing, whatever their ranges. */
  public boolean isSameAs(StateVariable other) {
    return thing.equals(other.thing) && variable.equals(other.variable);
  }
}
