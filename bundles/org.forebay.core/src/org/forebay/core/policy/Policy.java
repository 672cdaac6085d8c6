package org.forebay.core.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.core.graph.Node;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;

/**
 * A rule for operating a system: minimise a stage's cost plus the cost-to-go of the state that it
 * leaves.
 *
 * @param layout which entry of the state is what
 * @param costsToGo by node of the {@link PolicyGraph}. At the end of a finite horizon it is empty
 */
public record Policy(StateLayout layout, List<CostToGo> costsToGo) {
  /**
   * A policy without cuts, to be trained. Nodes with the same successors share their cost-to-go.
   */
  public static Policy empty(StateLayout state, PolicyGraph graph) {
    List<CostToGo> costsToGo = new ArrayList<>();
    for (Node node : graph.nodes()) {
      costsToGo.add(
          graph.owner(node) == node
              ? new CostToGo(state.size())
              : costsToGo.get(graph.owner(node).index()));
    }
    return new Policy(state, List.copyOf(costsToGo));
  }

  /** A policy without cuts for a chain of stages. */
  public static Policy empty(StateLayout state, int stageCount) {
    return new Policy(
        state, Stream.generate(() -> new CostToGo(state.size())).limit(stageCount).toList());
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

  public List<StateFeature> features() {
    return layout.features();
  }

  public List<UnitFeature> units() {
    return layout.units();
  }

  /** The assets' states that the cuts read. */
  public List<StateVariable> assets() {
    return layout.assets();
  }

  public List<InflowLag> lags() {
    return layout.lags();
  }

  /**
   * A policy of these future costs.
   *
   * @deprecated Give a {@link StateLayout} and each {@link CostToGo}.
   */
  @Deprecated(since = "1.3")
  public Policy(
      List<StateFeature> features,
      List<FutureCost> stages,
      List<UnitFeature> units,
      List<InflowLag> lags,
      List<StateVariable> assets) {
    this(
        new StateLayout(features, units, assets, lags),
        stages.stream().map(FutureCost::costToGo).toList());
  }

  /**
   * A policy that looks at no asset's state.
   *
   * @deprecated Give a {@link StateLayout} and each {@link CostToGo}.
   */
  @Deprecated(since = "1.3")
  public Policy(
      List<StateFeature> features,
      List<FutureCost> stages,
      List<UnitFeature> units,
      List<InflowLag> lags) {
    this(features, stages, units, lags, List.of());
  }

  /**
   * A policy that looks at the reservoirs alone.
   *
   * @deprecated Give a {@link StateLayout} and each {@link CostToGo}.
   */
  @Deprecated(since = "1.3")
  public Policy(List<StateFeature> features, List<FutureCost> stages) {
    this(features, stages, List.of(), List.of());
  }

  /**
   * For each stage, the cost of those after it.
   *
   * @deprecated Use {@link #costsToGo}.
   */
  @Deprecated(since = "1.3")
  public List<FutureCost> stages() {
    return costsToGo.stream().map(FutureCost::new).toList();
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
