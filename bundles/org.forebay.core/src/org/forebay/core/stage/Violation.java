package org.forebay.core.stage;

/** The ways in which a stage can miss a limit, at the violation cost. */
public enum Violation {
  STORAGE_FLOOR,
  TURBINE_MIN,
  OUTFLOW_MIN,
  /** Water that was added because evaporation or a negative inflow took more than there was. */
  ADDED_WATER,
  /** The part of a withdrawal that was not met. */
  WITHDRAWAL,
  /** Spill above its limit. */
  SPILL_MAX;

  static final int COUNT = values().length;
}
