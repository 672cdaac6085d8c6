package org.forebay.study;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.core.io.SettingName;
import org.forebay.core.load.PlantBuilder;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.FormulaReader;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Loads;
import org.forebay.model.resolve.MissingValues;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.resolve.Plants;
import org.forebay.model.study.EndValue;
import org.forebay.model.study.Entry;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Opening;
import org.forebay.model.study.Study;
import org.forebay.model.system.Area;
import org.forebay.model.system.Battery;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.Head;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.PowerSystem;

/** Cuts a valid case down, in place. */
public final class Reductions {
  private Reductions() {}

  /**
   * A warning if {@link #keepStages} would leave the last water without the value that the whole
   * case gives it.
   */
  public static Optional<String> lostEndValue(Study study, int stages) {
    boolean stores =
        study.getSystem().getHydros().stream()
            .anyMatch(hydro -> hydro.getVolumeMaxHm3() > hydro.getVolumeMinHm3());
    boolean cut =
        stages > 0 && stages < study.getStages()
            || stages == study.getStages() && Horizon.trainedStages(study) > stages;
    return !stores || !cut
        ? Optional.empty()
        : Optional.of(
            "all that follows stage "
                + stages
                + " is dropped, so the water left then has no value, and the last stages spend it too freely. To value it, train the whole case and give that run as "
                + SettingName.END_POLICY.mention()
                + ".");
  }

  /**
   * Keeps the first stages, and no post-study ones. End values and a period stay only with the
   * whole horizon.
   */
  public static void keepStages(Study study, int stages) throws InvalidInputException {
    if (stages < 1 || stages > study.getStages()) {
      throw new InvalidInputException(
          List.of(
              Problem.error(
                  SettingName.STAGES.mention(),
                  stages
                      + " is not from 1 to "
                      + study.getStages()
                      + ", the stages that the case has.")));
    }
    if (stages < study.getStages()) {
      study.getEndValues().clear();
      study.setPeriodicStages(null);
    }
    study.setStages(stages);
    remove(study.getAvailability(), row -> row.getStage() != null && row.getStage() > stages);

    study.setPostStudyStages(null);
    remove(study.getDemand(), row -> row.getStage() > stages);
    remove(Inflows.openings(study), row -> row.getStage() > stages);
    remove(study.getChanges(), change -> change.getFromStage() > stages);
    Map<Integer, List<Opening>> openings = Inflows.openingsByStage(study);
    Horizon horizon = Horizon.of(study).orElseThrow();
    Outcomes.rows(study).stream()
        .filter(
            row ->
                row.getOpening() != null
                    && openings.entrySet().stream()
                        .noneMatch(
                            stage ->
                                Outcomes.covers(
                                        row,
                                        stage.getKey(),
                                        horizon.startOf(stage.getKey()).getMonthValue())
                                    && stage.getValue().stream()
                                        .anyMatch(
                                            opening ->
                                                Outcomes.holds(row, Text.tidy(opening.getName())))))
        .toList()
        .forEach(EcoreUtil::remove);
    study
        .getBlocks()
        .forEach(
            block ->
                remove(
                    block.getShares(),
                    share -> share.getStage() != null && share.getStage() > stages));
  }

  /**
   * Keeps some areas, the junctions without plants, and the links among them. The inflow of a plant
   * that goes passes to the next one downstream that stays.
   */
  public static void keepAreas(Study study, List<String> names) throws InvalidInputException {
    PowerSystem system = study.getSystem();
    var loads = new Loads(study);
    List<String> known = loads.areas().stream().map(Area::getName).toList();
    InvalidInputException.check(
        names.stream()
            .filter(name -> !known.contains(name))
            .map(
                name ->
                    Problem.error(
                        SettingName.AREAS.mention(),
                        "the case has no area \"" + name + "\"." + Text.suggestion(name, known)))
            .toList());
    MissingValues.blank(study);
    Map<NamedAsset, List<EObject>> needs = needs(system);
    Set<Area> gone =
        system.getAreas().stream()
            .filter(area -> !names.contains(area.getName()))
            .filter(
                area ->
                    loads.hasDemand(area)
                        || system.getHydros().stream().anyMatch(hydro -> hydro.getArea() == area)
                        || system.getThermals().stream().anyMatch(unit -> unit.getArea() == area)
                        || system.getAssets().stream()
                            .anyMatch(asset -> asset.eCrossReferences().contains(area)))
            .collect(Collectors.toCollection(HashSet::new));
    system.getHydros().stream()
        .filter(hydro -> gone.contains(hydro.getArea()))
        .toList()
        .forEach(hydro -> bypass(study, hydro));
    remove(system.getThermals(), unit -> gone.contains(unit.getArea()));
    remove(system.getLinks(), link -> gone.contains(link.getFrom()) || gone.contains(link.getTo()));
    remove(study.getDemand(), row -> gone.contains(row.getArea()));
    remove(study.getDeficit(), tier -> gone.contains(tier.getArea()));
    remove(system.getAreas(), gone::contains);
    dropOrphans(study, needs);
    remove(
        study.getChanges(),
        change -> change.getTarget() != null && change.getTarget().eContainer() == null);
  }

