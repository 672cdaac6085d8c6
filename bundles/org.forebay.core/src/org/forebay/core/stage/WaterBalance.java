package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Thing;
import org.forebay.inflow.Range;

/**
 * The hydro plants with their water rows. The state is the reservoirs' volumes.
 *
 * <p>Each row has a column for its imbalance, normally fixed at zero. Freeing it at a price moves
 * the row into the objective without touching the matrix, so the basis survives.
 */
public final class WaterBalance implements Hydraulics {
  /** The result table of the plants whose output by block another component reads. */
  private static final String BY_BLOCK = "hydro_blocks";

  private final Snapshot snapshot;
  private final ScaledLp lp;
  private final double hm3PerM3s;
  private final List<PlantColumns> plants;

  /** By plant, the hm³ that reach it apart from its inflow and the plants above. */
  private final List<Terms> brought;

  private final int[] rows;
  private final int[] imbalances;
  private final int[] stateColumns;
  private final int[] stateRows;
  private final double[] driestM3s;

  /** By plant, the highest natural inflow after any past. Empty where the past does not matter. */
  private final Optional<double[]> wettestM3s;

  private final List<BiConsumer<double[], double[]>> loaders = new ArrayList<>();
  private int[] featureColumns;
  private double[] inflowM3s;

  /**
   * Adds the plants.
   *
   * @deprecated Use {@link #of}.
   */
  @Deprecated(since = "1.2")
  public WaterBalance(StageDraft draft, Function<HydroPlant, Turbines> turbines) {
    this(
        draft,
        draft.snapshot().hydros().stream().map(plant -> turbines.apply(plant).model()).toList());
  }

  /**
   * The second function gives further hm³ that a plant receives.
   *
   * @deprecated Use {@link #of} and {@link #receive}.
   */
  @Deprecated(since = "1.2")
  public WaterBalance(
      StageDraft draft,
      Function<HydroPlant, Turbines> turbines,
      Function<HydroPlant, Terms> received) {
    this(draft, turbines);
    snapshot.hydros().forEach(plant -> receive(plant.index(), received.apply(plant)));
  }

  private WaterBalance(StageDraft draft, List<ProductionModel> production) {
    snapshot = draft.snapshot();
    lp = draft.lp();
    hm3PerM3s = draft.stage().hm3PerM3s();
    plants =
        snapshot.hydros().stream()
            .map(plant -> new PlantColumns(draft, plant, production.get(plant.index())))
            .toList();
    brought = plants.stream().map(plant -> new Terms()).toList();
    driestM3s = draft.driestInflowsM3s();
    wettestM3s =
        snapshot
            .hydrology()
            .process()
            .map(
                process ->
                    snapshot.accumulate(
                        Stream.of(process.incrementals(draft.stage().index()))
                            .mapToDouble(Range::high)
                            .toArray()));
    rows = new int[plants.size()];
    imbalances = new int[plants.size()];
    inflowM3s = new double[plants.size()];
    for (PlantColumns columns : plants) {
      int i = columns.plant.index();
      imbalances[i] =
          lp.addColumn(
              0,
              0,
              0,
              Math.max(
                  columns.plant.usefulHm3(), hm3PerM3s * draft.scales().flowM3s(columns.plant)));
      Terms terms =
          Terms.of(imbalances[i], 1)
              .add(columns.volume, 1 + columns.limits.evaporationSlope())
              .add(columns.outflow, hm3PerM3s)
              .add(columns.added, -1)
              .add(columns.unmetWithdrawal, -1);
      snapshot
          .directlyUpstream(columns.plant)
          .forEach(above -> terms.add(plants.get(above.index()).outflow, -hm3PerM3s));
      rows[i] = lp.addRow(0, terms, 0);
    }
    stateColumns =
        snapshot.reservoirs().stream()
            .mapToInt(plant -> plants.get(plant.index()).volume.column(0))
            .toArray();
    stateRows = snapshot.reservoirs().stream().mapToInt(plant -> rows[plant.index()]).toArray();
    featureColumns = stateColumns;
    publish(draft);
    draft.setWaterRows(this);
  }

