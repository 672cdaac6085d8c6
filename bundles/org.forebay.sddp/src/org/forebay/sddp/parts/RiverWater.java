package org.forebay.sddp.parts;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Tangent;

/**
 * All rivers of a stage in one LP, without regard to power. The LP falls apart by river, so one
 * solve gives a cut for each.
 */
final class RiverWater implements Hydraulics {
  /** What training needs of a river. See {@link River#reservoirs} and {@link River#lags}. */
  record Piece(River river, int[] reservoirs, int[] lags) {
    /** Its entries of a state whose past inflows begin at some entry. */
    int[] entries(int firstLag) {
      return IntStream.concat(
              IntStream.of(reservoirs), IntStream.of(lags).map(lag -> firstLag + lag))
          .toArray();
    }
  }

  private final List<Piece> pieces;
  private final ScaledLp lp;
  private final double discount;
  private final WaterBalance water;

  /** By river, the first column of its assets, and then the end of the last river's. */
  private final int[] firstColumns;

  private RiverWater(StageDraft draft, List<Piece> pieces) {
    this.pieces = pieces;
    lp = draft.lp();
    discount = draft.snapshot().discountFactor();
    water =
        WaterBalance.of(
            draft,
            plant ->
                turbines -> {
                  turbines.addPowerMw(0);
                  return turbines.addFlowM3s();
                });
    firstColumns = new int[pieces.size() + 1];
    for (int r = 0; r < pieces.size(); r++) {
      firstColumns[r] = lp.columnCount();
      pieces.get(r).river().rows().forEach(own -> own.component().add(draft, own.row()));
    }
    firstColumns[pieces.size()] = lp.columnCount();
  }

  /**
   * The formulation whose tangents hold, river after river, the river's value and then its slopes
   * in its reservoirs and its lags.
   *
   * @param pieces whose rows have no costs but their penalties
   */
  static Formulation<RiverWater> formulation(List<Piece> pieces) {
    return new Formulation<>() {
      @Override
      public RiverWater build(StageDraft draft) {
        return new RiverWater(draft, pieces);
      }

      @Override
      public boolean boundIsValid(Snapshot snapshot) {
        return true;
      }

      @Override
      public List<CutGenerator<RiverWater>> cutGenerators() {
        return List.of(
            problem ->
                problem.solve(
                    SolveRequest.RELAXATION, solution -> problem.hydraulics().tangents(solution)));
      }
    };
  }

  private Tangent tangents(Subproblem<RiverWater>.Solution solution) {
    double[] volumeSlopes = water.stateSlopes(lp);
    double[] inflowSlopes = water.inflowSlopes();
    double[][] byRiver = new double[pieces.size()][inflowSlopes.length];
    for (int r = 0; r < byRiver.length; r++) {
      for (int plant : pieces.get(r).river().plants()) {
        byRiver[r][plant] = inflowSlopes[plant];
      }
    }
    double[][] lagSlopes = solution.lagSlopesByPart(byRiver);
    DoubleStream.Builder numbers = DoubleStream.builder();
    for (int r = 0; r < byRiver.length; r++) {
      numbers.add(penalties(r) + discount * solution.partCost(r));
      for (int k : pieces.get(r).reservoirs()) {
        numbers.add(volumeSlopes[k]);
      }
      for (int k : pieces.get(r).lags()) {
        numbers.add(lagSlopes[r][k]);
      }
    }
    return new Tangent(solution.result().cost(), numbers.build().toArray());
  }

  private double penalties(int river) {
    double paid = 0;
    for (int plant : pieces.get(river).river().plants()) {
      paid += water.plant(plant).penalties();
    }
    for (int column = firstColumns[river]; column < firstColumns[river + 1]; column++) {
      paid += lp.cost(column) * lp.value(column);
    }
    return paid;
  }

  @Override
  public void load(double[] state, double[] inflowM3s) {
    water.load(state, inflowM3s);
  }

  @Override
  public int[] stateColumns() {
    return water.stateColumns();
  }

  @Override
  public int[] stateRows() {
    return water.stateRows();
  }

  @Override
  public Terms fullness() {
    return water.fullness();
  }
}
