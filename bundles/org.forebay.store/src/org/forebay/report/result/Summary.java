package org.forebay.report.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.lp.Work;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Risk;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.store.result.Bound;
import org.forebay.store.result.Setup;
import org.forebay.store.result.Summaries;

/**
 * The content of {@code summary.json}. Costs are discounted, in the case's currency.
 *
 * @param stopMessage why training ended and what gap it left, in words
 * @param gap the share of the expected cost by which it lies above a valid bound; else null
 * @param simulation null where the policy was only trained
 * @param work that of training
 * @param cvar null where training minimised the expected cost. Otherwise the bound is risk-adjusted
 * @param boundCaveat why the bound is not one on the simulated cost, apart from the method's
 *     approximation; else null
 * @param converged whether training has converged; null in results that do not record it
 * @param convergenceMessage the evidence for that, and what to do next; null likewise
 * @param boundRefutedBy the method whose policy costs less than this bound, which claims to be
 *     valid; else null
 * @param endWarning that the reservoirs end empty because nothing values their water; else null
 */
public record Summary(
    int format,
    @JsonProperty("case") String caseName,
    String currency,
    String method,
    String methodName,
    String solver,
    long seed,
    int threads,
    String stopReason,
    String stopMessage,
    int iterations,
    double lowerBound,
    boolean boundIsValid,
    @Nullable Double gap,
    double trainSeconds,
    @Nullable Simulation simulation,
    Work work,
    List<String> notes,
    @Nullable Risk cvar,
    @Nullable String boundCaveat,
    @Nullable Boolean converged,
    @Nullable String convergenceMessage,
    @Nullable String boundRefutedBy,
    @Nullable String endWarning) {
  public static final int FORMAT = 1;

  /** The summary of a training that has not been judged. */
  public Summary(
      int format,
      String caseName,
      String currency,
      String method,
      String methodName,
      String solver,
      long seed,
      int threads,
      String stopReason,
      String stopMessage,
      int iterations,
      double lowerBound,
      boolean boundIsValid,
      @Nullable Double gap,
      double trainSeconds,
      @Nullable Simulation simulation,
      Work work,
      List<String> notes,
      @Nullable Risk cvar,
      @Nullable String boundCaveat) {
    this(
        format,
        caseName,
        currency,
        method,
        methodName,
        solver,
        seed,
        threads,
        stopReason,
        stopMessage,
        iterations,
        lowerBound,
        boundIsValid,
        gap,
        trainSeconds,
        simulation,
        work,
        notes,
        cvar,
        boundCaveat,
        null,
        null,
        null,
        null);
  }

  /** The summary of a training that minimised the expected cost. */
  public Summary(
      int format,
      String caseName,
      String currency,
      String method,
      String methodName,
      String solver,
      long seed,
      int threads,
      String stopReason,
      String stopMessage,
      int iterations,
      double lowerBound,
      boolean boundIsValid,
      @Nullable Double gap,
      double trainSeconds,
      @Nullable Simulation simulation,
      Work work,
      List<String> notes) {
    this(
        format,
        caseName,
        currency,
        method,
        methodName,
        solver,
        seed,
        threads,
        stopReason,
        stopMessage,
        iterations,
        lowerBound,
        boundIsValid,
        gap,
        trainSeconds,
        simulation,
        work,
        notes,
        null,
        null);
  }

  /**
   * The simulation on the reference model.
   *
   * @param exact whether the scenarios are the whole tree
   * @param meanSearchGap the relative gap that stage searches left open
   * @param controlledCost an unbiased estimate of the expected cost with less noise; null in
   *     results that have none
   * @param inflows the id of an {@link InflowSource}; null in results that do not record it
   * @param lowerEstimate whether the cost includes a value at the end that comes from the policy's
   *     own cuts, so that the true cost may be higher
   * @param costScale the smallest denominator of a relative gap; 0 where no cost can be negative
   * @param cutShortfall see {@link GapParts#convergence}, null in results that do not record it
   * @param certificate null unless a gap was asked for
   */
  public record Simulation(
      int scenarios,
      boolean exact,
      double expectedCost,
      double standardError,
      double meanSearchGap,
      double seconds,
      @Nullable Double controlledCost,
      double controlledStandardError,
      @Nullable String inflows,
      boolean lowerEstimate,
      double costScale,
      @Nullable Double cutShortfall,
      @Nullable Certificate certificate) {
    /** A one-sided 95 % limit, in standard errors. */
    private static final double ONE_SIDED_95 = 1.645;

    /** A tight bound lies this many standard errors above the cost in one sample of 1,000. */
    private static final double ONE_SIDED_999 = 3.09;

    /**
     * The relative error that the solvers' tolerances can leave between a tight bound and an exact
     * cost.
     */
    private static final double ROUNDING = 1e-5;

    /** The fewest sampled scenarios whose standard error is reliable enough to certify a gap. */
    public static final int FEWEST_TO_CERTIFY = 10;

    /** A simulation of a finite horizon without income. */
    public Simulation(
        int scenarios,
        boolean exact,
        double expectedCost,
        double standardError,
        double meanSearchGap,
        double seconds,
        @Nullable Double controlledCost,
        double controlledStandardError,
        @Nullable String inflows) {
      this(
          scenarios,
          exact,
          expectedCost,
          standardError,
          meanSearchGap,
          seconds,
          controlledCost,
          controlledStandardError,
          inflows,
          false,
          0,
          null,
          null);
    }

    /**
     * The denominator of a relative difference from a cost. It is never negative, and stays away
     * from zero where income offsets costs.
     */
    public double size(double cost) {
      return Math.max(Math.abs(cost), costScale);
    }

    /** A simulation without a controlled estimate. */
    public Simulation(
        int scenarios,
        boolean exact,
        double expectedCost,
        double standardError,
        double meanSearchGap,
        double seconds) {
      this(
          scenarios,
          exact,
          expectedCost,
          standardError,
          meanSearchGap,
          seconds,
          null,
          0,
          InflowSource.OPENINGS.id());
    }

    /** The controlled cost, or else the plain mean. */
    public double estimate() {
      Double controlled = controlledCost;
      return controlled == null ? expectedCost : controlled;
    }

    /** The standard error of {@link #estimate}. */
    public double estimateError() {
      return controlledCost == null ? standardError : controlledStandardError;
    }

    /** The plain mean or the controlled cost, whichever has less error. People are shown this. */
    public Estimate cost() {
      return estimateError() <= standardError
          ? new Estimate(estimate(), estimateError())
          : new Estimate(expectedCost, standardError);
    }

    /**
     * The one-sided 95 % upper confidence limit of the expected cost. Empty if the sample is too
     * small, or the cost is only a lower estimate.
     */
    public OptionalDouble upperLimit() {
      Certificate asked = certificate;
      if (lowerEstimate) {
        return OptionalDouble.empty();
      }
      return limit(
          asked == null
              ? ONE_SIDED_95
              : -new NormalDistribution(null, 0, 1)
                  .inverseCumulativeProbability(asked.errorChance()));
    }

    /**
     * What the gap to a valid bound is made of. Empty without an {@link #upperLimit}.
     *
     * @param bounding the simulation of the policy whose cuts give that bound
     */
    public Optional<GapParts> gapParts(double bound, Simulation bounding) {
      Double shortfall = bounding.cutShortfall;
      if (shortfall == null || upperLimit().isEmpty()) {
        return Optional.empty();
      }
      double above = Math.max(0, cost().value() - bound);
      double convergence = Math.min(above, shortfall);
      return Optional.of(
          new GapParts(
              convergence,
              above - convergence,
              Math.max(0, upperLimit().getAsDouble() - bound - above)));
    }

    /** Whether the cost is below a bound by more than sampling error and rounding explain. */
    public boolean refutes(double bound) {
      return limit(ONE_SIDED_999).stream()
          .anyMatch(limit -> bound - limit > ROUNDING * Math.max(1, size(bound)));
    }

    private OptionalDouble limit(double normal) {
      if (exact) {
        return OptionalDouble.of(expectedCost);
      }
      if (scenarios < FEWEST_TO_CERTIFY) {
        return OptionalDouble.empty();
      }
      // The first term of Student's correction for a small sample.
      double factor = normal * (1 + (normal * normal + 1) / (4 * (scenarios - 1)));
      return OptionalDouble.of(cost().value() + factor * cost().standardError());
    }
  }

  /**
   * The same training with a simulation of it.
   *
   * @deprecated A run makes its own summaries. Simulate the policy, and read the run's outcome.
   */
  @Deprecated(since = "1.3")
  public Summary simulated(
      Snapshot snapshot,
      Settings settings,
      String solverId,
      Simulation result,
      boolean boundApplies) {
    return Summaries.withSimulation(
        this,
        Setup.of(snapshot, settings, solverId),
        Bound.of(this).forSimulation(settings.inflows(), boundApplies),
        settings.inflows(),
        result,
        List.of());
  }

  /** The same, with a judgement of its training. */
  public Summary judged(boolean hasConverged, String evidence) {
    return withFindings(hasConverged, evidence, boundRefutedBy, endWarning);
  }

  /**
   * The same, with the method whose policy costs less than the bound. Such a bound has not
   * converged.
   */
  public Summary refutedBy(String cheaperMethod) {
    return withFindings(
        Boolean.FALSE,
        "Its bound lies above the cost of a simulated policy.",
        cheaperMethod,
        endWarning);
  }

  /** The same, with a warning on how its simulation ends. */
  public Summary ending(Optional<String> warning) {
    return withFindings(
        converged, convergenceMessage, boundRefutedBy, warning.isPresent() ? warning.get() : null);
  }

  private Summary withFindings(
      @Nullable Boolean hasConverged,
      @Nullable String evidence,
      @Nullable String cheaperMethod,
      @Nullable String warning) {
    return new Summary(
        format,
        caseName,
        currency,
        method,
        methodName,
        solver,
        seed,
        threads,
        stopReason,
        stopMessage,
        iterations,
        lowerBound,
        boundIsValid,
        gap,
        trainSeconds,
        simulation,
        work,
        notes,
        cvar,
        boundCaveat,
        hasConverged,
        evidence,
        cheaperMethod,
        warning);
  }
}
