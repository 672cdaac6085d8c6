package org.forebay.core.load;

import static java.util.Objects.requireNonNullElse;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__CAPACITY_MW;
import static org.forebay.model.system.SystemPackage.Literals.LINK__COST_PER_MWH;
import static org.forebay.model.system.SystemPackage.Literals.LINK__MAX_MW;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__COST_PER_MWH;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MAX_MW;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MIN_MW;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.LineLimits;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.core.snapshot.Tranche;
import org.forebay.inflow.Openings;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Loads;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.resolve.Plants;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.study.DeficitTier;
import org.forebay.model.study.Demand;
import org.forebay.model.study.Study;
import org.forebay.model.system.Area;
import org.forebay.model.system.Contract;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.SystemPackage;
import org.forebay.model.system.Thermal;

/** Works out each stage's demands, limits and prices, under each of its conditions. */
final class StageBuilder {
  private final Study study;
  private final PowerSystem system;
  private final Loads loads;
  private final Schedule schedule;
  private final Horizon horizon;
  private final List<HydroPlant> plants;
  private final OutcomeKeys keys;
  private final double dearestDeficit;
  private final Map<String, HydroLimitsBuilder> hydroLimits = new HashMap<>();

  /**
   * The keys under which some plant has limits of its own. Under the others, stages share the
   * plants' limits.
   */
  private final Set<String> plantKeys;

  StageBuilder(
      Study study, Loads loads, Schedule schedule, List<HydroPlant> plants, OutcomeKeys keys) {
    this.study = study;
    this.system = study.getSystem();
    this.loads = loads;
    this.schedule = schedule;
    this.horizon = Horizon.of(study).orElseThrow();
    this.plants = plants;
    this.keys = keys;
    plantKeys =
        study.getChanges().stream()
            .filter(
                change ->
                    change.getTarget() instanceof Hydro || change.getTarget() instanceof Thermal)
            .map(Outcomes::keyOf)
            .collect(Collectors.toSet());
    dearestDeficit =
        loads.areas().stream()
            .flatMap(area -> deficit(area, 0).stream())
            .mapToDouble(Tranche::costPerMwh)
            .max()
            .orElseGet(() -> requireNonNullElse(study.getDeficitCost(), dearestPrice()));
  }

  /**
   * The highest price of power. Without load to shed or a deficit cost, it is that of a unit or
   * contract.
   */
  double dearestDeficit() {
    return dearestDeficit;
  }

  private double scaledPrice(Change change) {
    return schedule
        .under(Outcomes.keyOf(change))
        .value(
            change.getTarget(),
            (EAttribute) Schedule.fieldOf(change).orElseThrow().feature(),
            change.getFromStage(),
            change.getBlock(),
            0);
  }

  private double dearestPrice() {
    return Stream.of(
            system.getThermals().stream().map(Thermal::getCostPerMwh),
            system.getAssets().stream()
                .filter(Contract.class::isInstance)
                .map(contract -> ((Contract) contract).getPricePerMwh()),
            study.getChanges().stream()
                .filter(
                    change ->
                        change.getField().endsWith("_per_mwh")
                            && Schedule.fieldOf(change).isPresent())
                .map(
                    change ->
                        change.getValue() != null
                            ? change.getValue()
                            : Double.valueOf(scaledPrice(change))))
        .flatMap(prices -> prices)
        .mapToDouble(Math::abs)
        .reduce(1, Math::max);
  }

  double violationCostPerHm3() {
    return hydroLimits(Outcomes.ALWAYS).violationCostPerHm3();
  }

  private HydroLimitsBuilder hydroLimits(String key) {
    return hydroLimits.computeIfAbsent(
        key, own -> new HydroLimitsBuilder(study, schedule.under(own), plants, dearestDeficit));
  }

  /** The stage with an index, counted from 0. */
  Stage build(int index, Openings openings) {
    Stage usual = under(Outcomes.ALWAYS, index, openings, Optional.empty());
    List<Stage> variants =
        keys.of(index + 1).stream()
            .skip(1)
            .map(
                key ->
                    under(
                        key,
                        index,
                        openings,
                        Optional.of(usual).filter(own -> !plantKeys.contains(key))))
            .toList();
    return new Stage(
        index,
        usual.label(),
        usual.hours(),
        usual.blocks(),
        usual.hydros(),
        openings,
        keys.conditions(index + 1, variants, openings.count()));
  }

