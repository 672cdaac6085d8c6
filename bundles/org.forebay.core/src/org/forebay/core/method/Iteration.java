package org.forebay.core.method;

import static java.util.Objects.requireNonNullElse;

import java.io.Serializable;
import java.util.List;

/**
 * The state of training after an iteration, counted from 1.
 *
 * @param forwardMean the mean cost of its forward paths, on the model that the method trains on
 * @param seconds since training began
 * @param prices those of the first stage, where a risk-averse training watches them
 */
public record Iteration(
    int number,
    double lowerBound,
    double forwardMean,
    double forwardStandardError,
    double seconds,
    List<RiskGap.Price> prices)
    implements Serializable {
  /** A checkpoint that was saved without prices has null there. */
  public Iteration {
    prices = requireNonNullElse(prices, List.of());
  }

  /** An iteration whose prices were not watched. */
  public Iteration(
      int number,
      double lowerBound,
      double forwardMean,
      double forwardStandardError,
      double seconds) {
    this(number, lowerBound, forwardMean, forwardStandardError, seconds, List.of());
  }
}
