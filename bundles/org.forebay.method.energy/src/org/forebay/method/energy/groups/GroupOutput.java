package org.forebay.method.energy.groups;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.Variable;
import org.forebay.core.stage.Variables;

/**
 * The output and the spill of one group. Its plants share their columns, except that a plant gets
 * its own once an asset reads its variables.
 */
final class GroupOutput {
  /** The shares of the useful volume between which the largest output is taken as straight. */
  private static final double LOW = 0.2;

  private static final double HIGH = 0.8;

  /** Plants with one column for each block, and a row that limits their mean output. */
  private final class Station {
    private final List<HydroPlant> plants;
    private final Terms meanMw;
    private final int row;

    /** The plants that can make no more than their unregulated flow gives. */
    private int[] unregulated = new int[0];

    private double firmMw;
    private boolean isDry;

    Station(List<HydroPlant> plants, Terms meanMw) {
      this.plants = new ArrayList<>(plants);
      this.meanMw = meanMw;
      double size = Math.max(1, plants.stream().mapToDouble(HydroPlant::capacityMw).sum());
      row = lp.addRow(-ScaledLp.INFINITY, meanMw, 0, size);
      plants.forEach(plant -> lp.extendRow(row, store.share().times(-rise(plant))));
      limit();
    }

    void remove(HydroPlant plant) {
      plants.remove(plant);
      lp.extendRow(row, store.share().times(rise(plant)));
      limit();
    }

    private void limit() {
      for (int b = 0; b < meanMw.size(); b++) {
        double[] capacity = draft.stage().blocks().get(b).hydroCapacityMw();
        lp.setColumnBounds(
            meanMw.column(b),
            0,
            plants.stream().mapToDouble(plant -> capacity[plant.index()]).sum());
      }
      unregulated =
          plants.stream()
              .filter(plant -> !flows.isRegulated(plant))
              .mapToInt(HydroPlant::index)
              .toArray();
      firmMw =
          plants.stream()
              .filter(flows::isRegulated)
              .mapToDouble(plant -> mostMw(plant, LOW) - LOW * rise(plant))
              .sum();
    }

    void load() {
      double mw = firmMw;
      for (int i : unregulated) {
        mw += Math.min(ratedMw[i], productivity[i] * flows.unregulatedM3s[i]);
      }
      // Where more is taken than flows, the plants stand still.
      lp.setRowBounds(row, -ScaledLp.INFINITY, Math.max(0, mw));
      isDry = mw < 0;
    }

    void addSlopes(double[] byUnregulated) {
      double dual = isDry ? 0 : lp.dual(row);
      for (int k = 0; dual != 0 && k < unregulated.length; k++) {
        int i = unregulated[k];
        byUnregulated[i] +=
            productivity[i] * flows.unregulatedM3s[i] < ratedMw[i] ? dual * productivity[i] : 0;
      }
    }
  }

  private final StageDraft draft;
  private final ScaledLp lp;
  private final GroupStore store;
  private final RiverFlows flows;

  /** By plant of the case: MW for each m³/s, and the most mean MW at a middling head. */
  private final double[] productivity;

  private final double[] ratedMw;

  private final List<Station> stations = new ArrayList<>();
  private final Map<HydroPlant, Terms> turbinedM3s = new HashMap<>();
  private final Map<HydroPlant, Terms> spilledM3s = new HashMap<>();
  private final int spill;
  private double mostSpillMw = ScaledLp.INFINITY;

  /** The run-of-river plants whose spill is in the group's. */
  private int[] spilling;

  private final List<Consumer<Terms>> outputRows = new ArrayList<>();
  private Consumer<Terms> releaseRow = mw -> {};

