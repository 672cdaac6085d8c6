package org.forebay.core.stage;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Penalties;

/** One hydro plant's columns and limits, in water. */
public final class PlantColumns {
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
  private final Turbines turbines;
  private final Terms power;
  private final Terms turbined = new Terms();
  private final Map<Violation, Terms> missed = new EnumMap<>(Violation.class);

  PlantColumns(StageDraft draft, HydroPlant plant, Turbines turbines) {
    this.plant = plant;
    this.turbines = turbines;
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
    if (turbines instanceof Turbines.Linear linear) {
      power = addLinear(draft, linear.mwPerM3s() * limits.productionScale(), size);
      choice = Optional.empty();
    } else {
      ProductionGrid grid =
          turbines instanceof Turbines.Cells cells
              ? cells.grid()
              : ((Turbines.Hull) turbines).grid();
      power = draft.addHydroOutput(plant, ScaledLp.INFINITY);
      var weights =
          new GridWeights(
              lp,
              grid,
              volume,
              plant.volumeMinHm3(),
              new Terms().add(power, 1 / limits.productionScale()),
              turbines instanceof Turbines.Hull);
      turbined.add(weights.flowM3s(), 1);
      if (limits.turbineMaxM3s() < grid.flowM3s(grid.flowCount() - 1)) {
        lp.addRow(-ScaledLp.INFINITY, turbined, limits.turbineMaxM3s());
      }
      choice =
          turbines instanceof Turbines.Cells
              ? Optional.of(new GridChoice(weights, plant.capacityMw()))
              : Optional.empty();
      choice.ifPresent(draft::addChoice);
    }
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
    if (limits.outflowMinM3s() > 0) {
      missed.put(
          Violation.OUTFLOW_MIN,
          draft.addSoftLimit(outflow, limits.outflowMinM3s(), hm3, penalties.softLimit()));
    }
  }

  private Terms addLinear(StageDraft draft, double factor, double size) {
    double mostMw = factor * limits.turbineMaxM3s();
    if (factor == 0) {
      turbined.add(lp.addColumn(0, limits.turbineMaxM3s(), 0, size), 1);
      return draft.addHydroOutput(plant, 0);
    }
    // The flow follows from the power, so it needs no column, and with one block no row.
    boolean oneBlock = draft.stage().blocks().size() == 1;
    Terms output = draft.addHydroOutput(plant, oneBlock ? mostMw : ScaledLp.INFINITY);
    if (!oneBlock) {
      lp.addRow(-ScaledLp.INFINITY, output, mostMw);
    }
    turbined.add(output, 1 / factor);
    return output;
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
    return turbines instanceof Turbines.Cells cells
        ? cells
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
}
