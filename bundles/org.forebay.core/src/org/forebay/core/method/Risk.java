package org.forebay.core.method;

import java.io.Serializable;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Nested CVaR. At every stage the cost of what follows is {@code (1 - weight) mean + weight (mean
 * of the worst share tail)}.
 */
public record Risk(double weight, double tail) implements Serializable {
  /** The plain expectation. */
  public static final Risk NEUTRAL = new Risk(0, 0.25);

  /** Refuses a share out of range, with words that start "must be". */
  public Risk {
    if (!(weight >= 0 && weight <= 1)) {
      throw new IllegalArgumentException("must be from 0 to 1");
    }
    if (!(tail > 0 && tail <= 1)) {
      throw new IllegalArgumentException("must be above 0 and at most 1");
    }
  }

  /** Whether it differs from the expectation. */
  public boolean isAverse() {
    return weight > 0 && tail < 1;
  }

  /**
   * The weights under which the mean of some costs is their risk-adjusted value. Under them the
   * mean of any other costs is at most those costs' value, which keeps cuts valid.
   */
  public double[] weights(double[] costs, double[] probabilities) {
    if (!isAverse()) {
      return probabilities;
    }
    double[] weights = new double[costs.length];
    double left = tail;
    for (int k :
        IntStream.range(0, costs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(each -> -costs[each]))
            .toList()) {
      double inTail = Math.min(left, probabilities[k]);
      left -= inTail;
      weights[k] = (1 - weight) * probabilities[k] + weight * inTail / tail;
    }
    return weights;
  }

  /** The risk-adjusted value of some costs. */
  public double of(double[] costs, double[] probabilities) {
    double[] weights = weights(costs, probabilities);
    return IntStream.range(0, costs.length)
        .mapToDouble(k -> weights[k] * costs[k])
        .reduce(0, Double::sum);
  }
}
