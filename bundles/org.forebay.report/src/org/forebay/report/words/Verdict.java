package org.forebay.report.words;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.forebay.core.method.Settings;
import org.forebay.core.method.Training;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.tuning.Assessment;
import org.forebay.core.tuning.ConvergenceCheck;
import org.forebay.report.result.Band;
import org.forebay.report.result.BoundCaveat;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Estimate;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.Statistics;
import org.forebay.report.result.Summary;
import org.forebay.store.result.Bound;
import org.forebay.store.result.GapResult;

/** What a comparison says, in sentences. */
public final class Verdict {
  private static final double CLOSED_GAP = 1e-5;

  private Verdict() {}

  /** Why training ended, and how far the bound then was from the cost of the last forward paths. */
  public static String stop(Training training, Snapshot snapshot, Settings settings) {
    String reason =
        switch (training.stopReason()) {
          case STALL -> "The bound stopped rising.";
          case INTERVAL -> "The bound entered the confidence interval of the forward cost.";
          case ITERATION_LIMIT -> "The iteration limit was reached.";
          case TIME_LIMIT -> "The time limit was reached.";
          case COMPLETE -> "The recursion is complete.";
          case INTERRUPTED -> "Training was interrupted.";
          case STOPPING_RULE -> "The stopping rule was met.";
        };
    Assessment found =
        ConvergenceCheck.of(snapshot, settings)
            .assess(training.iterations(), training.stopReason());
    // One path says nothing of its own error.
    if (settings.risk().isAverse() || found.forwardPaths() < 2) {
      return reason;
    }
    String figures =
        Figures.percent(found.gap(), found.size())
            + " ± "
            + Figures.percent(Comparison.NORMAL_95 * found.standardError(), found.size());
    if (found.costExceedsBound(CLOSED_GAP)) {
      return reason + " A gap of " + figures + " to the cost of the last forward paths remains.";
    }
    if (found.boundExceedsCost(CLOSED_GAP)) {
      return reason
          + " It lies above the cost of the last forward paths: their gap is "
          + figures
          + ".";
    }
    return reason
        + " Its gap to the cost of the last forward paths, "
        + figures
        + ", may be sampling noise.";
  }

  /** What a training's bound is, in a few words. */
  public static String kindOfBound(Summary summary) {
    if (Bound.of(summary).has(BoundCaveat.AGGREGATED_STAGES)) {
      return summary.cvar() == null ? "an estimate" : "a risk-adjusted estimate";
    }
    return summary.boundIsValid()
        ? "valid for the true model"
        : summary.cvar() == null ? "not valid for the true model" : "risk-adjusted";
  }

  /** One line on a finished training. */
  public static String trained(Summary summary) {
    return "%s: %s in %s. %s"
        .formatted(
            summary.method(),
            Figures.count(summary.iterations(), "iteration"),
            Figures.seconds(summary.trainSeconds()),
            summary.stopMessage());
  }

  /**
   * What must be read before any figure: a refuted bound, a gap that was not reached, each
   * unfinished training, and a record that is drier than the scenarios.
   */
  public static List<String> warnings(Comparison comparison) {
    return Stream.of(
            comparison.refuted().stream()
                .map(
                    result ->
                        refutation(result.summary(), comparison.refuter(result).orElseThrow())),
            GapWords.missed(GapResult.of(comparison)).stream(),
            unconverged(
                comparison.results().stream()
                    .filter(result -> comparison.refuter(result).isEmpty())
                    .map(MethodResult::summary)
                    .toList())
                .stream(),
            RiskWords.persistence(comparison.best()).stream(),
            comparison
                .best()
                .statistics()
                .checkOfInflows()
                .map(InflowWords::warnings)
                .orElse(List.of())
                .stream())
        .flatMap(sentences -> sentences)
        .toList();
  }

  /** The headline: the cheapest policy, how far from optimal it can be, and its risks. */
  public static List<String> headline(Comparison comparison) {
    return Stream.of(
            Stream.of(cheapest(comparison), gap(comparison)),
            firstPrices(comparison.best()).stream(),
            RiskWords.penalties(comparison.best()).stream(),
            RiskWords.deficit(comparison.best()).stream())
        .flatMap(sentences -> sentences)
        .toList();
  }

  /**
   * The first stage's mean price in each area, for a case whose prices have a floor or a cap or
   * that has several areas.
   */
  private static Optional<String> firstPrices(MethodResult result) {
    Statistics statistics = result.statistics();
    boolean limited = !statistics.pricePerMwh().isEmpty();
    List<Band> bands = limited ? statistics.pricePerMwh() : statistics.marginalCostPerMwh();
    if (!limited && bands.size() < 2) {
      return Optional.empty();
    }
    return Optional.of(
        "In the first stage, the mean %s, in %s, is %s."
            .formatted(
                limited ? "price between floor and cap" : "marginal cost",
                (result.summary().currency() + " per MWh")
                    .strip()
                    .replaceFirst("^per", "money per"),
                list(
                    bands.stream()
                        .map(band -> Figures.amount(band.mean()[0]) + " in " + band.name())
                        .toList())));
  }

  /**
   * The {@link #warnings}, followed by those on the case and on the end of the horizon, for a page
   * that is read by itself.
   */
  public static List<String> pageWarnings(Comparison comparison) {
    String end = comparison.best().summary().endWarning();
    return Stream.of(
            warnings(comparison),
            comparison.best().statistics().caseWarnings(),
            end == null ? List.<String>of() : List.of(end))
        .flatMap(List::stream)
        .toList();
  }

