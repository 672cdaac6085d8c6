package org.forebay.report.words;

import java.util.Comparator;
import java.util.List;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.RiskGap;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.tuning.Assessment;
import org.forebay.core.tuning.ConvergenceCheck;
import org.forebay.report.result.Comparison;

/**
 * An {@link Assessment} of convergence, in words.
 *
 * @param message the evidence and, where training has not converged, what to do next
 */
public record Convergence(boolean reached, String message) {
  /** A price that moves by less than this per MWh would be shown as moving by 0. */
  private static final double LEAST_MOVE = 0.005;

  private static final String TRAIN_FURTHER =
      " Its policy may cost more than it need. Train further, with a higher limit on iterations or time.";

  /** For a training of which only the log and the forward paths of an iteration are known. */
  public static Convergence of(List<Iteration> iterations, int paths, StopReason reason) {
    return of(ConvergenceCheck.of(paths).assess(iterations, reason), iterations.size(), paths);
  }

  public static Convergence of(Training training, Snapshot snapshot, Settings settings) {
    Convergence verdict =
        of(
            ConvergenceCheck.of(snapshot, settings).assess(training),
            training.iterations().size(),
            settings.forwardPaths(snapshot));
    return new Convergence(
        verdict.reached(),
        verdict.message()
            + training
                .riskGap()
                .map(risk -> " " + describe(risk, training.lowerBound(), snapshot.currency()))
                .orElse(""));
  }

  /** The gap under the risk-adjusted weights, and the price that has moved most. */
  public static String describe(RiskGap risk, double bound, String currency) {
    double gap = Math.max(0, risk.gap());
    double size = Math.max(Math.abs(bound), Math.abs(bound + gap));
    return "Under the risk-adjusted weights, the gap is %s ± %s, from %s."
            .formatted(
                Figures.percent(gap, size),
                Figures.percent(Comparison.NORMAL_95 * risk.standardError(), size),
                Figures.count(risk.paths(), "path"))
        + risk.prices().stream()
            .max(Comparator.comparingDouble(price -> price.most() - price.least()))
            .map(
                price ->
                    " Over the last "
                        + Figures.count(risk.iterations(), "iteration")
                        + ", no first-stage price moved"
                        + movement(price, currency))
            .orElse("");
  }

  /** For a training of so many iterations, each with so many forward paths. */
  public static Convergence of(Assessment found, int iterations, int paths) {
    String differs =
        "Its bound is level, but its last forward paths cost %s %s"
            .formatted(
                Figures.percent(Math.abs(found.gap()), found.size()),
                found.gap() > 0 ? "more" : "less");
    return new Convergence(
        found.converged(),
        switch (found.finding()) {
          case COMPLETE -> "The method has done all its work.";
          case CLOSED -> "Its bound equals the cost of its last forward paths.";
          case AGREES -> "Its bound is level, and agrees with the cost of its last forward paths.";
          case WITHIN_NOISE -> differs + ", which may be sampling noise.";
          case RISK_ADJUSTED_LEVEL -> "Its risk-adjusted bound is level.";
          case RISK_ADJUSTED_GAP ->
              "Its risk-adjusted bound is level, but its cuts still fall short." + TRAIN_FURTHER;
          case TOO_FEW_ITERATIONS ->
              "It ended after %s of %s, before its bound could settle."
                      .formatted(
                          Figures.count(iterations, "iteration"), Figures.count(paths, "path"))
                  + TRAIN_FURTHER;
          case BOUND_MOVING ->
              "Its bound still %s by %s over the last %s."
                      .formatted(
                          found.boundChange() > 0 ? "rose" : "moved",
                          Figures.percent(Math.abs(found.boundChange()), found.size()),
                          Figures.count(found.window(), "iteration"))
                  + TRAIN_FURTHER;
          case COST_ABOVE_BOUND ->
              "Its bound is level, but its last forward paths cost clearly more. If further training does not close that gap, its cuts are too weak: compare it with a method that makes tighter ones.";
          case COST_BELOW_BOUND ->
              differs
                  + ". Either its cuts overstate the cost, or those paths missed rare and expensive outcomes.";
          case TOO_FEW_PATHS ->
              differs + ", and are too few to tell that from noise." + TRAIN_FURTHER;
          case RISK_ADJUSTED_TOO_FEW_PATHS ->
              "Its risk-adjusted bound is level, but has been so for too few paths."
                  + TRAIN_FURTHER;
        });
  }

  private static String movement(RiskGap.Price price, String currency) {
    double range = price.most() - price.least();
    return range < LEAST_MOVE
        ? "."
        : " by more than %s per MWh. That of %s moved most, and is now %s."
            .formatted(Figures.money(range, currency), price.area(), Figures.amount(price.last()));
  }
}
