package org.forebay.core.snapshot;

/** A thermal unit. Its limits and costs are in {@link ThermalLimits}. */
public record ThermalUnit(
    int index, String name, int area, boolean commitment, Switching switching) {
  /** A unit that is switched freely, if at all. */
  public ThermalUnit(int index, String name, int area, boolean commitment) {
    this(index, name, area, commitment, Switching.FREE);
  }

  /** Whether a stage depends on what the unit did before. */
  public boolean linksStages() {
    return commitment
        && (switching.startupCost() > 0
            || switching.minUpStages() > 1
            || switching.minDownStages() > 1);
  }

  /** The key of its variables. */
  public Thing thing() {
    return new Thing(Thing.THERMALS, index, name);
  }
}