  /** Adds the hydro plants to a stage, each with a model of its production. */
  public static WaterBalance of(
      StageDraft draft, Function<HydroPlant, ProductionModel> production) {
    return new WaterBalance(draft, draft.snapshot().hydros().stream().map(production).toList());
  }

  /** Only a plant's capacity may have fallen. See {@link Component#costsNoLess}. */
  static boolean costsNoLess(StageChange change) {
    return change.before().hydros().equals(change.after().hydros())
        && change.allBlocks(
            (before, after) ->
                IntStream.range(0, before.hydroCapacityMw().length)
                    .allMatch(i -> after.hydroCapacityMw()[i] <= before.hydroCapacityMw()[i]));
  }

  private void publish(StageDraft draft) {
    draft
        .variables()
        .head(
            Thing.HYDROS,
            "hydro",
            Columns.INFLOW,
            Columns.VOLUME,
            Columns.TURBINED,
            Columns.SPILLED,
            Columns.MEAN_GENERATION,
            Columns.WATER_VALUE,
            Columns.EVAPORATED,
            Columns.ADDED);
    draft.variables().head(Columns.VIOLATIONS, "hydro", Columns.KIND, Columns.VIOLATION);
    for (PlantColumns columns : plants) {
      int i = columns.plant.index();
      columns.publish(draft, () -> inflowM3s[i], () -> -lp.dual(rows[i]));
    }
    List<PlantColumns> read =
        plants.stream()
            .filter(
                columns ->
                    draft
                        .snapshot()
                        .assets()
                        .survey()
                        .isRead(columns.plant.thing(), Columns.GENERATION.name()))
            .toList();
    if (!read.isEmpty()) {
      draft.variables().head(BY_BLOCK, "hydro", Columns.GENERATION);
    }
    for (PlantColumns columns : read) {
      var thing = new Thing(BY_BLOCK, columns.plant.index(), columns.plant.name());
      IntStream.range(0, draft.stage().blocks().size())
          .forEach(
              b ->
                  draft.variables().report(thing, Columns.GENERATION, b, () -> columns.blockMw(b)));
    }
  }

  @Override
  public void receive(int plant, Terms hm3) {
    brought.get(plant).add(hm3, 1);
    lp.extendRow(rows[plant], hm3.times(-1));
  }

  /** Makes cuts read these functions of the volumes instead of the volumes themselves. */
  public void useFeatures(List<StateFeature> features) {
    featureColumns = features.stream().mapToInt(this::addFeature).toArray();
  }

  private int addFeature(StateFeature feature) {
    PlantColumns columns = plants.get(feature.hydro());
    if (feature.isVolume()) {
      return columns.volume.column(0);
    }
    if (!feature.isStraight()) {
      return columns.choice.orElseThrow().addFeature(feature);
    }
    PiecewiseLinear line = feature.shape();
    int column =
        lp.addColumn(
            -ScaledLp.INFINITY, ScaledLp.INFINITY, 0, feature.highest() - feature.lowest());
    double offset = line.y(0) - line.slope(0) * line.x(0);
    lp.addRow(offset, Terms.of(column, 1).add(columns.volume, -line.slope(0)), offset);
    return column;
  }

  @Override
  public void load(double[] volumesHm3, double[] inflows) {
    inflowM3s = inflows;
    int next = 0;
    for (int i = 0; i < rows.length; i++) {
      PlantColumns columns = plants.get(i);
      double inflowHm3 = hm3PerM3s * inflows[i];
      double water =
          inflowHm3 - columns.limits.evaporationHm3() - hm3PerM3s * columns.limits.withdrawalM3s();
      if (columns.plant.hasStorage()) {
        water +=
            volumesHm3[next++] + columns.limits.evaporationSlope() * columns.plant.volumeMinHm3();
      }
      lp.setRowBounds(rows[i], water, water);
      lp.setColumnBounds(columns.added, 0, mostAddedHm3(i));
    }
    loaders.forEach(loader -> loader.accept(volumesHm3, inflows));
  }

