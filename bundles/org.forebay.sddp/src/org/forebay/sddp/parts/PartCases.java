package org.forebay.sddp.parts;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Penalties;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.snapshot.Tranche;

/**
 * Makes the cases that the parts are trained on: the system with small penalties, and the rivers
 * with free power.
 */
final class PartCases {
  private final Snapshot whole;
  private final List<River> rivers;
  private final Set<Integer> plants;

  PartCases(Snapshot whole, List<River> rivers) {
    this.whole = whole;
    this.rivers = rivers;
    plants = rivers.stream().flatMap(river -> river.plants().stream()).collect(Collectors.toSet());
  }

  /** The whole case, in which the rivers pay only a share of their penalties. */
  PartCase system(double share) {
    Map<Thing, AssetRow> priced =
        rivers.stream()
            .flatMap(river -> river.rows().stream())
            .collect(
                Collectors.toMap(
                    own -> own.row().thing(), own -> own.component().priced(own.row(), share, 1)));
    var system =
        new Snapshot(
            whole.name(),
            whole.currency(),
            whole.areas(),
            whole.blocks(),
            whole.hydros(),
            whole.thermals(),
            whole.links(),
            whole.stages().stream().map(stage -> systemStage(stage, share)).toList(),
            whole.discountFactor(),
            whole.surplusCostPerMwh(),
            share * whole.violationCostPerHm3(),
            whole.forwardPaths(),
            whole.hydrology(),
            whole.postStudyStages(),
            new Assets(
                whole.assets().rows().stream()
                    .map(row -> priced.getOrDefault(row.thing(), row))
                    .toList(),
                whole.assets().survey()),
            whole.periodicStages(),
            whole.timeline());
    return PartCase.of(whole, system, stage -> systemStage(stage, share));
  }

  /**
   * The system's case without the rivers' rows that only limit their water. Equivalent reservoirs
   * do not know one plant's water, and would miss those limits where the plants need not.
   */
  PartCase withoutRiverLimits(PartCase system) {
    Set<Thing> limits =
        rivers.stream()
            .flatMap(river -> river.rows().stream())
            .filter(own -> !own.component().movesWater())
            .map(own -> own.row().thing())
            .collect(Collectors.toSet());
    Assets assets = system.snapshot().assets();
    return new PartCase(
        system
            .snapshot()
            .with(
                new Assets(
                    assets.rows().stream().filter(row -> !limits.contains(row.thing())).toList(),
                    assets.survey())),
        system.stages());
  }

  private Stage systemStage(Stage stage, double share) {
    return changed(stage, UnaryOperator.identity(), plant -> plants.contains(plant) ? share : 1, 1);
  }

  /**
   * The plants alone, whose only costs are the rivers' penalties. It has no assets, since each
   * river adds its own.
   */
  PartCase water() {
    var water =
        new Snapshot(
            whole.name(),
            whole.currency(),
            whole.areas(),
            whole.blocks(),
            whole.hydros(),
            List.of(),
            List.of(),
            whole.stages().stream().map(this::waterStage).toList(),
            whole.discountFactor(),
            0,
            whole.violationCostPerHm3(),
            whole.forwardPaths(),
            whole.hydrology(),
            whole.postStudyStages(),
            new Assets(
                List.of(),
                new Assets.Survey(List.of(), List.of(), whole.assets().survey().reads())),
            whole.periodicStages(),
            whole.timeline());
    return PartCase.of(whole, water, this::waterStage);
  }

  /** A deficit without a price or a limit gives pumps their power. */
  private Stage waterStage(Stage stage) {
    int areas = whole.areas().size();
    return changed(
        stage,
        block ->
            new LoadBlock(
                block.share(),
                block.hours(),
                new double[areas],
                Collections.nCopies(areas, List.of(new Tranche(Double.POSITIVE_INFINITY, 0))),
                block.hydroCapacityMw(),
                List.of(),
                List.of()),
        plant -> plants.contains(plant) ? 1 : 0,
        0);
  }

  private Stage changed(
      Stage stage,
      UnaryOperator<LoadBlock> blocks,
      IntToDoubleFunction penaltyShare,
      double costShare) {
    Conditions conditions = stage.conditions();
    return new Stage(
        stage.index(),
        stage.label(),
        stage.hours(),
        stage.blocks().stream().map(blocks).toList(),
        IntStream.range(0, stage.hydros().size())
            .mapToObj(
                plant ->
                    priced(stage.hydros().get(plant), penaltyShare.applyAsDouble(plant), costShare))
            .toList(),
        stage.openings(),
        new Conditions(
            conditions.stages().stream()
                .map(variant -> changed(variant, blocks, penaltyShare, costShare))
                .toList(),
            conditions.ofOpening(),
            conditions.ofYear(),
            conditions.labels(),
            conditions.years()));
  }

  private HydroLimits priced(HydroLimits limits, double penaltyShare, double costShare) {
    Penalties full = whole.penalties(limits);
    return new HydroLimits(
        limits.floorHm3(),
        limits.ceilingHm3(),
        limits.turbineMinM3s(),
        limits.turbineMaxM3s(),
        limits.outflowMinM3s(),
        costShare * limits.spillCostPerHm3(),
        limits.evaporationHm3(),
        limits.evaporationSlope(),
        limits.withdrawalM3s(),
        limits.productionScale(),
        Optional.of(
            new Penalties(
                penaltyShare * full.softLimit(),
                penaltyShare * full.withdrawal(),
                penaltyShare * full.addedWater())),
        limits.spillMaxM3s());
  }
}
