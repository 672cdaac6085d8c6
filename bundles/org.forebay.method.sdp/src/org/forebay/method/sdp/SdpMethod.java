package org.forebay.method.sdp;

import java.util.Locale;
import java.util.Optional;
import org.forebay.core.method.Method;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.StateLayout;

/**
 * Goes back through the stages, solves the reference model at each node of a grid of volumes under
 * each opening, and interpolates the values without making them convex. Interpolation errs to both
 * sides, so its value is no bound. It is the yardstick for up to three reservoirs.
 */
public final class SdpMethod implements Method {
  /** The default points of an axis, by the number of axes. */
  private static final int[] DEFAULT_POINTS = {1, 101, 21, 9};

  private static final double MOST_STATES = 20_000;

  /** Stage solves times columns, since each has a column for each of the next stage's states. */
  private static final double MOST_WORK = 5e9;

  private static final int OTHER_COLUMNS = 500;

  private static int points(TrainingContext context) {
    int given = context.integerOption("points");
    return given > 0
        ? given
        : DEFAULT_POINTS[
            Math.min(DEFAULT_POINTS.length - 1, Recursion.layout(context.snapshot()).size())];
  }

  @Override
  public Optional<String> refusal(TrainingContext context) {
    StateLayout layout = Recursion.layout(context.snapshot());
    int axes = layout.size();
    if (!layout.lags().isEmpty()) {
      return Optional.of("its grid holds no past inflows, which inflow_model = par needs.");
    }
    if (layout.assets().stream().anyMatch(state -> state.lowest() == state.highest())) {
      return Optional.of("an asset's state has no range for a grid to span.");
    }
    if (context.integerOption("points") == 1) {
      return Optional.of("points is 1, but an axis needs at least 2.");
    }
    double states = Math.pow(points(context), axes);
    double solves =
        states
            * context.snapshot().stages().stream()
                .skip(1)
                .mapToInt(stage -> stage.openings().count())
                .sum();
    boolean unasked = axes >= DEFAULT_POINTS.length && context.integerOption("points") == 0;
    if (!unasked && states <= MOST_STATES && solves * (states + OTHER_COLUMNS) <= MOST_WORK) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "its grid is too large. %d points for each of %d %s are %s states, and %s stage"
                + " solves. Give fewer with `points=N`, or use another method.",
            points(context),
            axes,
            layout.assets().isEmpty() ? "reservoirs" : "reservoirs and other stores",
            count(states),
            count(solves)));
  }

  private static String count(double number) {
    return String.format(Locale.ROOT, number < 1e9 ? "%,.0f" : "%.1e", number);
  }

  @Override
  public Training train(TrainingContext context) {
    refusal(context)
        .ifPresent(
            reason -> {
              throw new IllegalArgumentException(reason);
            });
    return new Recursion(context, points(context)).run();
  }
}
