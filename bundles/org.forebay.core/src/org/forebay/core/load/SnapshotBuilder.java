package org.forebay.core.load;

import static java.util.Objects.requireNonNullElse;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__CAPACITY_MW;
import static org.forebay.model.system.SystemPackage.Literals.LINK__COST_PER_MWH;
import static org.forebay.model.system.SystemPackage.Literals.LINK__MAX_MW;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__COST_PER_MWH;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MAX_MW;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MIN_MW;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Hydrology;
import org.forebay.core.snapshot.Line;
import org.forebay.core.snapshot.LineLimits;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Switching;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.core.snapshot.Tranche;
import org.forebay.core.stage.Assembler;
import org.forebay.inflow.Openings;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Loads;
import org.forebay.model.resolve.Plants;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Block;
import org.forebay.model.study.DeficitTier;
import org.forebay.model.study.Demand;
import org.forebay.model.study.Study;
import org.forebay.model.system.Area;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.Segment;
import org.forebay.model.system.Thermal;

/** Copies a case that has passed validation, so that no EMF object enters a solve or a thread. */
public final class SnapshotBuilder {
  private static final int DEFAULT_FORWARD_PATHS = 10;

  private final Study study;
  private final PowerSystem system;
  private final Loads loads;
  private final Schedule schedule;
  private final Horizon horizon;

  private SnapshotBuilder(Study study) {
    this.study = study;
    this.system = study.getSystem();
    this.loads = new Loads(study);
    this.schedule = new Schedule(study);
    this.horizon = Horizon.of(study).orElseThrow();
  }

  /** The seed draws the recorded years, where the case asks for fewer than it has. */
  public static Snapshot build(Study study, long seed) {
    Snapshot snapshot = new SnapshotBuilder(study).build(seed);
    return snapshot.with(new Assets(snapshot.assets().rows(), Assembler.survey(snapshot)));
  }

  private Snapshot build(long seed) {
    List<HydroPlant> hydros =
        indexed(
            system.getHydros(),
            (i, hydro) ->
                PlantBuilder.build(
                    hydro,
                    i,
                    area(hydro.getArea()),
                    system.getHydros().indexOf(hydro.getDownstream())));
    Hydrology hydrology = HydrologyBuilder.build(study, seed);
    List<Openings> openings =
        hydrology
            .par()
            .map(
                par ->
                    IntStream.range(0, Horizon.trainedStages(study))
                        .mapToObj(par::openings)
                        .toList())
            .orElseGet(
                () ->
                    OpeningsBuilder.build(study, seed).stream()
                        .map(Optional::orElseThrow)
                        .toList());
    double dearestDeficit =
        loads.areas().stream()
            .flatMap(area -> deficit(area, 0).stream())
            .mapToDouble(Tranche::costPerMwh)
            .max()
            .orElse(0);
    var limits = new HydroLimitsBuilder(study, schedule, hydros, dearestDeficit);
    List<Stage> stages =
        indexed(openings, (index, own) -> stage(index, limits.build(index + 1), own));
    return new Snapshot(
        requireNonNullElse(study.getName(), "Case"),
        requireNonNullElse(study.getCurrency(), ""),
        loads.areas().stream().map(Area::getName).toList(),
        loads.blocks().stream().map(Block::getName).toList(),
        hydros,
        indexed(
            system.getThermals(),
            (j, unit) ->
                new ThermalUnit(
                    j, unit.getName(), area(unit.getArea()), unit.isCommitment(), switching(unit))),
        indexed(
            system.getLinks(),
            (l, link) -> new Line(l, Field.nameOf(link), area(link.getFrom()), area(link.getTo()))),
        stages,
        Math.pow(1 + Plants.orZero(study.getDiscountRate()), -1.0 / horizon.stagesAYear()),
        requireNonNullElse(study.getSurplusCost(), dearestDeficit),
        limits.violationCostPerHm3(),
        requireNonNullElse(study.getForwardPaths(), DEFAULT_FORWARD_PATHS),
        hydrology,
        stages.size() - study.getStages(),
        new Assets(
            new AssetsBuilder(study, schedule, loads, stages.size()).rows(), Assets.Survey.NONE));
  }

