package org.forebay.method.energy;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Tranche;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.Variable;

/**
 * The hydro plants in energy, each standing for its whole basin and fed by its natural inflow. With
 * linear transfers a basin's energy is a weighted sum of its reservoirs' own, so those are the
 * state, and a run-of-river plant needs none.
 */
final class EnergyBalance implements Hydraulics {
  private static final int NONE = -1;

  private final StageDraft draft;
  private final ScaledLp lp;
  private final double hours;
  private final List<EnergyPlant> plants;
  private final Fit fit;
  private final double overdraftPerMwh;

  // By plant. Only a reservoir has stored energy and a change of it, only a variable head a
  // productivity.
  private final int[] stored;
  private final int[] change;
  private final int[] factor;
  private final int[] added;
  private final int[] balanceRows;
  private final int[] stateColumns;
  private final int[] stateRows;
  private final List<Terms> unmetWithdrawals;

  /** By plant: what its basin loses to withdrawals, and to evaporation when empty. */
  private final double[] lostHm3;

  private final double[] driestM3s;
  private double[] naturalM3s = new double[0];

  EnergyBalance(StageDraft draft, Fit fit) {
    this.fit = fit;
    this.draft = draft;
    this.lp = draft.lp();
    this.hours = draft.stage().hours();
    this.plants =
        draft.snapshot().hydros().stream().map(plant -> fit.plant(plant.index())).toList();
    Snapshot snapshot = draft.snapshot();
    stored =
        plants.stream()
            .mapToInt(
                energy ->
                    energy.plant().hasStorage()
                        ? lp.addColumn(
                            0,
                            energy.energyMwh().at(limits(energy).ceilingHm3()),
                            0,
                            energy.fullMwh())
                        : NONE)
            .toArray();
    change =
        plants.stream()
            .mapToInt(
                energy ->
                    energy.plant().hasStorage()
                        ? lp.addColumn(-ScaledLp.INFINITY, ScaledLp.INFINITY, 0, energy.fullMwh())
                        : NONE)
            .toArray();
    factor =
        plants.stream()
            .mapToInt(energy -> energy.hasVariableHead() ? addFactor(energy) : NONE)
            .toArray();
    added =
        plants.stream()
            .mapToInt(
                energy ->
                    lp.addColumn(
                        0,
                        0,
                        snapshot.penalties(limits(energy)).addedWater(),
                        draft.scales().flowM3s(energy.plant()) * draft.stage().hm3PerM3s() / 16))
            .toArray();
    unmetWithdrawals =
        plants.stream().map(energy -> draft.addUnmetWithdrawal(limits(energy))).toList();
    driestM3s = draft.driestInflowsM3s();
    overdraftPerMwh = overdraftPerMwh();
    balanceRows = plants.stream().mapToInt(this::addBalance).toArray();
    stateColumns =
        snapshot.reservoirs().stream().mapToInt(plant -> stored[plant.index()]).toArray();
    stateRows =
        snapshot.reservoirs().stream()
            .mapToInt(
                plant ->
                    lp.addRow(
                        0, Terms.of(stored[plant.index()], 1).add(change[plant.index()], -1), 0))
            .toArray();
    lostHm3 =
        snapshot.accumulate(
            plants.stream()
                .mapToDouble(
                    energy ->
                        limits(energy).evaporationHm3()
                            + limits(energy).withdrawalM3s() * draft.stage().hm3PerM3s())
                .toArray());
  }

  private HydroLimits limits(EnergyPlant energy) {
    return draft.stage().hydros().get(energy.plant().index());
  }

  /** A column that is at most the concave productivity of the stored energy. */
  private int addFactor(EnergyPlant energy) {
    PiecewiseLinear curve = energy.factor();
    int column = lp.addColumn(0, ScaledLp.INFINITY, 0, energy.meanFactor());
    Terms level = Terms.of(stored[energy.plant().index()], -1);
    Terms rise = Terms.of(column, -1);
    for (int k = 0; k + 1 < curve.size(); k++) {
      int segment = lp.addColumn(0, curve.x(k + 1) - curve.x(k), 0, energy.fullMwh());
      level.add(segment, 1);
      rise.add(segment, curve.slope(k));
    }
    lp.addRow(0, level, 0);
    lp.addRow(-curve.y(0), rise, -curve.y(0));
    return column;
  }

