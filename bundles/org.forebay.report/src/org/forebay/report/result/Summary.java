package org.forebay.report.result;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.lp.Work;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;

/**
 * The content of {@code summary.json}. Costs are discounted, in the case's currency.
 *
 * @param stopMessage why training ended and what gap it left, in words
 * @param gap the share of the expected cost by which it lies above a valid bound; else null
 * @param simulation null where the policy was only trained
 * @param work that of training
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
    List<String> notes) {
  public static final int FORMAT = 1;

  /**
   * The simulation on the reference model.
   *
   * @param exact whether the scenarios are the whole tree
   * @param meanSearchGap the relative gap that stage searches left open
   */
  public record Simulation(
      int scenarios,
      boolean exact,
      double expectedCost,
      double standardError,
      double meanSearchGap,
      double seconds) {}

  /** The same training with a simulation of it. */
  public Summary simulated(
      Snapshot snapshot,
      Settings settings,
      String solverId,
      Simulation result,
      boolean boundApplies) {
    boolean valid = boundIsValid && boundApplies;
    double cost = result.expectedCost();
    Double share =
        valid ? Double.valueOf(cost == 0 ? 0 : (cost - lowerBound) / Math.abs(cost)) : null;
    return new Summary(
        FORMAT,
        snapshot.name(),
        snapshot.currency(),
        method,
        methodName,
        solverId,
        settings.seed(),
        settings.threads(),
        stopReason,
        stopMessage,
        iterations,
        lowerBound,
        valid,
        share,
        trainSeconds,
        result,
        work,
        notes);
  }
}
