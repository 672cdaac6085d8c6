package org.forebay.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Line;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Switching;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.snapshot.Tranche;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.LpStatus;
import org.forebay.solver.MilpResult;
import org.forebay.solver.Row;
import org.forebay.solver.choice.SolverChoice;

/**
 * The reference model with explicit binaries, as a textbook writes it, for a general MILP solver.
 * It shares no code with the stage problem. Money is in thousands, which such a solver copes with.
 */
public final class TextbookMilp {
  private static final double MONEY = 1000;
  static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final Snapshot snapshot;
  private final LinearProblem problem = new LinearProblem();

  /** A stage's end volumes, and for each plant with a grid the weights on each volume line. */
  private record Outcome(
      int[] volumes, Map<Integer, List<Sum>> lines, int[] on, TextbookAssets assets) {}

  final class Sum {
    private final Map<Integer, Double> terms = new TreeMap<>();

    Sum plus(double factor, int column) {
      terms.merge(column, factor, Double::sum);
      return this;
    }

    Sum plus(double factor, Sum other) {
      other.terms.forEach((column, own) -> plus(factor * own, column));
      return this;
    }

    void within(double lower, double upper) {
      problem.addRow(
          new Row(
              lower,
              upper,
              terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
              terms.values().stream().mapToDouble(Double::doubleValue).toArray()));
    }
  }

