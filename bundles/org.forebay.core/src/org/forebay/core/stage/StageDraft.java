package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Solvers;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.search.Choice;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.core.snapshot.Thing;
import org.forebay.inflow.Range;

/**
 * A stage problem while its {@linkplain Component components} build it. They add columns and rows,
 * put their terms into the balances of power and water, and publish their variables. The {@link
 * Assembler} then closes the balances.
 */
public final class StageDraft {
  private final Snapshot snapshot;
  private final Stage stage;
  private final Scales scales;
  private final ScaledLp lp;
  private final Terms[][] supply;
  private final List<Choice> choices = new ArrayList<>();

  private final Terms[] water;
  private final Figure[][] firmLoad;
  private final Variables variables;
  private final Terms endValue = new Terms();
  private final CopyConstraints copies;
  private final KnownInflows inflows;
  private final List<IntConsumer> adjusters = new ArrayList<>();
  private final List<LazyRow> lazyRows = new ArrayList<>();
  private final List<RowFamily> rowFamilies = new ArrayList<>();
  private Optional<Hydraulics> waterRows = Optional.empty();
  private final CostToGo incomingCostToGo;

  public StageDraft(Snapshot snapshot, Stage stage, Scales scales, Solvers solvers) {
    this(snapshot, stage, scales, solvers, new CostToGo(0));
  }

  /**
   * A draft for training.
   *
   * @deprecated Give a {@link CostToGo}.
   */
  @Deprecated(since = "1.3")
  public StageDraft(
      Snapshot snapshot, Stage stage, Scales scales, Solvers solvers, FutureCost ownCuts) {
    this(snapshot, stage, scales, solvers, ownCuts.costToGo());
  }

  /**
   * A draft for training, with the cost-to-go of the node before, which its solutions are to give
   * cuts for.
   */
  public StageDraft(
      Snapshot snapshot, Stage stage, Scales scales, Solvers solvers, CostToGo incomingCostToGo) {
    this.incomingCostToGo = incomingCostToGo;
    this.snapshot = snapshot;
    this.stage = stage;
    this.scales = scales;
    this.lp = solvers.newLp(scales.moneyUnit());
    this.supply = new Terms[snapshot.areas().size()][stage.blocks().size()];
    for (Terms[] area : supply) {
      Arrays.setAll(area, block -> new Terms());
    }
    this.water = snapshot.hydros().stream().map(plant -> new Terms()).toArray(Terms[]::new);
    this.firmLoad = new Figure[supply.length][stage.blocks().size()];
    for (Figure[] area : firmLoad) {
      Arrays.fill(area, Figure.ZERO);
    }
    this.variables = new Variables(lp, snapshot, stage);
    this.copies = new CopyConstraints(lp);
    this.inflows = new KnownInflows(lp);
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

  /**
   * The hm³ that a plant's reservoir gains in the stage. Add to it what an asset brings or takes.
   */
  public Terms water(int plant) {
    return water[plant];
  }

  /** Tells of load that an asset cannot do without, which may be shed like demand. */
  public void addFirmLoad(int area, int block, Figure mw) {
    firmLoad[area][block] = firmLoad[area][block].with(mw, Double::sum);
  }

  public Variables variables() {
    return variables;
  }

  /** Adds a column whose bounds and cost may differ by condition, and returns its index. */
  public int addColumn(Figure lower, Figure upper, Figure cost, double size) {
    int usual = Conditions.USUAL;
    int column = lp.addColumn(lower.at(usual), upper.at(usual), cost.at(usual), size);
    ScaledLp own = lp;
    if (lower.varies() || upper.varies()) {
      onCondition(
          condition -> own.setColumnBounds(column, lower.at(condition), upper.at(condition)));
    }
    if (cost.varies()) {
      onCondition(condition -> own.setCost(column, cost.at(condition)));
    }
    return column;
  }

  /** Adds a row whose bounds may differ by condition, and returns its index. */
  public int addRow(Figure lower, Terms terms, Figure upper) {
    int row = lp.addRow(lower.at(Conditions.USUAL), terms, upper.at(Conditions.USUAL));
    ScaledLp own = lp;
    if (lower.varies() || upper.varies()) {
      onCondition(condition -> own.setRowBounds(row, lower.at(condition), upper.at(condition)));
    }
    return row;
  }

  /**
   * Has something done whenever the problem is loaded, with the {@linkplain Conditions condition}
   * that it is loaded for.
   */
  public void onCondition(IntConsumer adjuster) {
    adjusters.add(adjuster);
  }

  /** An expression that has one value, through a column that is fixed at it. */
  public Terms constant(double value) {
    return Terms.of(lp.addColumn(1, 1, 0, 1), value);
  }

  /** A figure's value under whichever condition is loaded, to report. */
  public DoubleSupplier loaded(Figure figure) {
    double[] value = {figure.at(Conditions.USUAL)};
    if (figure.varies()) {
      onCondition(condition -> value[0] = figure.at(condition));
    }
    return () -> value[0];
  }

  /** Asks that {@code terms >= least}, with a row only once a solution needs it. */
  public LazyRow addLazyRow(Figure least, Terms terms) {
    var row = new LazyRow(least, terms, lp.size(terms));
    lazyRows.add(row);
    return row;
  }

  /** Adds rows that are too many to list, of which each solution needs few. */
  public void addRowFamily(RowFamily family) {
    rowFamilies.add(family);
  }

  /** Adds a state with its range in this stage, and publishes its value at the stage's end. */
  public StateColumns addState(
      Thing thing, Variable variable, double lowest, double highest, double initial) {
    StateColumns columns =
        addState(
            new StateVariable(thing, variable.name(), variable.unit(), lowest, highest, initial));
    variables.publish(thing, variable, Terms.of(columns.outgoing(), 1));
    return columns;
  }

  /** Adds a state with its range in this stage, and keeps it out of the results. */
  public StateColumns addState(StateVariable own) {
    double lowest = own.lowest();
    double highest = own.highest();
    if (!(lowest <= highest && Double.isFinite(highest - lowest + own.initial()))) {
      throw new IllegalArgumentException(
          "%s of %s needs a finite range and initial value."
              .formatted(own.variable(), own.thing().name()));
    }
    StateVariable whole =
        snapshot.assets().survey().states().stream().filter(own::isSameAs).findFirst().orElse(own);
    double size = Math.max(Math.abs(whole.lowest()), Math.abs(whole.highest()));
    var columns =
        new StateColumns(lp.addColumn(0, 0, 0, size), lp.addColumn(lowest, highest, 0, size));
    copies.add(whole, columns, (state, place) -> state[place]);
    return columns;
  }

  /** Adds a column of power to an area's supply, with limits and a price by condition. */
  public int addSupply(int area, int block, Figure minMw, Figure maxMw, Figure costPerMwh) {
    int column = addPower(block, minMw, maxMw, costPerMwh);
    supply(area, block).add(column, 1);
    return column;
  }

  /** Adds a column of power that is in no balance yet, priced per MWh, and returns its index. */
  public int addPower(int block, Figure minMw, Figure maxMw, Figure costPerMwh) {
    return addColumn(
        minMw,
        maxMw,
        costPerMwh.times(stage.blocks().get(block).hours()),
        powerSize(maxMw.highest()));
  }

  private double powerSize(double maxMw) {
    return maxMw > 0 ? Math.min(maxMw, scales.powerMw()) : scales.powerMw();
  }

  /** Adds a column of power to an area's supply, priced per MWh, and returns its index. */
  public int addSupply(int area, int block, double minMw, double maxMw, double costPerMwh) {
    int column =
        lp.addColumn(
            minMw, maxMw, costPerMwh * stage.blocks().get(block).hours(), powerSize(maxMw));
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
      Terms output = Terms.of(mean.column(b), 1);
      variables.offer(plant.thing(), Columns.GENERATION, b, () -> output);
    }
    variables.offer(
        plant.thing(),
        Columns.INFLOW,
        Variable.STAGE,
        () -> inflows.terms(plant.index(), scales.flowM3s(plant)));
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
    int missed = lp.addColumn(0, ScaledLp.INFINITY, costPerHm3 * hm3PerUnit, Math.abs(least));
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
        .process()
        .map(
            process ->
                Stream.of(process.incrementals(stage.index())).mapToDouble(Range::low).toArray())
        .orElseGet(() -> new double[snapshot.hydros().size()]);
  }

