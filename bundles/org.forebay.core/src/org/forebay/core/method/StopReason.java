package org.forebay.core.method;

/** Why training ended. None of these says that the gap is closed. */
public enum StopReason {
  STALL,
  INTERVAL,
  ITERATION_LIMIT,
  TIME_LIMIT,
  INTERRUPTED,

  /** A method that does not iterate has done all its work. */
  COMPLETE,
  /** A contributed stopping rule was met. */
  STOPPING_RULE
}