  private TextbookMilp(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** One stage under a policy. */
  public static TextbookMilp stage(
      Snapshot snapshot, int t, double[] volumesHm3, int opening, Policy policy) {
    var milp = new TextbookMilp(snapshot);
    Outcome end =
        milp.addStage(
            snapshot.stages().get(t),
            milp.fixed(volumesHm3),
            snapshot.stages().get(t).openings().flowsM3s(opening),
            1,
            new TextbookAssets(milp, snapshot, snapshot.stages().get(t), opening, Map.of()));
    double unit = 100 * MONEY;
    int future = milp.column(0, NO_LIMIT, snapshot.discountFactor() * unit);
    List<Integer> features =
        policy.features().stream().map(feature -> milp.addFeature(feature, end)).toList();
    for (int c = 0; c < policy.costsToGo().get(t).cuts().size(); c++) {
      Cut cut = policy.costsToGo().get(t).cuts().cut(c);
      Sum row = milp.new Sum().plus(1, future);
      for (int k = 0; k < features.size(); k++) {
        row.plus(-cut.slopes()[k] * scale(policy.features().get(k)) / unit, features.get(k));
      }
      row.within(cut.intercept() / unit, NO_LIMIT);
    }
    return milp;
  }

  /** The deterministic equivalent of the whole scenario tree. */
  public static TextbookMilp tree(Snapshot snapshot) {
    var milp = new TextbookMilp(snapshot);
    milp.addSubtree(
        new int[0],
        milp.fixed(
            snapshot.reservoirs().stream().mapToDouble(HydroPlant::volumeInitialHm3).toArray()),
        milp.earlierCommitments(),
        1,
        Map.of());
    return milp;
  }

  /** The incumbent and the proven bound, in the case's money. */
  public MilpResult solve(String solver, double gap) {
    MilpResult result = SolverChoice.of(solver).backends().get(0).solver().solveMilp(problem, gap);
    assertEquals(LpStatus.OPTIMAL, result.status());
    return new MilpResult(
        result.status(), result.objective() * MONEY, result.bound() * MONEY, result.values());
  }

  /** Each unit's switch in the stages before the first, the latest first. */
  private List<int[]> earlierCommitments() {
    return IntStream.range(0, 6)
        .mapToObj(
            back ->
                snapshot.thermals().stream()
                    .map(ThermalUnit::switching)
                    .mapToInt(rules -> rules.initiallyOn() == back < rules.initialStages() ? 1 : 0)
                    .map(on -> column(on, on, 0))
                    .toArray())
        .toList();
  }

  /** A unit that started, or stopped, a few stages ago is still on, or off. */
  private void link(List<int[]> on, double weight) {
    for (ThermalUnit unit : snapshot.thermals()) {
      int j = unit.index();
      Switching rules = unit.switching();
      IntFunction<Sum> started =
          back -> new Sum().plus(1, on.get(back)[j]).plus(-1, on.get(back + 1)[j]);
      started.apply(0).plus(-1, column(0, 1, weight * rules.startupCost())).within(-NO_LIMIT, 0);
      for (int back = 1; back < rules.minUpStages(); back++) {
        started.apply(back).plus(-1, on.get(0)[j]).within(-NO_LIMIT, 0);
      }
      for (int back = 1; back < rules.minDownStages(); back++) {
        started.apply(back).plus(-1, on.get(0)[j]).within(-1, NO_LIMIT);
      }
    }
  }

  private void addSubtree(
      int[] before, int[] volumes, List<int[]> earlier, double weight, Map<Thing, Integer> stores) {
    int t = before.length;
    Stage stage = snapshot.stages().get(t);
    for (int opening = 0; opening < stage.openings().count(); opening++) {
      double own = weight * stage.openings().probability(opening);
      int[] path = IntStream.concat(IntStream.of(before), IntStream.of(opening)).toArray();
      Outcome end =
          addStage(
              stage.under(stage.conditions().inOpening(opening)),
              volumes,
              snapshot
                  .hydrology()
                  .process()
                  .map(process -> process.series(path)[t])
                  .orElse(stage.openings().flowsM3s(opening)),
              own,
              new TextbookAssets(this, snapshot, stage, opening, stores));
      List<int[]> on = Stream.concat(Stream.<int[]>of(end.on()), earlier.stream()).toList();
      link(on, own);
      if (t + 1 < snapshot.stages().size()) {
        addSubtree(path, end.volumes(), on, own * snapshot.discountFactor(), end.assets().stores());
      } else {
        end.assets().addEndValue(own * snapshot.discountFactor());
      }
    }
  }

  private int[] fixed(double[] volumesHm3) {
    PrimitiveIterator.OfDouble next = DoubleStream.of(volumesHm3).iterator();
    return snapshot.hydros().stream()
        .mapToDouble(plant -> plant.hasStorage() ? next.nextDouble() : plant.volumeMinHm3())
        .mapToObj(volume -> column(volume, volume, 0))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  int column(double lower, double upper, double cost) {
    return problem.addColumn(lower, upper, cost / MONEY);
  }

  private int binary() {
    int column = column(0, 1, 0);
    problem.markInteger(column);
    return column;
  }

  private static double scale(StateFeature feature) {
    return feature.isVolume() ? 1 : 1000;
  }

  private int addFeature(StateFeature feature, Outcome end) {
    if (feature.isVolume()) {
      return end.volumes()[feature.hydro()];
    }
    int column = column(-NO_LIMIT, NO_LIMIT, 0);
    HydroPlant plant = snapshot.hydros().get(feature.hydro());
    Sum row = new Sum().plus(-scale(feature), column);
    double offset = 0;
    if (plant.grid().isPresent()) {
      for (int n = 0; n < plant.grid().get().volumeCount(); n++) {
        row.plus(
            feature.shape().at(plant.grid().get().volumeHm3(n)),
            end.lines().get(plant.index()).get(n));
      }
    } else {
      row.plus(feature.shape().slope(0), end.volumes()[plant.index()]);
      offset = feature.shape().slope(0) * feature.shape().x(0) - feature.shape().y(0);
    }
    row.within(offset, offset);
    return column;
  }

  private Outcome addStage(
      Stage stage, int[] before, double[] inflowsM3s, double weight, TextbookAssets assets) {
    List<List<Sum>> supply =
        stage.blocks().stream()
            .map(block -> Stream.generate(() -> new Sum()).limit(snapshot.areas().size()).toList())
            .toList();
    List<Sum> water = Stream.generate(() -> new Sum()).limit(before.length).toList();
    var end =
        new Outcome(
            new int[before.length], new HashMap<>(), new int[snapshot.thermals().size()], assets);
    for (HydroPlant plant : snapshot.hydros()) {
      addPlant(stage, plant, weight, supply, water, end);
    }
    assets.add(weight, supply, water);
    for (HydroPlant plant : snapshot.hydros()) {
      int i = plant.index();
      HydroLimits limits = stage.hydros().get(i);
      double inflow = 0.0036 * stage.hours() * inflowsM3s[i];
      assets.name(plant.thing(), "inflow_m3s", new Sum().plus(inflowsM3s[i], column(1, 1, 0)));
      double withdrawn = 0.0036 * stage.hours() * limits.withdrawalM3s();
      if (withdrawn > 0) {
        water
            .get(i)
            .plus(-1, column(0, withdrawn, weight * snapshot.penalties(limits).withdrawal()));
      }
      double rest =
          inflow
              - withdrawn
              - limits.evaporationHm3()
              + limits.evaporationSlope() * plant.volumeMinHm3();
      water
          .get(i)
          .plus(1 + limits.evaporationSlope(), end.volumes()[i])
          .plus(-1, before[i])
          .plus(
              -1,
              column(
                  0,
                  snapshot.hydrology().process().isPresent()
                      ? NO_LIMIT
                      : Math.max(0, -inflow) + Math.max(0, limits.evaporationHm3()),
                  weight * snapshot.penalties(limits).addedWater()))
          .within(rest, rest);
    }
    snapshot
        .thermals()
        .forEach(unit -> end.on()[unit.index()] = addThermal(stage, unit, weight, supply, assets));
    for (int b = 0; b < supply.size(); b++) {
      addDemand(stage.blocks().get(b), b, weight, supply.get(b), assets);
    }
    assets.addOrders();
    assets.addConstraints(weight);
    return end;
  }

  private void addPlant(
      Stage stage,
      HydroPlant plant,
      double weight,
      List<List<Sum>> supply,
      List<Sum> water,
      Outcome end) {
    HydroLimits limits = stage.hydros().get(plant.index());
    double c = 0.0036 * stage.hours();
    double penalty = weight * snapshot.violationCostPerHm3();
    int volume = column(plant.volumeMinHm3(), limits.ceilingHm3(), 0);
    int flow = column(0, limits.turbineMaxM3s(), 0);
    int spill = column(0, NO_LIMIT, weight * c * limits.spillCostPerHm3());
    Sum outflow = new Sum().plus(1, flow).plus(1, spill);
    limits
        .spillMaxM3s()
        .ifPresent(
            most ->
                new Sum()
                    .plus(1, spill)
                    .plus(-1, column(0, NO_LIMIT, penalty * c))
                    .within(-NO_LIMIT, most));
    end.assets().name(plant.thing(), "volume_hm3", new Sum().plus(1, volume));
    end.assets().name(plant.thing(), "turbined_m3s", new Sum().plus(1, flow));
    end.assets().name(plant.thing(), "outflow_m3s", outflow);
    end.volumes()[plant.index()] = volume;
    water.get(plant.index()).plus(c, outflow);
    if (plant.downstream() >= 0) {
      water.get(plant.downstream()).plus(-c, outflow);
    }
    new Sum()
        .plus(1, volume)
        .plus(1, column(0, NO_LIMIT, penalty))
        .within(limits.floorHm3(), NO_LIMIT);
    new Sum()
        .plus(1, flow)
        .plus(1, column(0, NO_LIMIT, penalty * c))
        .within(limits.turbineMinM3s(), NO_LIMIT);
    new Sum()
        .plus(1, outflow)
        .plus(1, column(0, NO_LIMIT, penalty * c))
        .within(limits.outflowMinM3s(), NO_LIMIT);
    var power = new Sum();
    for (int b = 0; b < supply.size(); b++) {
      int output = column(0, stage.blocks().get(b).hydroCapacityMw()[plant.index()], 0);
      supply.get(b).get(plant.area()).plus(1, output);
      power.plus(stage.blocks().get(b).share(), output);
      end.assets().name(plant.thing(), "generation_mw", new Sum().plus(1, output));
    }
    if (plant.grid().isPresent()) {
      end.lines().put(plant.index(), addGrid(plant.grid().get(), volume, flow, power));
    } else {
      power.plus(-plant.meanFactor(), flow).within(0, 0);
    }
  }

  private List<Sum> addGrid(ProductionGrid grid, int volume, int flow, Sum power) {
    List<Sum> byVolume = Stream.generate(() -> new Sum()).limit(grid.volumeCount()).toList();
    List<Sum> byFlow = Stream.generate(() -> new Sum()).limit(grid.flowCount()).toList();
    var total = new Sum();
    Sum volumes = new Sum().plus(-1, volume);
    Sum flows = new Sum().plus(-1, flow);
    for (int n = 0; n < grid.volumeCount(); n++) {
      for (int m = 0; m < grid.flowCount(); m++) {
        int gamma = column(0, 1, 0);
        Stream.of(total, byVolume.get(n), byFlow.get(m)).forEach(sum -> sum.plus(1, gamma));
        volumes.plus(grid.volumeHm3(n), gamma);
        flows.plus(grid.flowM3s(m), gamma);
        power.plus(-grid.nodeMw(n, m), gamma);
      }
    }
    total.within(1, 1);
    volumes.within(0, 0);
    flows.within(0, 0);
    power.within(-NO_LIMIT, 0);
    Stream.of(byVolume, byFlow).filter(lines -> lines.size() > 1).forEach(this::keepToOneInterval);
    return byVolume;
  }

  private void keepToOneInterval(List<Sum> lines) {
    List<Sum> rows = lines.stream().map(line -> new Sum().plus(1, line)).toList();
    var chosen = new Sum();
    for (int k = 0; k + 1 < lines.size(); k++) {
      int interval = binary();
      chosen.plus(1, interval);
      rows.get(k).plus(-1, interval);
      rows.get(k + 1).plus(-1, interval);
    }
    chosen.within(1, 1);
    rows.forEach(row -> row.within(-NO_LIMIT, 0));
  }

  private int addThermal(
      Stage stage, ThermalUnit unit, double weight, List<List<Sum>> supply, TextbookAssets assets) {
    int on = unit.commitment() ? binary() : column(1, 1, 0);
    for (int b = 0; b < supply.size(); b++) {
      LoadBlock block = stage.blocks().get(b);
      ThermalLimits limits = block.thermals().get(unit.index());
      var output = new Sum();
      limits
          .tranches()
          .forEach(
              tranche ->
                  output.plus(
                      1, column(0, tranche.mw(), weight * block.hours() * tranche.costPerMwh())));
      supply.get(b).get(unit.area()).plus(1, output);
      assets.name(unit.thing(), "generation_mw", output);
      new Sum().plus(1, output).plus(-limits.minMw(), on).within(0, NO_LIMIT);
      new Sum().plus(1, output).plus(-limits.maxMw(), on).within(-NO_LIMIT, 0);
    }
    return on;
  }

  private void addDemand(
      LoadBlock block, int b, double weight, List<Sum> supply, TextbookAssets assets) {
    double hours = weight * block.hours();
    for (Line link : snapshot.links()) {
      int flow =
          column(
              0,
              block.links().get(link.index()).maxMw(),
              hours * block.links().get(link.index()).costPerMwh());
      supply.get(link.from()).plus(-1, flow);
      supply.get(link.to()).plus(1 - block.links().get(link.index()).lossShare(), flow);
      assets.name(link.thing(), "flow_mw", new Sum().plus(1, flow));
    }
    for (int a = 0; a < supply.size(); a++) {
      var shed = new Sum();
      for (Tranche tier : block.deficit().get(a)) {
        shed.plus(1, column(0, tier.mw(), hours * tier.costPerMwh()));
      }
      supply.get(a).plus(1, shed);
      if (!snapshot.assets().isEmpty()) {
        shed.within(0, block.demandMw()[a] + assets.firmSalesMw(a, b));
      }
      supply
          .get(a)
          .plus(-1, column(0, NO_LIMIT, hours * snapshot.surplusCostPerMwh()))
          .within(block.demandMw()[a], block.demandMw()[a]);
    }
  }
}
