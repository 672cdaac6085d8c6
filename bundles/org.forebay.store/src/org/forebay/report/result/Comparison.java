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
    /**
     * Whether it costs more than the cheapest method by more than sampling error and rounding
     * explain.
     */
    public boolean isSignificantlyDearer() {
      return excessOverBest
          > NORMAL_95 * excessStandardError
              + 1e-7 * result.simulation().size(result.simulation().expectedCost());
    }
  }

  public MethodResult best() {
    return entries.stream()
        .min(Comparator.comparingDouble(Entry::excessOverBest))
        .orElseThrow()
        .result();
  }

  /** The methods whose bound claims to be valid, but lies above the cost of some policy. */
  public List<MethodResult> refuted() {
    return results().stream().filter(result -> refuter(result).isPresent()).toList();
  }

  /**
   * The method whose policy costs less than the claimant's supposedly valid bound, if there is one.
   */
  public Optional<String> refuter(MethodResult claimant) {
    Summary claim = claimant.summary();
    return results().stream()
        .filter(result -> claim.boundIsValid() && result.simulation().refutes(claim.lowerBound()))
        .min(Comparator.comparingDouble(result -> result.simulation().cost().value()))
        .map(MethodResult::id)
        .or(() -> Optional.ofNullable(claim.boundRefutedBy()));
  }

  /**
   * The method with the highest bound that is valid for the reference model. Empty once any bound
   * is refuted, since the fault may then lie in what the methods share.
   */
  public Optional<MethodResult> tightest() {
    if (!refuted().isEmpty()) {
      return Optional.empty();
    }
    return results().stream()
        .filter(result -> result.summary().boundIsValid())
        .max(Comparator.comparingDouble(result -> result.summary().lowerBound()));
  }

  /**
   * The relative gap between the upper confidence limit of a policy's cost and the tightest valid
   * bound. With 95 % confidence, no policy saves more than this share. Empty if the limit or the
   * bound is missing.
   */
  public OptionalDouble certifiedGap(MethodResult result) {
    OptionalDouble limit = result.simulation().upperLimit();
    if (limit.isEmpty() || tightest().isEmpty()) {
      return OptionalDouble.empty();
    }
    double excess = limit.getAsDouble() - tightest().get().summary().lowerBound();
    double size = result.simulation().size(limit.getAsDouble());
    return OptionalDouble.of(excess > 0 && size > 0 ? excess / size : 0);
  }

  public List<MethodResult> results() {
    return entries.stream().map(Entry::result).toList();
  }
}
