package org.forebay.report.result;

/** An estimate of an expected cost. Its standard error is 0 where the cost is exact. */
public record Estimate(double value, double standardError) {
  /** The half-width of its 95 % confidence interval. */
  public double margin() {
    return Comparison.NORMAL_95 * standardError;
  }
}
