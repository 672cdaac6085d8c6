package org.forebay.core.load;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.snapshot.Assets;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Line;
import org.forebay.core.snapshot.PriceLimits;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Switching;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.core.snapshot.Timeline;
import org.forebay.core.snapshot.Tranche;
import org.forebay.core.stage.Assembler;
import org.forebay.inflow.FirstInflows;
import org.forebay.inflow.Openings;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Loads;
import org.forebay.model.resolve.Plants;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Block;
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
  private final Horizon horizon;
  private final List<HydroPlant> hydros;

  private SnapshotBuilder(Study study) {
    this.study = study;
    this.system = study.getSystem();
    this.loads = new Loads(study);
    this.horizon = Horizon.of(study).orElseThrow();
    hydros =
        indexed(
            system.getHydros(),
            (i, hydro) ->
                PlantBuilder.build(
                    hydro,
                    i,
                    area(hydro.getArea()),
                    system.getHydros().indexOf(hydro.getDownstream())));
  }

  /** The seed draws the recorded years, where the case asks for fewer than it has. */
  public static Snapshot build(Study study, long seed) {
    var builder = new SnapshotBuilder(study);
    HydrologyBuilder.Dated dated = HydrologyBuilder.build(study, builder.hydros, seed);
    List<Openings> openings =
        dated
            .hydrology()
            .process()
            .map(
                process ->
                    IntStream.range(0, Horizon.trainedStages(study))
                        .mapToObj(process::openings)
                        .toList())
            .orElseGet(
                () ->
                    withForecast(
                        OpeningsBuilder.build(study, seed).stream()
                            .map(Optional::orElseThrow)
                            .toList(),
                        dated.hydrology().forecast()));
    return surveyed(builder.build(dated, openings, seed));
  }

  private static List<Openings> withForecast(List<Openings> stages, FirstInflows forecast) {
    return indexed(stages, (t, openings) -> t == 0 ? forecast.in(openings) : openings);
  }

  private static Snapshot surveyed(Snapshot snapshot) {
    return snapshot.with(new Assets(snapshot.assets().rows(), Assembler.survey(snapshot)));
  }

  /** A snapshot to look at, not to run: where the inflows would need a fit, they are zero. */
  public static Snapshot sketch(Study study) {
    if (!HydrologyBuilder.isFitted(study)) {
      return build(study, 1);
    }
    return surveyed(
        new SnapshotBuilder(study)
            .build(
                HydrologyBuilder.Dated.NONE,
                Collections.nCopies(
                    Horizon.trainedStages(study),
                    Openings.equallyLikely(new double[1][study.getSystem().getHydros().size()])),
                0));
  }

  /** The first stage alone and without inflows. It is quick to make, and has every variable. */
  static Snapshot outline(Study study) {
    return new SnapshotBuilder(study)
        .build(
            HydrologyBuilder.Dated.NONE,
            List.of(Openings.equallyLikely(new double[1][study.getSystem().getHydros().size()])),
            0);
  }

  private Snapshot build(HydrologyBuilder.Dated dated, List<Openings> openings, long seed) {
    var schedule = new Schedule(study);
    var keys = new OutcomeKeys(study, seed, dated, openings.size());
    var stages = new StageBuilder(study, loads, schedule, hydros, keys);
    boolean whole = openings.size() >= study.getStages();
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
        indexed(openings, stages::build),
        Math.pow(1 + Plants.orZero(study.getDiscountRate()), -1.0 / horizon.stagesAYear()),
        requireNonNullElse(study.getSurplusCost(), stages.dearestDeficit()),
        stages.violationCostPerHm3(),
        requireNonNullElse(study.getForwardPaths(), DEFAULT_FORWARD_PATHS),
        dated.hydrology(),
        whole ? openings.size() - study.getStages() : 0,
        new Assets(
            new AssetsBuilder(study, schedule, loads, keys, openings.size()).rows(),
            Assets.Survey.NONE),
        whole ? requireNonNullElse(study.getPeriodicStages(), 0) : 0,
        new Timeline(horizon.start(), horizon.length(), horizon.dated()),
        new PriceLimits(
            requireNonNullElse(study.getPriceFloor(), Double.NEGATIVE_INFINITY),
            requireNonNullElse(study.getPriceCap(), Double.POSITIVE_INFINITY)));
  }

  private static Switching switching(Thermal unit) {
    return new Switching(
        Plants.orZero(unit.getStartupCost()),
        requireNonNullElse(unit.getMinUpStages(), 1),
        requireNonNullElse(unit.getMinDownStages(), 1),
        unit.isInitiallyOn(),
        requireNonNullElse(unit.getInitialStages(), Integer.MAX_VALUE));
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

  static <S, T> List<T> indexed(List<S> sources, BiFunction<Integer, S, T> convert) {
    return IntStream.range(0, sources.size())
        .mapToObj(k -> convert.apply(k, sources.get(k)))
        .toList();
  }
}
