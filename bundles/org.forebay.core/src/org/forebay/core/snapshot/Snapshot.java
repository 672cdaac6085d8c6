package org.forebay.core.snapshot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.inflow.Openings;

/**
 * A whole case. Plants, areas, blocks and stages are referred to by their index, from 0.
 *
 * @param discountFactor the weight of a stage relative to the one before
 * @param forwardPaths the paths of a training iteration, unless a run says otherwise
 * @param postStudyStages how many of the last stages are trained but not simulated
 * @param periodicStages how many of the last stages repeat for ever
 */
public record Snapshot(
    String name,
    String currency,
    List<String> areas,
    List<String> blocks,
    List<HydroPlant> hydros,
    List<ThermalUnit> thermals,
    List<Line> links,
    List<Stage> stages,
    double discountFactor,
    double surplusCostPerMwh,
    double violationCostPerHm3,
    int forwardPaths,
    Hydrology hydrology,
    int postStudyStages,
    Assets assets,
    int periodicStages,
    Timeline timeline,
    PriceLimits priceLimits) {
  /** A case without a floor or a cap on its prices. */
  public Snapshot(
      String name,
      String currency,
      List<String> areas,
      List<String> blocks,
      List<HydroPlant> hydros,
      List<ThermalUnit> thermals,
      List<Line> links,
      List<Stage> stages,
      double discountFactor,
      double surplusCostPerMwh,
      double violationCostPerHm3,
      int forwardPaths,
      Hydrology hydrology,
      int postStudyStages,
      Assets assets,
      int periodicStages,
      Timeline timeline) {
    this(
        name,
        currency,
        areas,
        blocks,
        hydros,
        thermals,
        links,
        stages,
        discountFactor,
        surplusCostPerMwh,
        violationCostPerHm3,
        forwardPaths,
        hydrology,
        postStudyStages,
        assets,
        periodicStages,
        timeline,
        PriceLimits.NONE);
  }

  /** A case with only plants and links. */
  public Snapshot(
      String name,
      String currency,
      List<String> areas,
      List<String> blocks,
      List<HydroPlant> hydros,
      List<ThermalUnit> thermals,
      List<Line> links,
      List<Stage> stages,
      double discountFactor,
      double surplusCostPerMwh,
      double violationCostPerHm3,
      int forwardPaths,
      Hydrology hydrology,
      int postStudyStages) {
    this(
        name,
        currency,
        areas,
        blocks,
        hydros,
        thermals,
        links,
        stages,
        discountFactor,
        surplusCostPerMwh,
        violationCostPerHm3,
        forwardPaths,
        hydrology,
        postStudyStages,
        Assets.NONE,
        0,
        Timeline.UNDATED);
  }

  /** The same case with other assets. */
  public Snapshot with(Assets others) {
    return new Snapshot(
        name,
        currency,
        areas,
        blocks,
        hydros,
        thermals,
        links,
        stages,
        discountFactor,
        surplusCostPerMwh,
        violationCostPerHm3,
        forwardPaths,
        hydrology,
        postStudyStages,
        others,
        periodicStages,
        timeline,
        priceLimits);
  }

  /** A case with independent openings and no post-study stages. */
  public Snapshot(
      String name,
      String currency,
      List<String> areas,
      List<String> blocks,
      List<HydroPlant> hydros,
      List<ThermalUnit> thermals,
      List<Line> links,
      List<Stage> stages,
      double discountFactor,
      double surplusCostPerMwh,
      double violationCostPerHm3,
      int forwardPaths) {
    this(
        name,
        currency,
        areas,
        blocks,
        hydros,
        thermals,
        links,
        stages,
        discountFactor,
        surplusCostPerMwh,
        violationCostPerHm3,
        forwardPaths,
        Hydrology.NONE,
        0);
  }

  /**
   * The stage that follows one. After the last stage comes the first of those that repeat, if any
   * do.
   */
  public Optional<Stage> next(Stage stage) {
    int index =
        stage.index() + 1 < stages.size() ? stage.index() + 1 : stages.size() - periodicStages;
    return index < stages.size() ? Optional.of(stages.get(index)) : Optional.empty();
  }

  /** The stages that are simulated. */
  public List<Stage> studyStages() {
    return stages.subList(0, stages.size() - postStudyStages);
  }

  public Penalties penalties(HydroLimits limits) {
    return limits
        .penalties()
        .orElse(new Penalties(violationCostPerHm3, violationCostPerHm3, violationCostPerHm3));
  }

  /** Whether a plant has a soft limit on its water in some stage. */
  public boolean hasSoftLimits(HydroPlant plant) {
    return stages.stream()
        .map(stage -> stage.hydros().get(plant.index()))
        .anyMatch(
            limits ->
                limits.floorHm3() > plant.volumeMinHm3()
                    || limits.turbineMinM3s() > 0
                    || limits.outflowMinM3s() > 0
                    || limits.withdrawalM3s() > 0
                    || limits.spillMaxM3s().isPresent());
  }

  /** The plants with storage, whose volumes are the state. */
  public List<HydroPlant> reservoirs() {
    return hydros.stream().filter(HydroPlant::hasStorage).toList();
  }

  /** Whether the reference model is an LP. */
  public boolean isConvex() {
    return hydros.stream().allMatch(hydro -> hydro.grid().isEmpty())
        && thermals.stream().noneMatch(ThermalUnit::commitment);
  }

  /** The plants whose water flows straight into this one. */
  public List<HydroPlant> directlyUpstream(HydroPlant plant) {
    return hydros.stream().filter(hydro -> hydro.downstream() == plant.index()).toList();
  }

  /** The plant and all above it, each after those upstream of it. */
  public List<HydroPlant> basin(HydroPlant plant) {
    List<HydroPlant> basin = new ArrayList<>(List.of(plant));
    for (int k = 0; k < basin.size(); k++) {
      basin.addAll(directlyUpstream(basin.get(k)));
    }
    Collections.reverse(basin);
    return basin;
  }

  /** For each plant, the sum of an amount over its basin: natural inflows from incremental ones. */
  public double[] accumulate(double[] byPlant) {
    double[] sums = new double[byPlant.length];
    for (int source = 0; source < byPlant.length; source++) {
      for (int i = source; i != HydroPlant.NONE; i = hydros.get(i).downstream()) {
        sums[i] += byPlant[source];
      }
    }
    return sums;
  }

  /** The number of paths through the scenario tree of the simulated stages. It may be infinite. */
  public double treeSize() {
    return studyStages().stream()
        .mapToDouble(stage -> stage.openings().count())
        .reduce(1, (a, b) -> a * b);
  }

  /** The weight of a stage's cost in the total. */
  public double discount(int stage) {
    return Math.pow(discountFactor, stage);
  }

  /** The key of an area's variables. */
  public Thing area(int index) {
    return new Thing(Thing.AREAS, index, areas.get(index));
  }

  /** Whether anything gives a value to the water that is left after the study's last stage. */
  public boolean valuesTheEnd() {
    return postStudyStages > 0 || periodicStages > 0 || !assets.rows(Assets.END_VALUES).isEmpty();
  }

  /** By opening, the mean power that its inflows could make on their way to the sea. */
  public double[] inflowEnergyMw(Openings openings) {
    double[] factors = hydros().stream().mapToDouble(HydroPlant::meanFactor).toArray();
    return IntStream.range(0, openings.count())
        .mapToObj(opening -> accumulate(openings.flowsM3s(opening)))
        .mapToDouble(
            natural ->
                IntStream.range(0, factors.length).mapToDouble(i -> factors[i] * natural[i]).sum())
        .toArray();
  }
}
