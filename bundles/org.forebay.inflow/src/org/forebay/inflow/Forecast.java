package org.forebay.inflow;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * What a past leads to expect of one station or basin, as a multiple of its mean. It is a positive
 * constant plus weights on a run of the past's entries. No weight is negative, so the forecast is
 * positive after every past.
 *
 * @param first the first entry that it reads
 */
record Forecast(double constant, int first, double[] weights) {
  /** The largest share of a forecast that the past may decide. */
  static final double MOST_MEMORY = 0.98;

  private static final int MOST_STEPS = 5000;

  double at(double[] past) {
    double sum = constant;
    for (int k = 0; k < weights.length; k++) {
      sum += weights[k] * past[first + k];
    }
    return sum;
  }

  /**
   * The least-squares weights that are not negative and sum to at most {@link #MOST_MEMORY}. Each
   * step moves weight between the pair of regressors, or the unused rest, that gains most.
   *
   * @param products the regressors' sums of products with each other
   * @param withTarget their sums of products with the target
   */
  static double[] leastSquares(double[][] products, double[] withTarget) {
    int rest = withTarget.length;
    double[][] among = new double[rest + 1][rest + 1];
    double[] gradient = new double[rest + 1];
    for (int k = 0; k < rest; k++) {
      System.arraycopy(products[k], 0, among[k], 0, rest);
      gradient[k] = -withTarget[k];
    }
    double tolerance = 1e-9 * DoubleStream.of(withTarget).map(Math::abs).max().orElse(0);
    double[] weights = new double[rest + 1];
    weights[rest] = MOST_MEMORY;
    for (int step = 0; step < MOST_STEPS; step++) {
      int to = rest;
      int from = -1;
      for (int k = rest; k >= 0; k--) {
        to = gradient[k] < gradient[to] ? k : to;
        from = weights[k] > 0 && (from < 0 || gradient[k] > gradient[from]) ? k : from;
      }
      double gain = gradient[from] - gradient[to];
      if (!(gain > tolerance)) {
        break;
      }
      double curvature = among[to][to] + among[from][from] - 2 * among[to][from];
      double moved = curvature > 0 ? Math.min(weights[from], gain / curvature) : weights[from];
      weights[to] += moved;
      weights[from] -= moved;
      for (int k = 0; k <= rest; k++) {
        gradient[k] += moved * (among[k][to] - among[k][from]);
      }
    }
    return Arrays.copyOf(weights, rest);
  }
}