  /** Change of the basin's energy + release + evaporation - added water = arriving energy. */
  private int addBalance(EnergyPlant energy) {
    HydroPlant plant = energy.plant();
    Terms balance = new Terms().add(addRelease(energy), hours);
    for (HydroPlant member : draft.snapshot().basin(plant)) {
      int j = member.index();
      EnergyPlant other = plants.get(j);
      balance.add(added[j], -energy.mwhPerHm3()).add(unmetWithdrawals.get(j), -energy.mwhPerHm3());
      if (member.hasStorage()) {
        balance.add(change[j], fit.changeRate(j, plant.index()));
      }
      if (member.hasStorage() && fit.storedRate(j, plant.index()) != 0) {
        balance.add(stored[j], fit.storedRate(j, plant.index()));
      }
      if (limits(other).evaporationSlope() != 0) {
        balance.add(
            stored[j], energy.mwhPerHm3() * limits(other).evaporationSlope() / other.mwhPerHm3());
      }
    }
    if (fit.canOverdraw(plant.index())) {
      balance.add(
          lp.addColumn(
              0,
              ScaledLp.INFINITY,
              overdraftPerMwh,
              hours * energy.meanFactor() * draft.scales().flowM3s(plant) / 16),
          -1);
    }
    if (energy.hasVariableHead()) {
      balance.add(factor[plant.index()], -hours * draft.scales().flowM3s(plant));
    }
    if (limits(energy).floorHm3() > plant.volumeMinHm3()) {
      draft.addSoftLimit(
          Terms.of(stored[plant.index()], 1),
          energy.energyMwh().at(limits(energy).floorHm3()),
          1 / energy.mwhPerHm3(),
          draft.snapshot().penalties(limits(energy)).softLimit());
    }
    return lp.addRow(0, balance, 0);
  }

  /**
   * More expensive than any use of the energy, so that it only ever makes up for the fit's error.
   */
  private double overdraftPerMwh() {
    return 2
            * draft.snapshot().stages().stream()
                .flatMap(stage -> stage.blocks().stream())
                .flatMap(block -> block.deficit().stream())
                .flatMap(List::stream)
                .mapToDouble(Tranche::costPerMwh)
                .max()
                .orElse(0)
        + draft.scales().stageMoney() / (hours * draft.scales().powerMw());
  }

  /** The plant's turbined and spilled water, as mean power. */
  private Terms addRelease(EnergyPlant energy) {
    HydroPlant plant = energy.plant();
    HydroLimits limits = limits(energy);
    double size = energy.meanFactor() * draft.scales().flowM3s(plant);
    double hm3PerMw = hours / energy.mwhPerHm3();
    double mostMw =
        energy.hasVariableHead() ? ScaledLp.INFINITY : energy.meanFactor() * limits.turbineMaxM3s();
    boolean oneBlock = draft.stage().blocks().size() == 1;
    double scale = limits.productionScale();
    double softCost = draft.snapshot().penalties(limits).softLimit();
    Terms turbined =
        new Terms()
            .add(
                draft.addHydroOutput(
                    plant, !energy.generates() ? 0 : oneBlock ? scale * mostMw : ScaledLp.INFINITY),
                1 / scale);
    if (!oneBlock && !energy.hasVariableHead()) {
      lp.addRow(-ScaledLp.INFINITY, turbined, mostMw);
    }
    if (energy.hasVariableHead()) {
      lp.addRow(
          0,
          Terms.of(factor[plant.index()], Math.min(plant.turbineMaxM3s(), limits.turbineMaxM3s()))
              .add(turbined, -1),
          ScaledLp.INFINITY);
    }
    Terms spill =
        Terms.of(lp.addColumn(0, ScaledLp.INFINITY, limits.spillCostPerHm3() * hm3PerMw, size), 1);
    Terms release = spill.times(1).add(turbined, 1);
    offer(energy, Columns.TURBINED, () -> turbined.times(1 / energy.meanFactor()));
    offer(energy, Columns.SPILLED, () -> spill.times(1 / energy.meanFactor()));
    offer(energy, Columns.OUTFLOW, () -> release.times(1 / energy.meanFactor()));
    offer(energy, Columns.VOLUME, () -> volume(energy));
    limits
        .spillMaxM3s()
        .ifPresent(
            most ->
                draft.addSoftLimit(
                    spill.times(-1), -energy.meanFactor() * most, hm3PerMw, softCost));
    if (limits.turbineMinM3s() > 0) {
      draft.addSoftLimit(
          turbined, energy.meanFactor() * limits.turbineMinM3s(), hm3PerMw, softCost);
    }
    if (limits.outflowMinM3s() > 0) {
      draft.addSoftLimit(release, energy.meanFactor() * limits.outflowMinM3s(), hm3PerMw, softCost);
    }
    return release;
  }

