package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Solvers;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.search.Choice;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.inflow.Range;

/**
 * A stage problem while it is built. A method adds the hydro plants and the thermal units as it
 * sees them; demand, deficit, links and the future cost are then added for it.
 */
public final class StageDraft {
  private final Snapshot snapshot;
  private final Stage stage;
  private final Scales scales;
  private final ScaledLp lp;
  private final Terms[][] supply;
  private final List<Choice> choices = new ArrayList<>();

  private final List<UnitState> unitStates = new ArrayList<>();
  private final FutureCost ownCuts;

  public StageDraft(Snapshot snapshot, Stage stage, Scales scales, Solvers solvers) {
    this(snapshot, stage, scales, solvers, new FutureCost(0));
  }

  /** A draft for training, with the cuts on its own cost that it is to add to. */
  public StageDraft(
      Snapshot snapshot, Stage stage, Scales scales, Solvers solvers, FutureCost ownCuts) {
    this.ownCuts = ownCuts;
    this.snapshot = snapshot;
    this.stage = stage;
    this.scales = scales;
    this.lp = solvers.newLp(scales.moneyUnit());
    this.supply = new Terms[snapshot.areas().size()][stage.blocks().size()];
    for (Terms[] area : supply) {
      Arrays.setAll(area, block -> new Terms());
    }
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public Stage stage() {
    return stage;
  }

  public Scales scales() {
    return scales;
  }

  /** Costs in it are those of the whole stage, undiscounted. */
  public ScaledLp lp() {
    return lp;
  }

  /** The power that an area has in a block, in MW. Add to it what a plant generates. */
  public Terms supply(int area, int block) {
    return supply[area][block];
  }

  /** Adds a column of power to an area's supply, priced per MWh, and returns its index. */
  public int addSupply(int area, int block, double minMw, double maxMw, double costPerMwh) {
    double size = maxMw > 0 ? Math.min(maxMw, scales.powerMw()) : scales.powerMw();
    int column = lp.addColumn(minMw, maxMw, costPerMwh * stage.blocks().get(block).hours(), size);
    supply(area, block).add(column, 1);
    return column;
  }

  /** Adds a hydro plant's output in each block, and returns its mean over the stage. */
  public Terms addHydroOutput(HydroPlant plant, double mostMw) {
    var mean = new Terms();
    for (int b = 0; b < stage.blocks().size(); b++) {
      LoadBlock block = stage.blocks().get(b);
      mean.add(
          addSupply(
              plant.area(), b, 0, Math.min(mostMw, block.hydroCapacityMw()[plant.index()]), 0),
          block.share());
    }
    return mean;
  }

  /**
   * Asks that {@code terms >= least}, at the violation cost.
   *
   * @param hm3PerUnit the water that one unit of the terms stands for
   * @return the hm³ that are missed
   */
  public Terms addSoftLimit(Terms terms, double least, double hm3PerUnit) {
    return addSoftLimit(terms, least, hm3PerUnit, snapshot.violationCostPerHm3());
  }

  /** The same at another price for each hm³. */
  public Terms addSoftLimit(Terms terms, double least, double hm3PerUnit, double costPerHm3) {
    int missed = lp.addColumn(0, ScaledLp.INFINITY, costPerHm3 * hm3PerUnit, least);
    lp.addRow(least, Terms.of(missed, 1).add(terms, 1), ScaledLp.INFINITY);
    return Terms.of(missed, hm3PerUnit);
  }

  /**
   * Adds the hm³ of a plant's withdrawal that are not met. There is no term without a withdrawal.
   */
  public Terms addUnmetWithdrawal(HydroLimits limits) {
    double hm3 = limits.withdrawalM3s() * stage.hm3PerM3s();
    return hm3 > 0
        ? Terms.of(lp.addColumn(0, hm3, snapshot.penalties(limits).withdrawal(), hm3), 1)
        : new Terms();
  }

  /**
   * By plant, the inflow below which water may always be added. A limit that moved with past
   * inflows would make the cost non-convex in them, so it is that of the driest past.
   */
  public double[] driestInflowsM3s() {
    return snapshot
        .hydrology()
        .par()
        .map(par -> Stream.of(par.incrementals(stage.index())).mapToDouble(Range::low).toArray())
        .orElseGet(() -> new double[snapshot.hydros().size()]);
  }

  /** Adds a non-convex element for the stage search to settle. */
  public void addChoice(Choice choice) {
    choices.add(choice);
  }

  public List<Choice> choices() {
    return List.copyOf(choices);
  }

  /** The cuts on this stage's cost. The stage is built anew whenever they gain a bend. */
  public FutureCost ownCuts() {
    return ownCuts;
  }

  void addUnitState(UnitState state) {
    unitStates.add(state);
  }

  List<UnitState> unitStates() {
    return unitStates;
  }

  /** The columns that are fixed at the incoming state of the units added so far. */
  public int[] incomingUnitColumns() {
    return unitStates.stream().flatMapToInt(unit -> IntStream.of(unit.incoming)).toArray();
  }
}
