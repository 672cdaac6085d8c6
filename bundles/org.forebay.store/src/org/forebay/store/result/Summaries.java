package org.forebay.store.result;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.method.InflowSource;
import org.forebay.model.field.Text;
import org.forebay.report.result.BoundCaveat;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.Summary;

/** Makes every {@link Summary}, with the sentences that it holds for the typed findings. */
public final class Summaries {
  static final String ESTIMATE =
      "The bound rests on equivalent reservoirs, so it is only an estimate.";

  private Summaries() {}

  public static Summary of(TrainedPolicy training) {
    Setup setup = training.setup();
    Bound bound = training.bound();
    return new Summary(
        Summary.FORMAT,
        setup.caseName(),
        setup.currency(),
        training.method(),
        training.methodName(),
        setup.solver(),
        setup.seed(),
        setup.threads(),
        training.stop().reason(),
        training.stop().message(),
        training.log().size(),
        bound.value(),
        bound.isValid(),
        null,
        training.seconds(),
        null,
        training.work(),
        training.notes(),
        bound.has(BoundCaveat.RISK_ADJUSTED) ? bound.risk() : null,
        caveat(bound, InflowSource.OPENINGS),
        training.hasConverged(),
        training.judgement().evidence(),
        null,
        null);
  }

  public static MethodResult of(SimulatedPolicy simulation) {
    TrainedPolicy training = simulation.training();
    Summary summary =
        withSimulation(
            of(training),
            simulation.setup(),
            simulation.bound(),
            simulation.inflows(),
            simulation.cost(),
            simulation.notes());
    return new MethodResult(
        summary.ending(simulation.emptyEnd().map(Summaries::warning)),
        training.log(),
        simulation.statistics(),
        training.production());
  }

  /** Adds a simulation to the summary of a training. The bound has that simulation's caveats. */
  public static Summary withSimulation(
      Summary training,
      Setup setup,
      Bound bound,
      InflowSource inflows,
      Summary.Simulation simulation,
      List<String> notes) {
    double cost = simulation.expectedCost();
    double size = simulation.size(cost);
    Double gap =
        bound.isValid() && !simulation.lowerEstimate()
            ? Double.valueOf(size == 0 ? 0 : (cost - bound.value()) / size)
            : null;
    return new Summary(
        Summary.FORMAT,
        setup.caseName(),
        setup.currency(),
        training.method(),
        training.methodName(),
        setup.solver(),
        setup.seed(),
        setup.threads(),
        training.stopReason(),
        training.stopMessage(),
        training.iterations(),
        bound.value(),
        bound.isValid(),
        gap,
        training.trainSeconds(),
        simulation,
        training.work(),
        Stream.concat(training.notes().stream(), notes.stream()).toList(),
        training.cvar(),
        caveat(bound, inflows),
        training.converged(),
        training.convergenceMessage(),
        null,
        null);
  }

  /** The format has no sentence for an approximate model or for another case. */
  private static @Nullable String caveat(Bound bound, InflowSource inflows) {
    String other = otherCaveat(bound, inflows);
    return !bound.has(BoundCaveat.AGGREGATED_STAGES)
        ? other
        : other == null ? ESTIMATE : ESTIMATE + " " + other;
  }

  private static @Nullable String otherCaveat(Bound bound, InflowSource inflows) {
    String postStudy =
        String.format(
            Locale.ROOT,
            "includes %,d post-study stage%s",
            bound.postStudyStages(),
            bound.postStudyStages() == 1 ? "" : "s");
    if (bound.has(BoundCaveat.RISK_ADJUSTED)) {
      return "The bound is risk-adjusted (CVaR with a weight of %s on the worst %s %%)%s, so it is not to be compared with the expected cost."
          .formatted(
              Text.rounded(bound.risk().weight()),
              Text.rounded(100 * bound.risk().tail()),
              bound.has(BoundCaveat.POST_STUDY_STAGES) ? " and " + postStudy : "");
    }
    if (bound.has(BoundCaveat.POST_STUDY_STAGES)) {
      return "The bound " + postStudy + ", so it is not to be compared with the cost of the study.";
    }
    return bound.has(BoundCaveat.OTHER_INFLOWS)
        ? "The bound is for the training openings, so it does not apply to the "
            + (inflows == InflowSource.HISTORY ? "recorded" : "synthetic")
            + " series that were simulated."
        : null;
  }

  public static String warning(EmptyEnd end) {
    return String.format(
        Locale.ROOT,
        "The reservoirs end nearly empty, at %.0f %% on average, and water left at the end of this case is worth nothing. Its last stages spend too freely. Give it end_values, an end policy, periodic_stages or post_study_stages.",
        end.storedPercent());
  }
}
