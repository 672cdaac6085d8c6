package org.forebay.report.result;

/**
 * A reason why a lower bound need not lie below the expected cost that a simulation measures. More
 * may be added.
 */
public enum BoundCaveat {
  /**
   * The bound is not known to hold for the reference model, since the method trains on an
   * approximation of it.
   */
  APPROXIMATE_MODEL,
  /** The bound is on a risk measure, which lies above the expected cost. */
  RISK_ADJUSTED,
  /** The bound includes the cost of post-study stages, which are not simulated. */
  POST_STUDY_STAGES,
  /** The simulation used recorded or synthetic inflows instead of the training openings. */
  OTHER_INFLOWS,
  /** The policy was trained on another case than the one that was simulated. */
  OTHER_CASE,
  /** The bound rests on stages in equivalent reservoirs, so it is an estimate. */
  AGGREGATED_STAGES
}
