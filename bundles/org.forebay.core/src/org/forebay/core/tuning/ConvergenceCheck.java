package org.forebay.core.tuning;

import java.util.List;
import java.util.function.Function;
import org.forebay.core.method.ForwardCost;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.Training;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Scales;
import org.forebay.core.tuning.Assessment.Finding;

/**
 * The one judge of convergence, which the stopping rules and the results both ask. Training has
 * converged once its bound is level and the cost of its late forward paths has come down to that
 * bound.
 */
public final class ConvergenceCheck {
  private static final int FEWEST_ITERATIONS = 3;
  private static final int FEWEST_PATHS = 30;

  /** A shorter window could miss the rare paths that still raise the bound. */
  private static final int MANY_PATHS = 150;

  /** A bound that moves by no more than this share is level. */
  private static final double LEVEL = 1e-3;

  /** A forward cost this near the bound has met it, however small its sampling error. */
  private static final double NEAR = 0.01;

  /**
   * A forward cost this far from the bound passes as noise only once many paths have left the bound
   * level.
   */
  private static final double FAR = 0.1;

  private static final double ROUNDING = 1e-7;

  private final int paths;
  private final double costScale;
  private final boolean riskAdjusted;

  /** Whether an iteration whose paths all cost the same has seen all that can happen. */
  private final boolean showsScatter;

  private ConvergenceCheck(
      int paths, double costScale, boolean riskAdjusted, boolean showsScatter) {
    this.paths = paths;
    this.costScale = costScale;
    this.riskAdjusted = riskAdjusted;
    this.showsScatter = showsScatter;
  }

  public static ConvergenceCheck of(Snapshot snapshot, Settings settings) {
    int paths = settings.forwardPaths(snapshot);
    boolean certain = snapshot.stages().stream().allMatch(stage -> stage.openings().count() == 1);
    return new ConvergenceCheck(
        paths,
        new Scales(snapshot).costScale(),
        settings.risk().isAverse(),
        snapshot.periodicStages() == 0 && (certain || paths > 1));
  }

  /** For a risk-neutral training of which only the forward paths of an iteration are known. */
  public static ConvergenceCheck of(int paths) {
    return new ConvergenceCheck(paths, 0, false, paths > 1);
  }

  /** The iterations that hold at least some paths. */
  public int iterationsFor(int fewestPaths) {
    return (fewestPaths + paths - 1) / paths;
  }

  /** The shortest window over which a bound can be said to have stalled. */
  public int shortestStall() {
    return Math.max(FEWEST_ITERATIONS, iterationsFor(MANY_PATHS));
  }

  /** What shares of a bound are taken of. It stays clear of zero where income offsets costs. */
  public double size(double bound) {
    return Math.max(Math.abs(bound), costScale);
  }

  /**
   * Whether the bound has risen by at most a share over the last iterations. There must be more
   * iterations than those.
   */
  public boolean hasStalled(List<Iteration> iterations, int window, double share) {
    int last = iterations.size() - 1;
    return last >= window
        && iterations.get(last).lowerBound() - iterations.get(last - window).lowerBound()
            <= share * size(iterations.get(last).lowerBound());
  }

  /**
   * Judges a finished training. A level bound under CVaR is not enough where the measured gap is
   * still open.
   */
  public Assessment assess(Training training) {
    Assessment found = assess(training.iterations(), training.stopReason());
    return training
        .riskGap()
        .filter(
            risk ->
                found.finding() == Finding.RISK_ADJUSTED_LEVEL
                    || found.finding() == Finding.RISK_ADJUSTED_TOO_FEW_PATHS)
        .filter(risk -> risk.gap() > NEAR * found.size() + ROUNDING)
        .map(
            risk ->
                new Assessment(
                    Finding.RISK_ADJUSTED_GAP,
                    found.window(),
                    found.boundChange(),
                    risk.paths(),
                    risk.gap(),
                    risk.standardError(),
                    found.size()))
        .orElse(found);
  }

  public Assessment assess(List<Iteration> iterations, StopReason reason) {
    return reason == StopReason.COMPLETE
        ? new Assessment(Finding.COMPLETE, 0, 0, 0, 0, 0, 0)
        : assess(iterations);
  }

  /** Judges iterations that may go on. */
  public Assessment assess(List<Iteration> iterations) {
    int count = iterations.size();
    if (count == 0) {
      return new Assessment(Finding.TOO_FEW_ITERATIONS, 0, 0, 0, 0, 0, 0);
    }
    Iteration last = iterations.get(count - 1);
    double bound = last.lowerBound();
    int window = Math.max(Math.max(FEWEST_ITERATIONS, iterationsFor(FEWEST_PATHS)), count / 4);
    int level =
        (int)
                iterations.stream()
                    .filter(
                        each ->
                            Math.abs(bound - each.lowerBound()) <= LEVEL * size(bound) + ROUNDING)
                    .count()
            - 1;
    // The forward cost is pooled over more iterations than the window, as far as the bound was
    // already level in them.
    int pooled =
        count <= window
            ? (count + 2) / 3
            : Math.max(window, Math.min(level, Math.max(shortestStall(), count / 3)));
    var forward = ForwardCost.of(iterations.subList(count - pooled, count), paths);
    List<Iteration> watched = iterations.subList(Math.max(0, count - 1 - window), count);
    double change =
        Math.copySign(
            watched.stream()
                .mapToDouble(each -> Math.abs(bound - each.lowerBound()))
                .max()
                .orElseThrow(),
            bound - watched.get(0).lowerBound());
    Function<Finding, Assessment> with =
        finding ->
            new Assessment(
                finding,
                window,
                change,
                (long) pooled * paths,
                forward.mean() - bound,
                forward.standardError(),
                Math.max(size(bound), Math.abs(forward.mean())));
    if (showsScatter && isClosed(last)) {
      return with.apply(Finding.CLOSED);
    }
    Assessment figures = with.apply(Finding.TOO_FEW_ITERATIONS);
    return count <= window
        ? figures
        : with.apply(find(figures, (long) level * paths >= MANY_PATHS));
  }

  private Finding find(Assessment figures, boolean longLevel) {
    if (Math.abs(figures.boundChange()) > LEVEL * figures.size() + ROUNDING) {
      return Finding.BOUND_MOVING;
    }
    if (figures.costExceedsBound(NEAR)) {
      return Finding.COST_ABOVE_BOUND;
    }
    if (riskAdjusted) {
      return longLevel ? Finding.RISK_ADJUSTED_LEVEL : Finding.RISK_ADJUSTED_TOO_FEW_PATHS;
    }
    if (figures.boundExceedsCost(FAR)) {
      return Finding.COST_BELOW_BOUND;
    }
    boolean far = Math.abs(figures.gap()) > FAR * figures.size() + ROUNDING;
    if (far && !longLevel) {
      return Finding.TOO_FEW_PATHS;
    }
    return far || figures.boundExceedsCost(NEAR) ? Finding.WITHIN_NOISE : Finding.AGREES;
  }

  /**
   * Without uncertainty, one iteration proves convergence. A cost of zero may only be that of a wet
   * path.
   */
  private static boolean isClosed(Iteration last) {
    double rounding = ROUNDING * Math.abs(last.lowerBound());
    return Math.abs(last.forwardMean() - last.lowerBound()) < rounding
        && last.forwardStandardError() < rounding;
  }
}