  GroupOutput(StageDraft draft, Groups groups, GroupStore store, RiverFlows flows) {
    this.draft = draft;
    this.store = store;
    this.flows = flows;
    lp = draft.lp();
    List<HydroPlant> plants = store.group.plants();
    productivity = new double[draft.snapshot().hydros().size()];
    ratedMw = new double[productivity.length];
    for (HydroPlant plant : plants) {
      ratedMw[plant.index()] = mostMw(plant, (LOW + HIGH) / 2);
      productivity[plant.index()] =
          plant.capacityMw() > 0 ? limits(plant).productionScale() * groups.productivity(plant) : 0;
    }
    var mean = new Terms();
    double capacity = plants.stream().mapToDouble(HydroPlant::capacityMw).sum();
    for (int b = 0; b < draft.stage().blocks().size(); b++) {
      mean.append(
          draft.addSupply(store.group.area(), b, 0, capacity, 0),
          draft.stage().blocks().get(b).share());
    }
    stations.add(new Station(plants, mean));
    double flowMw = sum(plant -> productivity(plant) * draft.scales().flowM3s(plant));
    double spillCost = sum(plant -> spillCost(plant) * draft.scales().flowM3s(plant));
    spill = lp.addColumn(0, ScaledLp.INFINITY, flowMw > 0 ? spillCost / flowMw : 0, flowMw);
    spilling = spilling();
    addSoftLimits();
    plants.forEach(this::offer);
  }

  private double sum(ToDoubleFunction<HydroPlant> figure) {
    return store.group.plants().stream().mapToDouble(figure).sum();
  }

  private HydroLimits limits(HydroPlant plant) {
    return draft.stage().hydros().get(plant.index());
  }

  double productivity(HydroPlant plant) {
    return productivity[plant.index()];
  }

  /** The cost of spilling one m³/s throughout the stage. */
  private double spillCost(HydroPlant plant) {
    return limits(plant).spillCostPerHm3() * draft.stage().hm3PerM3s();
  }

  /** The most mean output of a plant at a share of its useful volume. */
  private double mostMw(HydroPlant plant, double share) {
    double flow = limits(plant).turbineMaxM3s();
    double mw =
        limits(plant).productionScale()
            * plant.production().powerMw(plant.volumeMinHm3() + share * plant.usefulHm3(), flow);
    double capacity =
        draft.stage().blocks().stream()
            .mapToDouble(block -> block.share() * block.hydroCapacityMw()[plant.index()])
            .sum();
    return Math.max(0, Math.min(capacity, mw));
  }

  /** How much that rises from empty to full. It never takes the most below 0. */
  private double rise(HydroPlant plant) {
    return Math.max(
        0,
        Math.min(
            mostMw(plant, LOW) / LOW, (mostMw(plant, HIGH) - mostMw(plant, LOW)) / (HIGH - LOW)));
  }

  private int[] spilling() {
    return store.group.plants().stream()
        .filter(
            plant ->
                !plant.hasStorage() && !spilledM3s.containsKey(plant) && !flows.isDiverted(plant))
        .mapToInt(HydroPlant::index)
        .toArray();
  }

  /** The plants miss their limits in proportion, so a miss costs the mean of their penalties. */
  private void addSoftLimits() {
    ToDoubleFunction<HydroPlant> penalty =
        plant -> draft.snapshot().penalties(limits(plant)).softLimit() * draft.stage().hm3PerM3s();
    double leastMw = sum(plant -> productivity(plant) * limits(plant).turbineMinM3s());
    if (leastMw > 0) {
      double price =
          sum(plant -> penalty.applyAsDouble(plant) * limits(plant).turbineMinM3s()) / leastMw;
      int missed = lp.addColumn(0, ScaledLp.INFINITY, price, leastMw);
      int row =
          lp.addRow(leastMw, stations.get(0).meanMw.times(1).append(missed, 1), ScaledLp.INFINITY);
      outputRows.add(mw -> lp.extendRow(row, mw));
    }
    double factor = sum(this::productivity);
    if (factor > 0
        && store.group.plants().stream()
            .allMatch(plant -> limits(plant).spillMaxM3s().isPresent())) {
      double mostMw = sum(plant -> productivity(plant) * limits(plant).spillMaxM3s().orElseThrow());
      draft.addSoftLimit(Terms.of(spill, -1), -mostMw, 1, sum(penalty) / factor);
    }
  }

