package org.forebay.report.words;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Risk;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.field.Text;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.Summary;

/** What a comparison says, in sentences. */
public final class Verdict {
  private static final double CLOSED_GAP = 1e-5;

  private Verdict() {}

  /** Why training ended, and how far the bound then was from the cost of the last forward paths. */
  public static String stop(Training training) {
    return stop(training, Risk.NEUTRAL);
  }

  /** The same, without that distance where the bound is risk-adjusted. */
  public static String stop(Training training, Risk risk) {
    String reason =
        switch (training.stopReason()) {
          case STALL -> "The bound stopped rising.";
          case INTERVAL -> "The bound entered the confidence interval of the forward cost.";
          case ITERATION_LIMIT -> "The iteration limit was reached.";
          case TIME_LIMIT -> "The time limit was reached.";
          case COMPLETE -> "The recursion is complete.";
          case INTERRUPTED -> "Training was interrupted.";
        };
    List<Iteration> all = training.iterations();
    if (risk.isAverse() || all.isEmpty() || training.stopReason() == StopReason.COMPLETE) {
      return reason;
    }
    List<Iteration> late = all.subList(all.size() * 2 / 3, all.size());
    double cost = late.stream().mapToDouble(Iteration::forwardMean).average().orElseThrow();
    double error =
        Math.sqrt(late.stream().mapToDouble(each -> Math.pow(each.forwardStandardError(), 2)).sum())
            / late.size();
    double gap = cost - training.lowerBound();
    String figures =
        Figures.percent(gap, cost) + " ± " + Figures.percent(Comparison.NORMAL_95 * error, cost);
    if (gap > 3 * error + CLOSED_GAP * Math.abs(cost)) {
      return reason + " A gap of " + figures + " to the cost of the last forward paths remains.";
    }
    return reason
        + " Its gap to the cost of the last forward paths, "
        + figures
        + ", may be sampling noise.";
  }

  /**
   * Why the bound of any training with these settings is none on the expected cost of the study.
   */
  public static @Nullable String boundCaveat(Snapshot snapshot, Risk risk) {
    String post = "includes " + Figures.count(snapshot.postStudyStages(), "post-study stage");
    if (risk.isAverse()) {
      return "The bound is risk-adjusted (CVaR with a weight of %s on the worst %s %%)%s, so it is not to be compared with the expected cost."
          .formatted(
              Text.rounded(risk.weight()),
              Text.rounded(100 * risk.tail()),
              snapshot.postStudyStages() > 0 ? " and " + post : "");
    }
    return snapshot.postStudyStages() > 0
        ? "The bound " + post + ", so it is not to be compared with the cost of the study."
        : null;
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

  /** Which method is cheapest, and whether that could be chance. */
  public static String cheapest(Comparison comparison) {
    MethodResult best = comparison.best();
    String cost = Figures.money(best.simulation().expectedCost(), best.summary().currency());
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
    String lead = "The cheapest policy is that of %s, at %s. ".formatted(best.id(), cost);
    boolean exact = best.simulation().exact();
    if (best.simulation().scenarios() == 1 && !exact) {
      return lead + "One scenario cannot show whether the differences are significant.";
    }
    if (level.isEmpty()) {
      return lead
          + "The next, %s, costs %s more, %s."
              .formatted(
                  others.get(0).result().id(),
                  Figures.percent(others.get(0).excessOverBest(), best.simulation().expectedCost()),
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
          + (gap <= CLOSED_GAP * Math.abs(best.expectedCost())
              ? ", so this one is optimal."
              : ", which leaves a gap of " + Figures.percent(gap, best.expectedCost()) + ".");
    }
    OptionalDouble certified = comparison.certifiedGap(comparison.best());
    if (certified.isEmpty()) {
      return bound + ". Too few scenarios were simulated to certify a gap.";
    }
    return bound
        + ". With the luck of the sample taken out, this one costs %s ± %s, so at 95 %% confidence it is within %s of the best possible."
            .formatted(
                Figures.amount(best.estimate()),
                Figures.amount(Comparison.NORMAL_95 * best.estimateError()),
                Figures.percent(certified.getAsDouble()));
  }

  private static String list(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
