package org.forebay.report.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Methods that were simulated on the same scenarios.
 *
 * @param entries at least one, in the order in which they ran
 */
public record Comparison(List<Entry> entries) {
  /** The half-width of a 95 % confidence interval, in standard errors. */
  public static final double NORMAL_95 = 1.96;

  /**
   * A method against the cheapest.
   *
   * @param excessStandardError that of the difference, scenario by scenario
   */
  public record Entry(MethodResult result, double excessOverBest, double excessStandardError) {
    /** Whether it is dearer than the cheapest by more than chance or rounding explains. */
    public boolean isSignificantlyDearer() {
      return excessOverBest
          > NORMAL_95 * excessStandardError + 1e-7 * Math.abs(result.simulation().expectedCost());
    }
  }

  public MethodResult best() {
    return entries.stream()
        .min(Comparator.comparingDouble(Entry::excessOverBest))
        .orElseThrow()
        .result();
  }

  /** The method with the highest bound that is valid for the reference model. */
  public Optional<MethodResult> tightest() {
    return results().stream()
        .filter(result -> result.summary().boundIsValid())
        .max(Comparator.comparingDouble(result -> result.summary().lowerBound()));
  }

  /**
   * The share of its cost that a better policy could at most save, with a confidence of 95 %: its
   * upper limit against the tightest valid bound. Empty without either.
   */
  public OptionalDouble certifiedGap(MethodResult result) {
    OptionalDouble limit = result.simulation().upperLimit();
    if (limit.isEmpty() || tightest().isEmpty()) {
      return OptionalDouble.empty();
    }
    double excess = limit.getAsDouble() - tightest().get().summary().lowerBound();
    return OptionalDouble.of(
        excess > 0 && limit.getAsDouble() != 0 ? excess / Math.abs(limit.getAsDouble()) : 0);
  }

  public List<MethodResult> results() {
    return entries.stream().map(Entry::result).toList();
  }
}
