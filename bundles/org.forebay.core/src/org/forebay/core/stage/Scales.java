package org.forebay.core.stage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.forebay.core.lp.Solvers;
import org.forebay.core.snapshot.Figure;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.core.snapshot.Tranche;

/** Typical sizes of a case's quantities, from which a stage problem is scaled. */
public final class Scales {
  private final double powerMw;
  private final double stageMoney;
  private final double[] flowM3s;
  private final double[] floorFrom;

  public Scales(Snapshot snapshot) {
    List<LoadBlock> blocks =
        snapshot.stages().stream().flatMap(stage -> stage.blocks().stream()).toList();
    double demandMw =
        snapshot.stages().stream()
            .mapToDouble(stage -> stage.figure(Scales::peakMw).highest())
            .max()
            .orElseThrow();
    powerMw =
        positive(
            demandMw > 0
                ? demandMw
                : DoubleStream.of(blocks.get(0).hydroCapacityMw()).sum()
                    + blocks.get(0).thermals().stream().mapToDouble(ThermalLimits::maxMw).sum()
                    + median(assetFigures(snapshot, "MW")).orElse(0));
    double hours = snapshot.stages().get(0).hours();
    stageMoney = hours * powerMw * typicalPrice(snapshot, blocks.get(0));
    double[] meanInflow = new double[snapshot.hydros().size()];
    for (Stage stage : snapshot.stages()) {
      for (int opening = 0; opening < stage.openings().count(); opening++) {
        for (int i = 0; i < meanInflow.length; i++) {
          meanInflow[i] +=
              stage.openings().probability(opening)
                  * Math.abs(stage.openings().flowsM3s(opening)[i])
                  / snapshot.stages().size();
        }
      }
    }
    double[] natural = snapshot.accumulate(meanInflow);
    double[] stored =
        snapshot.accumulate(
            snapshot.hydros().stream()
                .mapToDouble(plant -> plant.usefulHm3() / (12 * Stage.HM3_PER_M3S_HOUR * hours))
                .toArray());
    flowM3s =
        snapshot.hydros().stream()
            .mapToDouble(
                plant ->
                    positive(
                        Math.max(
                            Math.min(
                                plant.turbineMaxM3s(),
                                100 * (natural[plant.index()] + stored[plant.index()])),
                            Math.max(natural[plant.index()], stored[plant.index()]))))
            .toArray();
    floorFrom = new double[snapshot.stages().size() + 1];
    fillFloors(snapshot);
    int period = snapshot.periodicStages();
    if (period > 0) {
      // What follows the last stage is the period again, and so on for ever.
      int end = snapshot.stages().size();
      floorFrom[end] = floorFrom[end - period] / (1 - snapshot.discount(period));
      fillFloors(snapshot);
    }
  }

  private void fillFloors(Snapshot snapshot) {
    for (int t = floorFrom.length - 2; t >= 0; t--) {
      floorFrom[t] =
          snapshot.stages().get(t).figure(Scales::leastCost).lowest()
              + snapshot.assets().survey().leastCost(t)
              + snapshot.discountFactor() * floorFrom[t + 1];
    }
  }

  private static double positive(double size) {
    return size > 0 ? size : 1;
  }

  private static double peakMw(Stage stage) {
    return stage.blocks().stream()
        .mapToDouble(block -> DoubleStream.of(block.demandMw()).sum())
        .max()
        .orElseThrow();
  }

  /** The median thermal price, or else that of the assets, or else the cheapest deficit. */
  private static double typicalPrice(Snapshot snapshot, LoadBlock block) {
    return median(
            block.thermals().stream()
                .flatMap(unit -> unit.tranches().stream())
                .mapToDouble(Tranche::costPerMwh))
        .orElseGet(
            () ->
                median(assetFigures(snapshot, "per MWh"))
                    .orElseGet(
                        () ->
                            block.deficit().stream()
                                .flatMap(List::stream)
                                .mapToDouble(Tranche::costPerMwh)
                                .min()
                                .orElse(1)));
  }

  /** The assets' figures in one unit, with those that changes give them. */
  private static DoubleStream assetFigures(Snapshot snapshot, String unit) {
    return snapshot.assets().rows().stream()
        .flatMap(row -> row.cells().stream())
        .filter(cell -> cell.unit().equals(unit))
        .flatMapToDouble(
            cell ->
                DoubleStream.concat(
                    DoubleStream.of(cell.number()),
                    cell.changed().stream().flatMap(List::stream).mapToDouble(Figure::highest)));
  }

  /** That of the sizes of the figures that have one. */
  private static OptionalDouble median(DoubleStream figures) {
    double[] sizes = figures.map(Math::abs).filter(size -> size > 0).sorted().toArray();
    return sizes.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(sizes[sizes.length / 2]);
  }

  private static double leastCost(Stage stage) {
    return stage.blocks().stream()
        .mapToDouble(
            block ->
                block.hours()
                    * block.thermals().stream()
                        .flatMap(unit -> unit.tranches().stream())
                        .mapToDouble(tranche -> tranche.mw() * Math.min(0, tranche.costPerMwh()))
                        .sum())
        .sum();
  }

  /** The size of a column of power: a part of the peak demand. */
  public double powerMw() {
    return powerMw / 8;
  }

  /** The cost of one stage if thermal units at a middling price met the peak demand. */
  public double stageMoney() {
    return stageMoney;
  }

  /**
   * The least that a share of the total cost is taken of. Where income can offset costs, a total
   * near zero says nothing of their size. It is 0 where no cost can be negative.
   */
  public double costScale() {
    return 0.01 * Math.min(-Math.min(0, floorFrom[0]), stageMoney);
  }

  /** The money unit for {@link Solvers#newLp}. */
  public double moneyUnit() {
    return stageMoney / 64;
  }

  public double flowM3s(HydroPlant plant) {
    return flowM3s[plant.index()];
  }

  /**
   * A value that the cost from this stage on cannot be below. It is 0 without income or end values.
   */
  public double floorFrom(int stage) {
    return floorFrom[stage];
  }
}