  /** What each asset names, in its cells, its parts or its formula. */
  private static Map<NamedAsset, List<EObject>> needs(PowerSystem system) {
    var formulas = new FormulaReader(system);
    return system.getAssets().stream()
        .collect(
            Collectors.toMap(
                asset -> asset,
                asset ->
                    Stream.<List<? extends EObject>>of(
                            List.of(asset),
                            asset.eContents(),
                            asset instanceof Constraint limit ? formulas.terms(limit) : List.of())
                        .flatMap(List::stream)
                        .flatMap(part -> part.eCrossReferences().stream())
                        .toList()));
  }

  /**
   * Removes each asset that refers to a removed element. In the end values, a removed reservoir or
   * battery is fixed at its initial level.
   */
  private static void dropOrphans(Study study, Map<NamedAsset, List<EObject>> needs) {
    List<NamedAsset> assets = study.getSystem().getAssets();
    for (int before = -1; before != assets.size(); ) {
      before = assets.size();
      remove(
          assets,
          asset ->
              needs.getOrDefault(asset, List.of()).stream()
                  .anyMatch(needed -> needed.eContainer() == null));
    }
    Predicate<Entry> orphan = entry -> entry.getTarget().eContainer() == null;
    study.getAvailability().forEach(row -> remove(row.getEntries(), orphan));
    for (EndValue cut : study.getEndValues()) {
      for (Entry entry : cut.getEntries().stream().filter(orphan).toList()) {
        Double initial =
            entry.getTarget() instanceof Hydro hydro
                ? hydro.getVolumeInitialHm3()
                : entry.getTarget() instanceof Battery battery ? battery.getInitialMwh() : null;
        cut.setIntercept(cut.getIntercept() + entry.getValue() * Plants.orZero(initial));
      }
      remove(cut.getEntries(), orphan);
    }
  }

  private static void bypass(Study study, Hydro hydro) {
    Hydro next = hydro.getDownstream();
    if (next != null && next.getForecastM3s() != null) {
      next.setForecastM3s(
          hydro.getForecastM3s() == null
              ? null
              : Double.valueOf(next.getForecastM3s() + hydro.getForecastM3s()));
    }
    for (InflowTable table : Inflows.tables(study)) {
      int column = table.getHydros().indexOf(hydro);
      int target = table.getHydros().indexOf(next);
      if (column >= 0 && next != null && target < 0) {
        table.getHydros().set(column, next);
      } else if (column >= 0) {
        if (target >= 0) {
          Inflows.rows(table).stream()
              .map(InflowRow::getFlowsM3s)
              .forEach(flows -> flows.set(target, flows.get(target) + flows.get(column)));
        }
        Inflows.removeColumn(table, hydro);
      }
    }
    study.getSystem().getHydros().stream()
        .filter(above -> above.getDownstream() == hydro)
        .forEach(above -> above.setDownstream(next));
    study.getSystem().getHydros().remove(hydro);
  }

  /**
   * Gives a variable head to the plants where it matters most, and a fixed one to the rest. What
   * matters is the power at full flow that a plant loses from full to empty.
   */
  public static void keepVariableHead(Study study, int count) {
    List<Hydro> plants =
        study.getSystem().getHydros().stream()
            .filter(hydro -> hydro.getFactorMwPerM3s() == null && Plants.generates(hydro))
            .toList();
    plants.forEach(hydro -> hydro.setHead(Head.VARIABLE));
    plants.stream()
        .sorted(Comparator.comparingDouble(hydro -> -headEffectMw(PlantBuilder.build(hydro))))
        .skip(count)
        .toList()
        .forEach(
            hydro -> {
              hydro.setHead(Head.FIXED);
              hydro.getGrid().clear();
            });
  }

  private static double headEffectMw(HydroPlant plant) {
    return Math.abs(plant.factor(plant.volumeMaxHm3()) - plant.factor(plant.volumeMinHm3()))
        * plant.turbineMaxM3s();
  }

  private static <T> void remove(List<T> list, Predicate<T> unwanted) {
    Set<T> gone = list.stream().filter(unwanted).collect(Collectors.toSet());
    if (!gone.isEmpty()) {
      list.removeAll(gone);
    }
  }
}