  private Stage stage(int index, List<HydroLimits> limits, Openings openings) {
    int stage = index + 1;
    double hours = requireNonNullElse(study.getStageHours(), horizon.hours(stage));
    ToDoubleFunction<Block> given =
        block ->
            loads.share(horizon.repeated(stage, study.getStages()), block).orElseThrow().getShare();
    double total = loads.blocks().stream().mapToDouble(given).sum();
    return new Stage(
        index,
        horizon.label(stage),
        hours,
        loads.blocks().stream()
            .map(block -> block(stage, block, given.applyAsDouble(block) / total, hours))
            .toList(),
        limits,
        openings);
  }

  /** A post-study stage without a row has the demand of a year before. */
  private Optional<Demand> demand(int stage, Area area, Block block) {
    Optional<Demand> row = loads.demand(stage, area, block);
    return row.isPresent() || stage <= study.getStages()
        ? row
        : demand(stage - horizon.stagesAYear(), area, block);
  }

  private LoadBlock block(int own, Block block, double share, double stageHours) {
    int stage = horizon.repeated(own, study.getStages());
    List<Optional<Demand>> rows =
        loads.areas().stream().map(area -> demand(own, area, block)).toList();
    double[] demand =
        rows.stream()
            .mapToDouble(
                row ->
                    row.map(each -> each.getMw() - Plants.orZero(each.getOtherSupplyMw()))
                        .orElse(0.0))
            .toArray();
    return new LoadBlock(
        share,
        share * stageHours,
        demand,
        indexed(
            loads.areas(), (a, area) -> deficit(area, rows.get(a).map(Demand::getMw).orElse(0.0))),
        system.getHydros().stream()
            .mapToDouble(hydro -> schedule.value(hydro, HYDRO__CAPACITY_MW, stage, block, 0))
            .toArray(),
        system.getThermals().stream().map(unit -> limits(unit, stage, block)).toList(),
        system.getLinks().stream()
            .map(
                link ->
                    new LineLimits(
                        schedule.value(link, LINK__MAX_MW, stage, block, 0),
                        schedule.value(link, LINK__COST_PER_MWH, stage, block, 0)))
            .toList());
  }

  private List<Tranche> deficit(Area area, double demandMw) {
    if (!loads.hasDemand(area)) {
      return List.of();
    }
    List<DeficitTier> tiers = loads.tiers(area);
    if (tiers.isEmpty()) {
      return List.of(new Tranche(Double.POSITIVE_INFINITY, study.getDeficitCost()));
    }
    return indexed(
        tiers,
        (k, tier) ->
            new Tranche(
                k == tiers.size() - 1 ? Double.POSITIVE_INFINITY : tier.getDepth() * demandMw,
                tier.getCostPerMwh()));
  }

  private static Switching switching(Thermal unit) {
    return new Switching(
        Plants.orZero(unit.getStartupCost()),
        requireNonNullElse(unit.getMinUpStages(), 1),
        requireNonNullElse(unit.getMinDownStages(), 1),
        unit.isInitiallyOn(),
        requireNonNullElse(unit.getInitialStages(), Integer.MAX_VALUE));
  }

  private ThermalLimits limits(Thermal unit, int stage, Block block) {
    double max = schedule.value(unit, THERMAL__MAX_MW, stage, block, 0);
    return new ThermalLimits(
        schedule.value(unit, THERMAL__MIN_MW, stage, block, 0),
        max,
        tranches(unit, max, schedule.value(unit, THERMAL__COST_PER_MWH, stage, block, 0)));
  }

  /** A unit's output up to a maximum, by price. Segments that are not whole are left out. */
  public static List<Tranche> tranches(Thermal unit, double max, double firstPrice) {
    double price = firstPrice;
    double level = 0;
    List<Tranche> tranches = new ArrayList<>();
    for (Segment segment :
        unit.getSegments().stream()
            .filter(each -> each.getAboveMw() != null && each.getCostPerMwh() != null)
            .sorted(Comparator.comparing(Segment::getAboveMw))
            .toList()) {
      if (segment.getAboveMw() < max) {
        tranches.add(new Tranche(segment.getAboveMw() - level, price));
        level = segment.getAboveMw();
        price = segment.getCostPerMwh();
      }
    }
    tranches.add(new Tranche(max - level, price));
    return List.copyOf(tranches);
  }

  private int area(@Nullable Area area) {
    return loads.areas().indexOf(loads.areaOr(area));
  }

  private static <S, T> List<T> indexed(List<S> sources, BiFunction<Integer, S, T> convert) {
    return IntStream.range(0, sources.size())
        .mapToObj(k -> convert.apply(k, sources.get(k)))
        .toList();
  }
}