  /**
   * Other components see water at the plant's mean productivity, which is exact only for a fixed
   * head.
   */
  private void offer(EnergyPlant energy, Variable variable, Supplier<Terms> terms) {
    draft.variables().offer(energy.plant().thing(), variable, Variable.STAGE, terms);
  }

  private Terms volume(EnergyPlant energy) {
    HydroPlant plant = energy.plant();
    Terms volume = draft.constant(plant.volumeMinHm3());
    return plant.hasStorage()
        ? volume.add(stored[plant.index()], plant.usefulHm3() / energy.fullMwh())
        : volume;
  }

  /** Water that reaches a plant reaches the basin of every plant below it. */
  @Override
  public void receive(int plant, Terms hm3) {
    for (int i = plant; i != HydroPlant.NONE; i = plants.get(i).plant().downstream()) {
      lp.extendRow(balanceRows[i], hm3.times(-plants.get(i).mwhPerHm3()));
    }
  }

  @Override
  public void load(double[] storedMwh, double[] inflowM3s) {
    for (int k = 0; k < stateRows.length; k++) {
      lp.setRowBounds(stateRows[k], storedMwh[k], storedMwh[k]);
    }
    double[] natural = draft.snapshot().accumulate(inflowM3s);
    Arrays.setAll(natural, i -> natural[i] + fit.drawnM3s(i));
    naturalM3s = natural;
    for (int i = 0; i < natural.length; i++) {
      EnergyPlant energy = plants.get(i);
      // A negative inflow times a concave productivity would not be convex, so it counts at the
      // mean.
      double atFactor = energy.hasVariableHead() ? Math.max(0, natural[i]) : 0;
      if (energy.hasVariableHead()) {
        lp.setCoefficient(balanceRows[i], factor[i], -hours * atFactor);
      }
      double arriving =
          hours * energy.meanFactor() * (natural[i] - atFactor)
              - energy.mwhPerHm3() * lostHm3[i]
              + fit.offsetMwh(i);
      lp.setRowBounds(balanceRows[i], arriving, arriving);
      lp.setColumnBounds(
          added[i],
          0,
          limits(energy)
              .mostAddedHm3(Math.min(driestM3s[i], inflowM3s[i]) * draft.stage().hm3PerM3s()));
    }
  }

  @Override
  public int[] stateColumns() {
    return stateColumns;
  }

  @Override
  public Terms fullness() {
    var terms = new Terms();
    draft
        .snapshot()
        .reservoirs()
        .forEach(
            plant -> terms.add(stored[plant.index()], 1 / plants.get(plant.index()).fullMwh()));
    return terms;
  }

  @Override
  public int[] stateRows() {
    return stateRows;
  }

  /**
   * Inflow arrives at the productivity of the last solution, so these are derivatives at that
   * point.
   */
  @Override
  public double[] inflowSlopes() {
    double[] slopes = new double[plants.size()];
    for (int source = 0; source < slopes.length; source++) {
      for (int i = source; i != HydroPlant.NONE; i = plants.get(i).plant().downstream()) {
        EnergyPlant energy = plants.get(i);
        slopes[source] +=
            lp.dual(balanceRows[i])
                * hours
                * (energy.hasVariableHead() && naturalM3s[i] > 0
                    ? lp.value(factor[i])
                    : energy.meanFactor());
      }
    }
    return slopes;
  }
}
