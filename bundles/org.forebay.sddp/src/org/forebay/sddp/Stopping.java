package org.forebay.sddp;

import java.util.List;
import java.util.Optional;
import org.forebay.core.method.ForwardCost;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.StopRule;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Scales;

/** The stop rules. */
final class Stopping {
  private static final double NORMAL_95 = 1.96;
  private static final int FEWEST_ITERATIONS = 3;

  /** A window with fewer paths could miss the rare ones that still raise the bound. */
  private static final int FEWEST_PATHS = 150;

  /** A tree this small can be solved exactly at little cost. */
  private static final double SMALL_TREE = 10_000;

  private static final double SMALL_TREE_RISE = 1e-6;
  private static final double LARGE_TREE_RISE = 1e-3;

  /** The bound of an endless horizon only tends to its limit. */
  private static final double ENDLESS_RISE = 1e-4;

  /** A family of cuts that raises the bound by less than this over a short window gives way. */
  private static final double PAYING_RISE = 2e-3;

  private static final int PAYING_PATHS = 24;

  /**
   * With many reservoirs the bound creeps long before cheap cuts are used up, and dear ones would
   * only slow it further.
   */
  private static final double PAYING_GAIN = 5e-3;

  /** The last of several families is there to close the last tenths of a percent. */
  private static final double CLOSING_RISE = 3e-4;

  private final Settings settings;
  private final boolean convex;
  private final boolean small;
  private final int paths;
  private final double tolerance;
  private final double costScale;

  Stopping(Snapshot snapshot, Settings settings, boolean convex, int families) {
    this.settings = settings;
    this.small = isSmall(snapshot);
    // A risk-adjusted bound is not to be compared with a mean cost.
    this.convex = convex && !settings.risk().isAverse();
    this.paths = settings.forwardPaths(snapshot);
    this.costScale = new Scales(snapshot).costScale();
    this.tolerance =
        small
            ? (snapshot.periodicStages() > 0 ? ENDLESS_RISE : SMALL_TREE_RISE)
            : families > 1 ? CLOSING_RISE : LARGE_TREE_RISE;
  }

  /** Whether training can visit every node of the tree, and so end at the exact optimum. */
  static boolean isSmall(Snapshot snapshot) {
    return snapshot.postStudyStages() == 0 && snapshot.treeSize() <= SMALL_TREE;
  }

  /**
   * Whether a family's iterations, led by the one before them, no longer raise the bound much.
   *
   * @param gain what its cuts still gain at their own states, if that is to count
   */
  boolean hasStoppedPaying(List<Iteration> iterations, double gain) {
    return (small || gain <= PAYING_GAIN * size(iterations.get(iterations.size() - 1).lowerBound()))
        && hasStalled(
            iterations,
            Math.max((PAYING_PATHS + paths - 1) / paths, iterations.size() / 4),
            PAYING_RISE);
  }

  /** A stall of the present family's iterations ends training only if no tighter family is left. */
  Optional<StopReason> reason(List<Iteration> iterations, boolean lastFamily) {
    Iteration last = iterations.get(iterations.size() - 1);
    int shortest = Math.max(FEWEST_ITERATIONS, (FEWEST_PATHS + paths - 1) / paths);
    int window = Math.max(shortest, iterations.size() / 3);
    boolean met =
        switch (settings.stopRule()) {
          case INTERVAL ->
              paths > 1
                  && !settings.risk().isAverse()
                  && Math.abs(last.forwardMean() - last.lowerBound())
                      <= NORMAL_95 * last.forwardStandardError() + 1e-9 * size(last.lowerBound());
          case STALL -> lastFamily && hasStalled(iterations, shortest, tolerance);
          case AUTO ->
              lastFamily
                  && hasStalled(iterations, window, tolerance)
                  && (!convex
                      || agrees(iterations.subList(iterations.size() - window, iterations.size())));
          case NONE -> false;
        };
    if (met) {
      return Optional.of(
          settings.stopRule() == StopRule.INTERVAL ? StopReason.INTERVAL : StopReason.STALL);
    }
    if (last.number() >= settings.iterations()) {
      return Optional.of(StopReason.ITERATION_LIMIT);
    }
    return last.seconds() >= settings.timeLimitSeconds()
        ? Optional.of(StopReason.TIME_LIMIT)
        : Optional.empty();
  }

  private boolean hasStalled(List<Iteration> iterations, int window, double tolerance) {
    int last = iterations.size() - 1;
    if (last < window) {
      return false;
    }
    double bound = iterations.get(last).lowerBound();
    return bound - iterations.get(last - window).lowerBound() <= tolerance * size(bound);
  }

  /** Whether the window's forward cost is no more than three standard errors above the bound. */
  private boolean agrees(List<Iteration> window) {
    var forward = ForwardCost.of(window, paths);
    double bound = window.get(window.size() - 1).lowerBound();
    return forward.mean() - bound <= 3 * forward.standardError() + tolerance * size(bound) + 1e-6;
  }

  private double size(double bound) {
    return Math.max(Math.abs(bound), costScale);
  }
}
