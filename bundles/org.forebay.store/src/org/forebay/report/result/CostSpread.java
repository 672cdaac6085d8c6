package org.forebay.report.result;

/**
 * What the total cost of the scenarios is made of, and how it scatters. All figures are discounted.
 *
 * @param quantiles at 1 to 99 %
 * @param tailMean the mean of the most expensive 5 %
 * @param thermal the expected cost of thermal output
 * @param deficit that of unserved demand
 * @param violations that of missed soft limits and constraints, and of added water
 */
public record CostSpread(
    double[] quantiles, double tailMean, double thermal, double deficit, double violations) {
  /** The share of the scenarios that are the tail. */
  public static final double TAIL = 0.05;

  /** The cost that a percentage of the scenarios, from 1 to 99, do not exceed. */
  public double at(int percent) {
    return quantiles[percent - 1];
  }
}
