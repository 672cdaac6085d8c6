package org.forebay.core.policy;

import java.util.List;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;

/**
 * A rule for operating a system: minimise a stage's cost plus the future cost that it leaves.
 * {@link StateLayout} says which entry of its state is what.
 *
 * @param stages for each stage, the cost of those after it; the last has none
 * @param assets the assets' states that the cuts read
 */
public record Policy(
    List<StateFeature> features,
    List<FutureCost> stages,
    List<UnitFeature> units,
    List<InflowLag> lags,
    List<StateVariable> assets) {
  /** A policy that looks at no asset's state. */
  public Policy(
      List<StateFeature> features,
      List<FutureCost> stages,
      List<UnitFeature> units,
      List<InflowLag> lags) {
    this(features, stages, units, lags, List.of());
  }

  /** A policy that looks at the reservoirs alone. */
  public Policy(List<StateFeature> features, List<FutureCost> stages) {
    this(features, stages, List.of(), List.of());
  }

  /** A policy without cuts, to be trained. */
  public static Policy empty(List<StateFeature> features, int stageCount) {
    return empty(features, List.of(), List.of(), stageCount);
  }

  /** A policy without cuts, to be trained. */
  public static Policy empty(
      List<StateFeature> features, List<UnitFeature> units, List<InflowLag> lags, int stageCount) {
    return empty(new StateLayout(features, units, List.of(), lags), stageCount);
  }

  /** A policy without cuts, to be trained. */
  public static Policy empty(StateLayout state, int stageCount) {
    return new Policy(
        List.copyOf(state.features()),
        Stream.generate(() -> new FutureCost(state.size())).limit(stageCount).toList(),
        List.copyOf(state.units()),
        List.copyOf(state.lags()),
        List.copyOf(state.assets()));
  }

  /** What each slope of a cut is for. */
  public StateLayout layout() {
    return new StateLayout(features, units, assets, lags);
  }

  /**
   * The state at the start of the study.
   *
   * @deprecated Ask the {@link #layout}.
   */
  @Deprecated(since = "1.2")
  public double[] initialState(Snapshot snapshot) {
    return layout().initial(snapshot);
  }

  /**
   * A stage's incremental inflows under an opening, from a state of training.
   *
   * @deprecated Ask the {@link #layout}.
   */
  @Deprecated(since = "1.2")
  public double[] inflowsM3s(Snapshot snapshot, int stage, int opening, double[] state) {
    return layout().inflowsM3s(snapshot, stage, opening, state);
  }

  /**
   * A state in words, part by part.
   *
   * @deprecated Ask the {@link #layout}.
   */
  @Deprecated(since = "1.2")
  public String describe(Snapshot snapshot, double[] state) {
    return layout().describe(snapshot, state);
  }
}
