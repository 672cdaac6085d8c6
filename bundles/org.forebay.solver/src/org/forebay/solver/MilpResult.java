package org.forebay.solver;

/** The answer to a MILP: {@code bound <= optimum <= objective} when it is optimal. */
public record MilpResult(LpStatus status, double objective, double bound, double[] values) {
  /** The result of a solve that found no solution. */
  public static MilpResult none(LpStatus status) {
    return new MilpResult(
        status, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, new double[0]);
  }
}
