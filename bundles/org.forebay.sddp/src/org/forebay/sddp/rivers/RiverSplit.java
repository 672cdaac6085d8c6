package org.forebay.sddp.rivers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.graph.Node;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.Subproblem;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Tangent;

/** How a case's future cost is split into {@link RiverParts}. */
public final class RiverSplit {
  private final Snapshot snapshot;
  private final double share;
  private final PartCases cases;
  private final Snapshot system;
  private final Snapshot water;
  private final List<RiverWater.Piece> pieces;
  private final Scales scales;

  private RiverSplit(Snapshot snapshot, List<River> rivers, double share) {
    this.snapshot = snapshot;
    this.share = share;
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
   * There is none unless some river can pay penalties.
   *
   * @param share the share of the rivers' penalties that stays with the system
   */
  public static Optional<RiverSplit> of(Snapshot snapshot, double share) {
    return Optional.of(River.all(snapshot))
        .filter(rivers -> !rivers.isEmpty())
        .map(rivers -> new RiverSplit(snapshot, rivers, share));
  }

  /** Gives empty parts to the cost-to-go after a node. */
  public void addTo(CostToGo costToGo, Node node, StateLayout layout) {
    int firstLag = layout.start(StateLayout.Part.LAGS);
    RiverParts.addTo(
        costToGo,
        share,
        scales.floorFrom(node.stage().index() + 1),
        pieces.stream().map(piece -> entries(piece, firstLag)).toList(),
        layout.features().subList(0, snapshot.reservoirs().size()));
  }

  private static int[] entries(RiverWater.Piece piece, int firstLag) {
    return IntStream.concat(
            IntStream.of(piece.reservoirs()), IntStream.of(piece.lags()).map(lag -> firstLag + lag))
        .toArray();
  }

  /** The problems that train the parts of a policy: the rivers', then the system's. */
  public <H extends Hydraulics> List<Part<?>> parts(Formulation<H> formulation, Policy policy) {
    return List.of(new RiversPart(policy), new SystemPart<>(formulation, policy));
  }

  private Stage own(Stage stage, Snapshot part, UnaryOperator<Stage> change) {
    return stage == snapshot.stages().get(stage.index())
        ? part.stages().get(stage.index())
        : change.apply(stage);
  }

  /** Adds a cut unless the others already reach it at its state. */
  private void offer(Cuts cuts, double[] state, double value, double[] slopes, double floor) {
    double noise = 1e-8 * scales.stageMoney();
    if (value > Math.max(floor, cuts.at(state)) + noise) {
      cuts.add(Cut.through(state, value, slopes));
    }
  }

  private final class SystemPart<H extends Hydraulics> implements Part<H> {
    private final Formulation<H> formulation;
    private final Policy policy;

    SystemPart(Formulation<H> formulation, Policy whole) {
      this.formulation = formulation;
      policy =
          new Policy(
              whole.layout(),
              whole.costsToGo().stream()
                  .map(
                      costToGo ->
                          RiverParts.of(costToGo)
                              .map(RiverParts::system)
                              .orElseGet(() -> new CostToGo(whole.layout().size())))
                  .toList());
    }

    @Override
    public Snapshot snapshot() {
      return system;
    }

    @Override
    public Stage stage(Stage whole) {
      return own(whole, system, stage -> cases.systemStage(stage, share));
    }

    @Override
    public Formulation<H> formulation() {
      return formulation;
    }

    /** Benders cuts, along paths that follow the linear relaxation. */
    @Override
    public CutGenerator<H> generator() {
      return new CutGenerator<>() {
        @Override
        public Tangent tangent(Subproblem<H> problem) {
          return CutGenerator.<H>benders().tangent(problem);
        }

        @Override
        public boolean followsRelaxation(long path) {
          return true;
        }
      };
    }

    @Override
    public Policy policy() {
      return policy;
    }

    @Override
    public double[] state(int node, double[] whole) {
      return whole;
    }

    @Override
    public void learn(int node, double[] state, Tangent mean) {
      offer(
          policy.costsToGo().get(node).cuts(),
          state,
          mean.value(),
          mean.slopes(),
          Double.NEGATIVE_INFINITY);
    }
  }

  private final class RiversPart implements Part<RiverWater> {
    private final Policy whole;
    private final Policy policy;
    private final int reservoirs = snapshot.reservoirs().size();

    RiversPart(Policy whole) {
      this.whole = whole;
      var layout =
          new StateLayout(StateFeature.volumes(snapshot), List.of(), List.of(), whole.lags());
      policy =
          new Policy(
              layout,
              whole.costsToGo().stream()
                  .map(
                      costToGo ->
                          CostToGo.of(
                              layout.size(),
                              new RiversAlone(
                                  pieces,
                                  RiverParts.of(costToGo)
                                      .map(RiverParts::rivers)
                                      .orElseGet(
                                          () ->
                                              pieces.stream()
                                                  .map(piece -> new Cuts(entries(piece, 0).length))
                                                  .toList()))))
                  .toList());
    }

    @Override
    public Snapshot snapshot() {
      return water;
    }

    @Override
    public Stage stage(Stage stage) {
      return own(stage, water, cases::waterStage);
    }

    @Override
    public Formulation<RiverWater> formulation() {
      return RiverWater.formulation(pieces);
    }

    @Override
    public CutGenerator<RiverWater> generator() {
      return formulation().cutGenerators().get(0);
    }

    @Override
    public Policy policy() {
      return policy;
    }

    private RiverParts parts(int node) {
      return RiverParts.of(whole.costsToGo().get(node)).orElseThrow();
    }

    @Override
    public double[] state(int node, double[] state) {
      RiverParts parts = parts(node);
      return DoubleStream.concat(
              IntStream.range(0, reservoirs).mapToDouble(k -> parts.asVolume(k, state[k])),
              DoubleStream.of(whole.layout().part(state, StateLayout.Part.LAGS)))
          .toArray();
    }

    @Override
    public void learn(int node, double[] state, Tangent mean) {
      int first = 0;
      for (int r = 0; r < pieces.size(); r++) {
        double[] own =
            IntStream.of(entries(pieces.get(r), reservoirs)).mapToDouble(k -> state[k]).toArray();
        offer(
            parts(node).rivers().get(r),
            own,
            mean.slopes()[first],
            Arrays.copyOfRange(mean.slopes(), first + 1, first + 1 + own.length),
            0);
        first += 1 + own.length;
      }
    }
  }
}
