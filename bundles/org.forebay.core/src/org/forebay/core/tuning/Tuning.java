package org.forebay.core.tuning;

import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;

/**
 * Every choice of algorithm that the size of a case decides. Each is an option, whose default
 * {@code auto} is worked out here and nowhere else.
 *
 * @param smallTree whether training can visit every node of the scenario tree, and so end at the
 *     exact optimum
 * @param sampling the id of a sampling scheme
 * @param trialStates the id of a way to choose trial states
 * @param rivers whether the future cost has a part for each river
 * @param systemShare the share of the rivers' penalties that then stays with the system
 * @param cutSelection whether cuts that no longer bind are dropped
 * @param stallTolerance the share by which a bound may still rise over the stopping rule's window
 */
public record Tuning(
    boolean smallTree,
    String sampling,
    String trialStates,
    boolean multicut,
    boolean regularisation,
    boolean rivers,
    double systemShare,
    boolean cutSelection,
    double stallTolerance) {
  public static final String AUTO = "auto";

  // The keys of the options.
  public static final String SAMPLING = "sampling";
  public static final String TRIAL_STATES = "trial-states";
  public static final String MULTICUT = "multicut";
  public static final String REGULARISATION = "regularisation";
  public static final String RIVERS = "rivers";
  public static final String SYSTEM_SHARE = "system-share";
  public static final String CUT_SELECTION = "cut-selection";
  public static final String STALL_TOLERANCE = "stall-tolerance";
  public static final String STOPPING_RULE = "stopping-rule";

  /** The key under which a training records its first aggregated stage, among its choices. */
  public static final String AGGREGATE_FROM = "aggregate-from";

  /**
   * The options that decide where a training ends or how it is simulated, but none of its
   * iterations.
   */
  public static final Set<String> FREE_ON_RESUME =
      Set.of(REGULARISATION, STALL_TOLERANCE, STOPPING_RULE);

  /** Another key for {@link #MULTICUT}. */
  private static final String OPENING_CUTS = "opening-cuts";

  /**
   * Penalties are far above fuel prices, so a small share of them keeps the system within the
   * limits.
   */
  public static final double USUAL_SYSTEM_SHARE = 0.1;

  private static final double SMALL_TREE_PATHS = 10_000;

  /** With fewer reservoirs, the states that paths visit are typical enough. */
  private static final int FEWEST_FEATURES_FOR_IN_OUT = 4;

  private static final double SMALL_TREE_TOLERANCE = 1e-6;
  private static final double LARGE_TREE_TOLERANCE = 1e-3;

  /** The bound of an endless horizon only tends to its limit. */
  private static final double CYCLE_TOLERANCE = 1e-4;

  /** The last of several cut generators is there to close the last tenths of a percent. */
  private static final double LAST_GENERATOR_TOLERANCE = 3e-4;

  /**
   * The choices for a method on a case.
   *
   * @param generators how many cut generators the method has
   */
  public static Tuning of(Snapshot snapshot, Settings settings, StateLayout state, int generators) {
    boolean small = hasSmallTree(snapshot);
    boolean hybrid = settings.aggregates(snapshot.stages().size());
    int features = state.features().size();
    // With several features for a reservoir, the state is so large that ordinary cuts leave much of
    // it unexplored.
    boolean largeState = !small && features > snapshot.reservoirs().size();
    boolean fewOpenings =
        snapshot.stages().stream().allMatch(stage -> 2 * stage.openings().count() <= features);
    Function<String, Optional<String>> given =
        key ->
            Optional.ofNullable(settings.options().get(key)).filter(value -> !value.equals(AUTO));
    return new Tuning(
        small,
        given
            .apply(SAMPLING)
            .orElse(
                small
                    ? "monte-carlo"
                    : settings.risk().isAverse() ? "risk-adjusted" : "importance"),
        given
            .apply(TRIAL_STATES)
            .orElse(small || features < FEWEST_FEATURES_FOR_IN_OUT ? "visited" : "in-out"),
        given
            .apply(MULTICUT)
            .or(() -> given.apply(OPENING_CUTS))
            .map("yes"::equals)
            .orElse(largeState && fewOpenings),
        !snapshot.reservoirs().isEmpty()
            && given.apply(REGULARISATION).map("yes"::equals).orElse(largeState),
        given
            .apply(RIVERS)
            .map("yes"::equals)
            .orElseGet(
                () ->
                    !small
                        && (hybrid || !state.lags().isEmpty() && riversWithLimits(snapshot) > 1)),
        Math.min(1, given.apply(SYSTEM_SHARE).map(Double::valueOf).orElse(USUAL_SYSTEM_SHARE)),
        given
            .apply(CUT_SELECTION)
            .map("yes"::equals)
            .orElse(!small && (hybrid || !state.lags().isEmpty())),
        given
            .apply(STALL_TOLERANCE)
            .map(Double::valueOf)
            .filter(share -> share > 0)
            .orElse(
                small
                    ? (snapshot.periodicStages() > 0 ? CYCLE_TOLERANCE : SMALL_TREE_TOLERANCE)
                    : generators > 1 ? LAST_GENERATOR_TOLERANCE : LARGE_TREE_TOLERANCE));
  }

  /** Whether training can visit every node of a case's scenario tree. */
  public static boolean hasSmallTree(Snapshot snapshot) {
    return snapshot.stages().stream()
            .mapToDouble(stage -> stage.openings().count())
            .reduce(1, (a, b) -> a * b)
        <= SMALL_TREE_PATHS;
  }

  private static long riversWithLimits(Snapshot snapshot) {
    return snapshot.hydros().stream()
        .filter(
            mouth ->
                mouth.downstream() == HydroPlant.NONE
                    && snapshot.basin(mouth).stream().anyMatch(snapshot::hasSoftLimits))
        .count();
  }
}
