package org.forebay.solver;

/** How a solve ended. */
public enum LpStatus {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  /** The back end has no answer that it trusts. */
  FAILED
}