  /** Has something done with the volumes and inflows whenever they are loaded. */
  void onLoad(BiConsumer<double[], double[]> loader) {
    loaders.add(loader);
  }

  private double mostAddedHm3(int plant) {
    return plants
        .get(plant)
        .limits
        .mostAddedHm3(hm3PerM3s * Math.min(driestM3s[plant], inflowM3s[plant]));
  }

  @Override
  public int[] stateColumns() {
    return stateColumns;
  }

  @Override
  public int[] stateRows() {
    return stateRows;
  }

  @Override
  public int[] featureColumns() {
    return featureColumns;
  }

  @Override
  public double[] inflowSlopes() {
    return inflowSlopes(prices());
  }

  /** What prices of the rows are for each m³/s. */
  public double[] inflowSlopes(double[] prices) {
    return DoubleStream.of(prices).map(price -> price * hm3PerM3s).toArray();
  }

  @Override
  public Terms fullness() {
    var terms = new Terms();
    snapshot
        .reservoirs()
        .forEach(plant -> terms.add(plants.get(plant.index()).volume, 1 / plant.usefulHm3()));
    return terms;
  }

  /** The hm³ that a plant has {@linkplain #receive received} so far. */
  Terms received(int plant) {
    return brought.get(plant).times(1);
  }

  public PlantColumns plant(int index) {
    return plants.get(index);
  }

  /** By plant, the rate at which the cost rises with one more hm³: minus the water value. */
  public double[] prices() {
    return IntStream.of(rows).mapToDouble(lp::dual).toArray();
  }

  /**
   * Replaces the water rows by a price on each plant's imbalance, until {@link #enforceRows}. Spill
   * is then bounded by the most water that could reach the plant from any state under the loaded
   * opening.
   */
  public void relaxRows(double[] prices) {
    double[] mostHm3 = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      PlantColumns columns = plants.get(i);
      double inflowHm3 = wettestM3s.isPresent() ? 0 : hm3PerM3s * inflowM3s[i];
      double leastLoss =
          Math.min(
              columns.limits.evaporationHm3(),
              columns.limits.evaporatedHm3(columns.plant.usefulHm3()));
      mostHm3[i] =
          columns.plant.usefulHm3()
              + inflowHm3
              + mostAddedHm3(i)
              + Math.max(0, -lp.lowest(brought.get(i).times(-1)))
              - leastLoss
              + hm3PerM3s * Math.max(0, -columns.limits.withdrawalM3s());
    }
    mostHm3 = snapshot.accumulate(mostHm3);
    for (int i = 0; i < rows.length; i++) {
      double most = mostHm3[i] + (wettestM3s.isPresent() ? hm3PerM3s * wettestM3s.get()[i] : 0);
      lp.setColumnBounds(plants.get(i).spill, 0, Math.max(0, most) / hm3PerM3s);
      lp.setColumnBounds(imbalances[i], -ScaledLp.INFINITY, ScaledLp.INFINITY);
      lp.setCost(imbalances[i], prices[i]);
    }
  }

  /**
   * Lets each plant's inflow move within a range of m³/s, at the price of its row, until {@link
   * #enforceRows}.
   */
  public void relaxInflows(double[] prices, Range[] leewayM3s) {
    for (int i = 0; i < rows.length; i++) {
      lp.setColumnBounds(
          imbalances[i], -hm3PerM3s * leewayM3s[i].high(), -hm3PerM3s * leewayM3s[i].low());
      lp.setCost(imbalances[i], prices[i]);
    }
  }

  /** By plant, the water that arrives less the water that is used, while the rows are relaxed. */
  public double[] imbalancesHm3() {
    return IntStream.of(imbalances).mapToDouble(lp::value).toArray();
  }

  public void enforceRows() {
    for (int i = 0; i < rows.length; i++) {
      lp.setColumnBounds(plants.get(i).spill, 0, ScaledLp.INFINITY);
      lp.setColumnBounds(imbalances[i], 0, 0);
      lp.setCost(imbalances[i], 0);
    }
  }
}