  /**
   * Does nothing.
   *
   * @deprecated A subproblem reads all that its {@link CostToGo} holds.
   */
  @Deprecated(since = "1.3")
  public void readOpeningCuts(double[] probabilities) {}

  /** Adds a non-convex element for the stage search to settle. */
  public void addChoice(Choice choice) {
    choices.add(choice);
  }

  public List<Choice> choices() {
    return List.copyOf(choices);
  }

  /**
   * The cost-to-go of the node before. The stage is built anew whenever its {@link
   * CostToGo#revision} rises.
   */
  public CostToGo incomingCostToGo() {
    return incomingCostToGo;
  }

  /**
   * The cuts on this stage's cost.
   *
   * @deprecated Use {@link #incomingCostToGo}.
   */
  @Deprecated(since = "1.3")
  public FutureCost ownCuts() {
    return new FutureCost(incomingCostToGo);
  }

  /** The states besides the reservoirs'. Components that come later add theirs to it. */
  public CopyConstraints copies() {
    return copies;
  }

  /**
   * The columns that are fixed at the incoming state of the units added so far.
   *
   * @deprecated Use {@link #copies}, which covers the assets' states too.
   */
  @Deprecated(since = "1.2")
  public int[] incomingUnitColumns() {
    return copies.incomingColumns();
  }

  /** The stage with all its conditions, of which this draft's may be one. */
  Stage wholeStage() {
    Stage whole = snapshot.stages().get(stage.index());
    return whole.conditions().stages().stream().anyMatch(each -> each == stage) ? whole : stage;
  }

  Figure firmLoad(int area, int block) {
    return firmLoad[area][block];
  }

  /** The part of the objective that is the value at the end of the horizon. */
  Terms endValue() {
    return endValue;
  }

  KnownInflows inflows() {
    return inflows;
  }

  List<IntConsumer> adjusters() {
    return List.copyOf(adjusters);
  }

  List<RowFamily> rowFamilies() {
    return List.copyOf(rowFamilies);
  }

  List<LazyRow> lazyRows() {
    return List.copyOf(lazyRows);
  }

  /**
   * Names who holds the water rows, for a method that wraps them and does not pass the assets'
   * water on.
   */
  void setWaterRows(Hydraulics holder) {
    waterRows = Optional.of(holder);
  }

  Optional<Hydraulics> waterRows() {
    return waterRows;
  }
}
