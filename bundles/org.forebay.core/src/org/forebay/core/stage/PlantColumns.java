package org.forebay.core.stage;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Penalties;
import org.forebay.core.snapshot.Thing;

/** One hydro plant's columns and limits, in water. */
public final class PlantColumns {
  /** Less than this share of a plant's water in a stage is rounding, not a violation. */
  private static final double NEGLIGIBLE = 1e-9;

  final HydroPlant plant;
  final HydroLimits limits;

  /** The end-of-stage volume. It has no term where the plant has no storage. */
  final Terms volume = new Terms();

  final Terms outflow;
  final int spill;
  final int added;
  final Terms unmetWithdrawal;
  final Optional<GridChoice> choice;

  private final ScaledLp lp;

  /** Whether flow that the turbines pass idly may be told as spill. */
  private final boolean idleIsSpill;

  private final Terms power;
  private final Terms turbined;
  private final Map<Violation, Terms> missed = new EnumMap<>(Violation.class);

  PlantColumns(StageDraft draft, HydroPlant plant, ProductionModel production) {
    this.plant = plant;
    lp = draft.lp();
    limits = draft.stage().hydros().get(plant.index());
    double hm3 = draft.stage().hm3PerM3s();
    double size = draft.scales().flowM3s(plant);
    if (plant.hasStorage()) {
      volume.add(lp.addColumn(plant.volumeMinHm3(), limits.ceilingHm3(), 0, plant.usefulHm3()), 1);
    }
    spill = lp.addColumn(0, ScaledLp.INFINITY, limits.spillCostPerHm3() * hm3, size);
    Penalties penalties = draft.snapshot().penalties(limits);
    added = lp.addColumn(0, 0, penalties.addedWater(), size * hm3 / 16);
    unmetWithdrawal = draft.addUnmetWithdrawal(limits);
    missed.put(Violation.WITHDRAWAL, unmetWithdrawal);
    missed.put(Violation.ADDED_WATER, Terms.of(added, 1));
    var turbines = new PlantDraft(draft, plant, volume);
    turbined = production.addTurbines(turbines);
    power = turbines.outputMw();
    choice = turbines.cell();
    idleIsSpill =
        limits.spillMaxM3s().isEmpty()
            && Stream.of(Columns.TURBINED, Columns.SPILLED)
                .noneMatch(
                    flow -> draft.snapshot().assets().survey().isRead(plant.thing(), flow.name()));
    outflow = Terms.of(spill, 1).add(turbined, 1);
    if (limits.floorHm3() > plant.volumeMinHm3()) {
      missed.put(
          Violation.STORAGE_FLOOR,
          draft.addSoftLimit(volume, limits.floorHm3(), 1, penalties.softLimit()));
    }
    if (limits.turbineMinM3s() > 0) {
      missed.put(
          Violation.TURBINE_MIN,
          draft.addSoftLimit(turbined, limits.turbineMinM3s(), hm3, penalties.softLimit()));
    }
    limits
        .spillMaxM3s()
        .ifPresent(
            most ->
                missed.put(
                    Violation.SPILL_MAX,
                    draft.addSoftLimit(Terms.of(spill, -1), -most, hm3, penalties.softLimit())));
    if (limits.outflowMinM3s() > 0) {
      missed.put(
          Violation.OUTFLOW_MIN,
          draft.addSoftLimit(outflow, limits.outflowMinM3s(), hm3, penalties.softLimit()));
    }
  }

  /**
   * Publishes the plant's variables. The suppliers give its loaded inflow and the value of its
   * water.
   */
  void publish(StageDraft draft, DoubleSupplier inflowM3s, DoubleSupplier waterValue) {
    Variables variables = draft.variables();
    Thing thing = plant.thing();
    int stage = Variable.STAGE;
    variables.offer(thing, Columns.TURBINED, stage, () -> turbined);
    variables.offer(thing, Columns.SPILLED, stage, () -> Terms.of(spill, 1));
    variables.offer(thing, Columns.OUTFLOW, stage, () -> outflow);
    variables.offer(
        thing,
        Columns.VOLUME,
        stage,
        () -> plant.hasStorage() ? volume : draft.constant(plant.volumeMinHm3()));
    if (!variables.areReported()) {
      return;
    }
    double negligible = NEGLIGIBLE * draft.scales().flowM3s(plant) * draft.stage().hm3PerM3s();
    variables.report(thing, Columns.INFLOW, stage, inflowM3s);
    variables.report(thing, Columns.VOLUME, stage, this::volumeHm3);
    variables.report(thing, Columns.TURBINED, stage, this::turbinedM3s);
    variables.report(
        thing, Columns.SPILLED, stage, () -> Math.max(0, outflowM3s() - turbinedM3s()));
    variables.report(thing, Columns.MEAN_GENERATION, stage, this::meanMw);
    variables.report(thing, Columns.WATER_VALUE, stage, waterValue);
    variables.report(thing, Columns.EVAPORATED, stage, this::evaporatedHm3);
    variables.report(
        thing, Columns.ADDED, stage, () -> missedHm3(Violation.ADDED_WATER, negligible, 0));
    for (Violation kind : Violation.values()) {
      var limit =
          new Thing(Columns.VIOLATIONS, Columns.violation(plant.index(), kind), plant.name());
      variables.label(limit, Columns.KIND, kind.name().toLowerCase(Locale.ROOT));
      variables.report(
          limit, Columns.VIOLATION, stage, () -> missedHm3(kind, negligible, Double.NaN));
    }
  }

  private double missedHm3(Violation kind, double negligible, double none) {
    double hm3 = missedHm3(kind);
    return hm3 > negligible ? hm3 : none;
  }

  /** The turbined flow in m³/s, with what the turbines pass idly. */
  Terms turbinedTerms() {
    return turbined.times(1);
  }

  /** The spilled flow in m³/s. */
  Terms spillTerms() {
    return Terms.of(spill, 1);
  }

  /**
   * The column of the weight of a node of the plant's grid, where its production is {@link
   * ProductionModel#cells}.
   */
  int weightColumn(int volumeLine, int flowLine) {
    return choice.orElseThrow().column(volumeLine, flowLine);
  }

  public double volumeHm3() {
    return plant.hasStorage() ? lp.value(volume) : plant.volumeMinHm3();
  }

  public double outflowM3s() {
    return lp.value(outflow);
  }

  /** The flow that the output and the minimum need. What the turbines pass idly counts as spill. */
  public double turbinedM3s() {
    double flow = lp.value(turbined);
    return choice.isPresent() && idleIsSpill
        ? choice
            .get()
            .grid()
            .leastFlowM3s(
                volumeHm3(),
                meanMw() / limits.productionScale(),
                Math.min(flow, limits.turbineMinM3s()),
                flow)
        : flow;
  }

  public double meanMw() {
    return lp.value(power);
  }

  public double blockMw(int block) {
    return lp.value(power.column(block));
  }

  public double evaporatedHm3() {
    return limits.evaporatedHm3(volumeHm3() - plant.volumeMinHm3());
  }

  public double missedHm3(Violation kind) {
    Terms terms = missed.get(kind);
    return terms == null ? 0 : lp.value(terms);
  }

  /** What the last solution pays for the limits that it misses, and for added water. */
  public double penalties() {
    double paid = 0;
    for (Terms terms : missed.values()) {
      for (int k = 0; k < terms.size(); k++) {
        paid += lp.cost(terms.column(k)) * lp.value(terms.column(k));
      }
    }
    return paid;
  }
}
