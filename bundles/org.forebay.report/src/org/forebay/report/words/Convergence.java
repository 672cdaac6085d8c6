package org.forebay.report.words;

import java.util.List;
import org.forebay.core.method.ForwardCost;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Scales;

/**
 * Whether a training has converged, judged from its iterations and not from why it stopped. It has
 * once its bound is level and the cost of its late forward paths has come down to that bound.
 *
 * @param message the evidence and, where it has not converged, what to do next
 */
public record Convergence(boolean reached, String message) {
  private static final int FEWEST_ITERATIONS = 3;
  private static final int FEWEST_PATHS = 30;

  /** A bound that gains no more than this share over the last quarter of training is level. */
  private static final double LEVEL = 1e-3;

  /** A forward cost this near the bound has met it, however small its sampling error. */
  private static final double NEAR = 0.01;

  /**
   * A forward cost this far above passes as noise only once many paths have left the bound level.
   */
  private static final double FAR = 0.1;

  private static final int MANY_PATHS = 150;
  private static final double ROUNDING = 1e-7;
  private static final String TRAIN_FURTHER =
      " Its policy may cost more than it need. Train further, with a higher limit on iterations or time.";

  /**
   * Judges a training.
   *
   * @param paths the forward paths of an iteration
   */
  public static Convergence of(List<Iteration> iterations, int paths, StopReason reason) {
    return of(iterations, paths, reason, new Traits(0, false, paths > 1));
  }

  /** Judges the training of a case. */
  public static Convergence of(Training training, Snapshot snapshot, Settings settings) {
    int paths = settings.forwardPaths(snapshot);
    boolean certain = snapshot.stages().stream().allMatch(stage -> stage.openings().count() == 1);
    return of(
        training.iterations(),
        paths,
        training.stopReason(),
        new Traits(
            new Scales(snapshot).costScale(),
            settings.risk().isAverse(),
            snapshot.periodicStages() == 0 && (certain || paths > 1)));
  }

  /**
   * What the judgement needs to know of a case.
   *
   * @param costScale the least that a share is taken of, where income may bring the cost near zero
   * @param riskAdjusted whether the bound is that of a risk measure, which lies above the mean cost
   * @param showsScatter whether an iteration whose paths cost the same has seen all that can happen
   */
  private record Traits(double costScale, boolean riskAdjusted, boolean showsScatter) {}

  private static Convergence of(
      List<Iteration> iterations, int paths, StopReason reason, Traits traits) {
    if (reason == StopReason.COMPLETE) {
      return new Convergence(true, "The method has done all its work.");
    }
    int count = iterations.size();
    int window =
        Math.max(Math.max(FEWEST_ITERATIONS, (FEWEST_PATHS + paths - 1) / paths), count / 4);
    if (count > 0 && traits.showsScatter() && isClosed(iterations.get(count - 1))) {
      return new Convergence(true, "Its bound equals the cost of its last forward paths.");
    }
    if (count <= window) {
      return new Convergence(
          false,
          "It ended after %s of %s, before its bound could settle."
                  .formatted(Figures.count(count, "iteration"), Figures.count(paths, "path"))
              + TRAIN_FURTHER);
    }
    double bound = iterations.get(count - 1).lowerBound();
    // A bound falls only where its model is fitted again.
    double rise =
        iterations.subList(count - 1 - window, count).stream()
            .mapToDouble(each -> Math.abs(bound - each.lowerBound()))
            .max()
            .orElseThrow();
    var forward = ForwardCost.of(iterations.subList(count - window, count), paths);
    double size = Math.max(traits.costScale(), Math.max(Math.abs(bound), Math.abs(forward.mean())));
    if (rise > LEVEL * size + ROUNDING) {
      return new Convergence(
          false,
          "Its bound still %s by %s over the last %s."
                  .formatted(
                      bound >= iterations.get(count - 1 - window).lowerBound() ? "rose" : "moved",
                      Figures.percent(rise, size),
                      Figures.count(window, "iteration"))
              + TRAIN_FURTHER);
    }
    long level =
        iterations.stream()
                .filter(each -> Math.abs(bound - each.lowerBound()) <= LEVEL * size)
                .count()
            - 1;
    return ofLevelBound(
        forward.mean() - bound,
        forward.standardError(),
        size,
        level * paths >= MANY_PATHS,
        traits.riskAdjusted());
  }

  /** Judges a level bound by the gap from it up to the forward cost. */
  private static Convergence ofLevelBound(
      double gap, double error, double size, boolean longLevel, boolean riskAdjusted) {
    String differs =
        "Its bound is level, but its last forward paths cost %s %s"
            .formatted(Figures.percent(Math.abs(gap), size), gap > 0 ? "more" : "less");
    double noise = 3 * error + ROUNDING;
    if (gap > NEAR * size + noise) {
      return new Convergence(
          false,
          differs
              + ". If further training does not close that, its cuts cannot: compare it with a method that makes tighter ones.");
    }
    if (riskAdjusted) {
      return longLevel
          ? new Convergence(
              true,
              "Its bound is level. The bound is risk-adjusted, so the cost of the forward paths cannot confirm it.")
          : new Convergence(
              false,
              "Its risk-adjusted bound is level, but has been so for too few paths."
                  + TRAIN_FURTHER);
    }
    if (-gap > FAR * size + noise) {
      return new Convergence(
          false,
          differs
              + ". Either its cuts overstate the cost, or those paths missed rare and expensive outcomes.");
    }
    if (Math.abs(gap) > FAR * size + ROUNDING && !longLevel) {
      return new Convergence(
          false, differs + ", and are too few to tell that from noise." + TRAIN_FURTHER);
    }
    return new Convergence(
        true,
        Math.abs(gap) > FAR * size + ROUNDING || -gap > NEAR * size + noise
            ? differs + ", which may be sampling noise."
            : "Its bound is level, and agrees with the cost of its last forward paths.");
  }

  /** Without uncertainty, one iteration proves it. A cost of zero may only be a wet path's. */
  private static boolean isClosed(Iteration last) {
    double rounding = ROUNDING * Math.abs(last.lowerBound());
    return Math.abs(last.forwardMean() - last.lowerBound()) < rounding
        && last.forwardStandardError() < rounding;
  }
}