  /** A warning on the trainings that have not converged. Those with the same evidence share one. */
  public static List<String> unconverged(List<Summary> summaries) {
    Map<String, List<String>> methods = new LinkedHashMap<>();
    summaries.stream()
        .filter(summary -> Boolean.FALSE.equals(summary.converged()))
        .forEach(
            summary ->
                methods
                    .computeIfAbsent(
                        requireNonNullElse(summary.convergenceMessage(), ""),
                        key -> new ArrayList<>())
                    .add(summary.method()));
    return methods.entrySet().stream()
        .map(
            same ->
                "Not converged: %s. %s"
                    .formatted(
                        list(same.getValue()),
                        same.getValue().size() == 1
                            ? same.getKey()
                            : same.getKey().replaceFirst("^It", "For each, it")))
        .toList();
  }

  private static String refutation(Summary claim, String refuter) {
    return "The bound of %s has failed. It claims that no policy costs less than %s, but %s does. Either that bound is not valid for this case, or the scenarios are too few to include the rare expensive ones."
        .formatted(
            claim.method(),
            Figures.money(claim.lowerBound(), claim.currency()),
            refuter.equals(claim.method()) ? "its own" : "that of " + refuter);
  }

  /** Which method is cheapest, and whether that could be chance. */
  public static String cheapest(Comparison comparison) {
    MethodResult best = comparison.best();
    Estimate estimate = best.simulation().cost();
    String cost =
        estimate.standardError() > 0
            ? Figures.amount(estimate.value())
                + " ± "
                + Figures.money(estimate.margin(), best.summary().currency())
            : Figures.money(estimate.value(), best.summary().currency());
    if (estimate.value() < -CLOSED_GAP * best.costSize()) {
      cost += ", which is a net income";
    }
    if (comparison.entries().size() == 1) {
      return "The policy of %s has an expected cost of %s.".formatted(best.id(), cost);
    }
    List<Comparison.Entry> others =
        comparison.entries().stream()
            .filter(entry -> entry.result() != best)
            .sorted(Comparator.comparingDouble(Comparison.Entry::excessOverBest))
            .toList();
    List<String> level =
        others.stream()
            .filter(entry -> !entry.isSignificantlyDearer())
            .map(entry -> entry.result().id())
            .toList();
    boolean undercut =
        others.stream()
            .anyMatch(
                entry ->
                    entry.result().simulation().cost().value()
                        < estimate.value() - CLOSED_GAP * best.costSize());
    String lead =
        "%s cheapest policy is that of %s, at %s. "
            .formatted(
                undercut
                    ? "Scenario by scenario, which ranks them better than their separate estimates, the"
                    : "The",
                best.id(),
                cost);
    boolean exact = best.simulation().exact();
    if (best.simulation().scenarios() == 1 && !exact) {
      return lead + "One scenario cannot show whether the differences are significant.";
    }
    if (level.isEmpty()) {
      return lead
          + "The next, %s, costs %s more, %s."
              .formatted(
                  others.get(0).result().id(),
                  Figures.percent(others.get(0).excessOverBest(), best.costSize()),
                  exact ? "and the difference is exact" : "which is significant at the 95 % level");
    }
    if (exact) {
      return lead + list(level) + (level.size() == 1 ? " costs" : " cost") + " the same.";
    }
    return lead
        + "Its lead over %s is not significant at the 95 %% level%s."
            .formatted(list(level), level.size() < others.size() ? "; over the rest it is" : "");
  }

  /** How far from optimal the cheapest policy can be. */
  public static String gap(Comparison comparison) {
    return distanceFromBest(comparison) + GapWords.of(comparison);
  }

  private static String distanceFromBest(Comparison comparison) {
    if (!comparison.refuted().isEmpty()) {
      return "No gap is certified, because the bound of %s has failed."
          .formatted(list(comparison.refuted().stream().map(MethodResult::id).toList()));
    }
    if (comparison.best().simulation().lowerEstimate()) {
      return "The stages repeat for ever, and the value after the last one comes from each policy's own cuts. So a cost here is a lower estimate: it certifies no gap, and a less trained policy can look cheaper.";
    }
    Optional<MethodResult> tightest = comparison.tightest();
    String caveat = comparison.best().summary().boundCaveat();
    if (tightest.isEmpty() && caveat != null) {
      return caveat;
    }
    if (tightest.isEmpty()) {
      return "No bound here is valid for the true model, so the distance from the optimum is not"
          + " known.";
    }
    Summary summary = tightest.get().summary();
    Summary.Simulation best = comparison.best().simulation();
    double gap = best.expectedCost() - summary.lowerBound();
    String bound =
        "No policy can cost less than %s, the bound of %s"
            .formatted(Figures.money(summary.lowerBound(), summary.currency()), summary.method());
    if (best.exact()) {
      return bound
          + (gap <= CLOSED_GAP * best.size(best.expectedCost())
              ? ", so this one is optimal."
              : ", which leaves a gap of " + distance(best.expectedCost(), summary, best) + ".");
    }
    OptionalDouble certified = comparison.certifiedGap(comparison.best());
    if (certified.isEmpty()) {
      return bound + ", but too few scenarios were simulated to certify a gap.";
    }
    return bound
        + (certified.getAsDouble() > 0
            ? ", so at 95 %% confidence this one is within %s of the best possible."
                .formatted(distance(best.upperLimit().orElseThrow(), summary, best))
            : ", and this one costs the same within sampling error.");
  }

  /**
   * How far a cost is above a bound: as a share, or in money where the cost is too near zero for
   * that.
   */
  private static String distance(double cost, Summary bound, Summary.Simulation simulation) {
    double gap = cost - bound.lowerBound();
    return Math.abs(cost) < simulation.costScale() || gap > Math.abs(cost)
        ? Figures.money(gap, bound.currency())
        : Figures.percent(gap, cost);
  }

  private static String list(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