  /** The output and the spill so far. */
  Terms releasedMw() {
    return stations.get(0).meanMw.times(1).append(spill, 1);
  }

  /** Has the columns that single plants get later handed on. */
  void onFurtherRelease(Consumer<Terms> row) {
    releaseRow = row;
  }

  private void offer(HydroPlant plant) {
    Variables variables = draft.variables();
    Thing thing = plant.thing();
    // A plant's own columns offer these two anew.
    BiConsumer<Variable, Integer> ofOwnColumns =
        (variable, block) ->
            variables.offer(
                thing,
                variable,
                block,
                () -> {
                  turbined(plant);
                  return variables.read(thing, variable.name(), block);
                });
    IntStream.range(0, draft.stage().blocks().size())
        .forEach(b -> ofOwnColumns.accept(Columns.GENERATION, b));
    ofOwnColumns.accept(Columns.INFLOW, Variable.STAGE);
    variables.offer(thing, Columns.TURBINED, Variable.STAGE, () -> turbined(plant));
    variables.offer(thing, Columns.SPILLED, Variable.STAGE, () -> spilled(plant));
    variables.offer(
        thing,
        Columns.OUTFLOW,
        Variable.STAGE,
        () -> turbined(plant).times(1).add(spilled(plant), 1));
    variables.offer(
        thing,
        Columns.VOLUME,
        Variable.STAGE,
        () -> draft.constant(plant.volumeMinHm3()).add(store.share(), plant.usefulHm3()));
  }

  private Terms turbined(HydroPlant plant) {
    return turbinedM3s.computeIfAbsent(plant, this::separate);
  }

  /** Gives a plant its own output, and returns its turbined flow. */
  private Terms separate(HydroPlant plant) {
    Terms mw = draft.addHydroOutput(plant, ScaledLp.INFINITY);
    stations.get(0).remove(plant);
    stations.add(new Station(List.of(plant), mw));
    releaseRow.accept(mw);
    outputRows.forEach(row -> row.accept(mw));
    return productivity(plant) > 0
        ? mw.times(1 / productivity(plant))
        : Terms.of(
            lp.addColumn(0, limits(plant).turbineMaxM3s(), 0, draft.scales().flowM3s(plant)), 1);
  }

  private Terms spilled(HydroPlant plant) {
    if (!spilledM3s.containsKey(plant)) {
      Terms m3s =
          Terms.of(
              lp.addColumn(0, ScaledLp.INFINITY, spillCost(plant), draft.scales().flowM3s(plant)),
              1);
      spilledM3s.put(plant, m3s);
      releaseRow.accept(m3s.times(productivity(plant)));
      spilling = spilling();
      if (spilledM3s.size() == store.group.plants().size()) {
        mostSpillMw = 0;
      }
    }
    return requireNonNull(spilledM3s.get(plant));
  }

  void load() {
    for (Station station : stations) {
      station.load();
    }
    double lostMw = 0;
    for (int i : spilling) {
      lostMw += Math.max(0, productivity[i] * flows.unregulatedM3s[i] - ratedMw[i]);
    }
    lp.setColumnBounds(spill, lostMw, mostSpillMw);
  }

  /** Adds the last solution's slopes in each plant's unregulated flow. */
  void addSlopes(double[] byUnregulated) {
    for (Station station : stations) {
      station.addSlopes(byUnregulated);
    }
    double price = Math.max(0, lp.reducedCost(spill));
    for (int k = 0; price > 0 && k < spilling.length; k++) {
      int i = spilling[k];
      byUnregulated[i] +=
          productivity[i] * flows.unregulatedM3s[i] > ratedMw[i] ? price * productivity[i] : 0;
    }
  }
}
