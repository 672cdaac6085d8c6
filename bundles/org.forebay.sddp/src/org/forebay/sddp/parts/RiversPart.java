package org.forebay.sddp.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Tangent;

/** The problem of all rivers' parts. Its state is the volumes and the past inflows. */
final class RiversPart implements Part<RiverWater> {
  private final PartCase own;
  private final List<RiverWater.Piece> pieces;
  private final Policy whole;
  private final Policy policy;
  private final int reservoirs;

  RiversPart(PartCase own, List<RiverWater.Piece> pieces, Policy whole) {
    this.own = own;
    this.pieces = pieces;
    this.whole = whole;
    var layout =
        new StateLayout(StateFeature.volumes(own.snapshot()), List.of(), List.of(), whole.lags());
    reservoirs = layout.features().size();
    policy =
        new Policy(
            layout,
            IntStream.range(0, whole.costsToGo().size())
                .mapToObj(node -> CostToGo.of(layout.size(), new RiversAlone(pieces, pools(node))))
                .toList());
  }

  @Override
  public Role role() {
    return Role.RIVERS;
  }

  @Override
  public Snapshot snapshot() {
    return own.snapshot();
  }

  @Override
  public Stage stage(Stage stage) {
    return own.stages().apply(stage);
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

  @Override
  public double[] state(int node, double[] state) {
    double[] inVolumes = RiverParts.of(whole.costsToGo().get(node)).orElseThrow().inVolumes(state);
    return MathArrays.concatenate(
        Arrays.copyOf(inVolumes, reservoirs), whole.layout().part(state, StateLayout.Part.LAGS));
  }

  /** They stay empty at the end of the horizon. */
  @Override
  public List<Cuts> pools(int node) {
    return RiverParts.of(whole.costsToGo().get(node))
        .map(RiverParts::rivers)
        .orElseGet(() -> pieces.stream().map(piece -> new Cuts(piece.entries(0).length)).toList());
  }

  /** A river's penalties are never negative, so only a cut above 0 says anything. */
  @Override
  public List<PoolCut> cuts(double[] state, Tangent mean) {
    List<PoolCut> cuts = new ArrayList<>();
    int first = 0;
    for (int r = 0; r < pieces.size(); r++) {
      double[] at =
          IntStream.of(pieces.get(r).entries(reservoirs)).mapToDouble(k -> state[k]).toArray();
      double value = mean.slopes()[first];
      if (value > 0) {
        double[] slopes = Arrays.copyOfRange(mean.slopes(), first + 1, first + 1 + at.length);
        cuts.add(new PoolCut(r, at, Cut.through(at, value, slopes)));
      }
      first += 1 + at.length;
    }
    return cuts;
  }
}