  /** A stage under a key, with the plants' limits of another if they are the same. */
  private Stage under(String key, int index, Openings openings, Optional<Stage> plantsOf) {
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
        SnapshotBuilder.indexed(
            loads.blocks(),
            (b, block) ->
                block(
                    key,
                    stage,
                    block,
                    given.applyAsDouble(block) / total,
                    hours,
                    plantsOf.map(other -> other.blocks().get(b)))),
        plantsOf.map(Stage::hydros).orElseGet(() -> hydroLimits(key).build(stage)),
        openings);
  }

  /**
   * A post-study stage without a row has the demand of a year before. Where every opening has its
   * own row, the first is the usual one.
   */
  private Optional<Demand> demand(String key, int stage, Area area, Block block) {
    Optional<Demand> row = loads.demand(stage, area, block, key);
    if (row.isEmpty() && stage > study.getStages()) {
      return demand(key, stage - horizon.stagesAYear(), area, block);
    }
    return row.or(
        () ->
            keys.of(stage).stream()
                .flatMap(other -> loads.demand(stage, area, block, other).stream())
                .findFirst());
  }

  private LoadBlock block(
      String key,
      int own,
      Block block,
      double share,
      double stageHours,
      Optional<LoadBlock> plantsOf) {
    int stage = horizon.repeated(own, study.getStages());
    Schedule values = schedule.under(key);
    List<Optional<Demand>> rows =
        loads.areas().stream().map(area -> demand(key, own, area, block)).toList();
    return new LoadBlock(
        share,
        share * stageHours,
        rows.stream()
            .mapToDouble(
                row ->
                    row.map(each -> each.getMw() - Plants.orZero(each.getOtherSupplyMw()))
                        .orElse(0.0))
            .toArray(),
        SnapshotBuilder.indexed(
            loads.areas(), (a, area) -> deficit(area, rows.get(a).map(Demand::getMw).orElse(0.0))),
        plantsOf
            .map(LoadBlock::hydroCapacityMw)
            .orElseGet(
                () ->
                    system.getHydros().stream()
                        .mapToDouble(
                            hydro -> values.value(hydro, HYDRO__CAPACITY_MW, stage, block, 0))
                        .toArray()),
        plantsOf
            .map(LoadBlock::thermals)
            .orElseGet(
                () ->
                    system.getThermals().stream()
                        .map(unit -> limits(values, unit, stage, block))
                        .toList()),
        system.getLinks().stream()
            .map(
                link ->
                    new LineLimits(
                        values.value(link, LINK__MAX_MW, stage, block, 0),
                        values.value(link, LINK__COST_PER_MWH, stage, block, 0),
                        values.value(
                            link, SystemPackage.Literals.LINK__LOSS_SHARE, stage, block, 0)))
            .toList());
  }

  private List<Tranche> deficit(Area area, double demandMw) {
    if (!loads.canShed(area)) {
      return List.of();
    }
    List<DeficitTier> tiers = loads.tiers(area);
    if (tiers.isEmpty()) {
      return List.of(new Tranche(Double.POSITIVE_INFINITY, study.getDeficitCost()));
    }
    return SnapshotBuilder.indexed(
        tiers,
        (k, tier) ->
            new Tranche(
                k == tiers.size() - 1 ? Double.POSITIVE_INFINITY : tier.getDepth() * demandMw,
                tier.getCostPerMwh()));
  }

  private static ThermalLimits limits(Schedule values, Thermal unit, int stage, Block block) {
    double max = values.value(unit, THERMAL__MAX_MW, stage, block, 0);
    return new ThermalLimits(
        values.value(unit, THERMAL__MIN_MW, stage, block, 0),
        max,
        SnapshotBuilder.indexed(
            SnapshotBuilder.tranches(
                unit, max, values.value(unit, THERMAL__COST_PER_MWH, stage, block, 0)),
            (k, own) ->
                k == 0
                    ? own
                    : new Tranche(
                        own.mw(),
                        values.scaledAs(
                            unit, THERMAL__COST_PER_MWH, stage, block, own.costPerMwh()))));
  }
}
