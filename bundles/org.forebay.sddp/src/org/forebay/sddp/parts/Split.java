package org.forebay.sddp.parts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.forebay.core.graph.Node;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Scales;
import org.forebay.sddp.Formulation;

/** How a case's future cost is split into {@link RiverParts}. */
public final class Split {
  private final Snapshot snapshot;
  private final StateLayout layout;
  private final double share;
  private final Optional<Hybrid> hybrid;
  private final Optional<MergedState> merged;
  private final PartCases cases;
  private final List<RiverWater.Piece> pieces;
  private final Scales scales;
  private final PartCase system;
  private final PartCase water;

  private Split(
      Snapshot snapshot,
      StateLayout layout,
      List<River> rivers,
      double share,
      Optional<Hybrid> hybrid) {
    this.snapshot = snapshot;
    this.layout = layout;
    this.share = share;
    this.hybrid = hybrid;
    merged = hybrid.map(own -> MergedState.of(snapshot, own.aggregation(), layout));
    cases = new PartCases(snapshot, rivers);
    system = cases.system(share);
    water = cases.water();
    scales = new Scales(snapshot);
    pieces =
        rivers.stream()
            .map(
                river ->
                    new RiverWater.Piece(
                        new River(
                            river.plants(),
                            river.rows().stream()
                                .map(
                                    own ->
                                        new River.Row(
                                            own.component(),
                                            own.component().priced(own.row(), 1, 0),
                                            own.plants()))
                                .toList()),
                        river.reservoirs(snapshot),
                        river.lags(snapshot)))
            .toList();
  }

  /**
   * There is none unless the horizon is hybrid, or rivers are asked for and some can pay penalties.
   *
   * @param share present if rivers are asked for: the share of their penalties that stays with the
   *     system
   */
  public static Optional<Split> of(
      Snapshot snapshot, StateLayout layout, OptionalDouble share, Optional<Hybrid> hybrid) {
    List<River> rivers = share.isPresent() ? River.all(snapshot) : List.of();
    return rivers.isEmpty() && hybrid.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Split(
                snapshot, layout, rivers, rivers.isEmpty() ? 1 : share.getAsDouble(), hybrid));
  }

  public boolean hasRivers() {
    return !pieces.isEmpty();
  }

  /** Gives empty parts to the cost-to-go after a node, if it is to have any. */
  public void addTo(CostToGo costToGo, Node node) {
    boolean far = hybrid.filter(own -> own.precedesAggregated(node)).isPresent();
    if (far || hasRivers()) {
      RiverParts.addTo(
          costToGo,
          share,
          scales.floorFrom(node.stage().index() + 1),
          pieces.stream().map(piece -> piece.entries(layout.start(StateLayout.Part.LAGS))).toList(),
          layout.features().subList(0, snapshot.reservoirs().size()),
          merged.filter(own -> far));
    }
  }

  /** The problems that train the parts of a policy, in the order of their roles. */
  public List<Part<?>> parts(Formulation<?> formulation, Policy policy) {
    List<Part<?>> parts = new ArrayList<>();
    if (hasRivers()) {
      parts.add(new RiversPart(water, pieces, policy));
      parts.add(SystemPart.byPlant(system, formulation, policy));
    }
    hybrid.ifPresent(
        own ->
            parts.add(
                SystemPart.aggregated(
                    cases.withoutRiverLimits(system),
                    own.aggregation().formulate(snapshot),
                    policy,
                    merged.orElseThrow().layout(snapshot, layout))));
    return parts;
  }
}
