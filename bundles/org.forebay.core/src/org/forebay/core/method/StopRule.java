package org.forebay.core.method;

/** When training ends, apart from its limits. */
public enum StopRule {
  /** The bound has long stopped rising and, for a convex model, agrees with the forward cost. */
  AUTO,
  /** The bound is inside the 95 % confidence interval of one iteration's forward cost. */
  INTERVAL,
  /** The bound has stopped rising. */
  STALL,
  /** Only the limits. */
  NONE
}
