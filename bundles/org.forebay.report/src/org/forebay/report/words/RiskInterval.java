package org.forebay.report.words;

import org.apache.commons.math3.distribution.BetaDistribution;

/**
 * The 95 % confidence interval of a probability, by Clopper and Pearson. Unlike a standard error,
 * it holds for a count of zero.
 */
public record RiskInterval(double low, double high) {
  private static final double TAIL = 0.025;

  /** From the share of some independent scenarios in which an event happened. */
  public static RiskInterval of(double share, int scenarios) {
    long count = Math.round(share * scenarios);
    return new RiskInterval(
        count == 0 ? 0 : quantile(count, scenarios - count + 1, TAIL),
        count == scenarios ? 1 : quantile(count + 1, scenarios - count, 1 - TAIL));
  }

  private static double quantile(double alpha, double beta, double probability) {
    return new BetaDistribution(null, alpha, beta).inverseCumulativeProbability(probability);
  }
}
