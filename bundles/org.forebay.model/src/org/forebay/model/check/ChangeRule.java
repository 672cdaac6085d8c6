package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.CHANGE__BLOCK;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__FROM_STAGE;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__TO_STAGE;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__VALUE;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__CAPACITY_MW;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__STORAGE_CEILING_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__STORAGE_FLOOR_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__TURBINE_MAX_M3S;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_MAX_HM3;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__COST_PER_MWH;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MAX_MW;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MIN_MW;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Plants;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Asset;
import org.forebay.model.system.Head;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.Segment;
import org.forebay.model.system.Thermal;

/** A change names a field that can change, and leaves the limits in order. */
final class ChangeRule {
  private ChangeRule() {}

  static void check(Findings findings) {
    Set<Thermal> thermals = new LinkedHashSet<>();
    var schedule = new Schedule(findings.study);
    var values = new ScaledValues(findings, schedule);
    // An element may have many parts and many changes, so it is looked at once.
    Map<Asset, Boolean> sound = new HashMap<>();
    Map<Thermal, Double> nextCosts = new HashMap<>();
    for (Change change : findings.study.getChanges()) {
      findings.notAbove(change, CHANGE__FROM_STAGE, CHANGE__TO_STAGE);
      if (!ChangeFormRule.check(findings, change)) {
        continue;
      }
      Field field = Schedule.fieldOf(change).orElseThrow();
      for (double value : values.of(change)) {
        field
            .rangeFault(value)
            .ifPresent(
                fault ->
                    findings.error(
                        change,
                        figureOf(change),
                        "%s %s, but %s %s.",
                        lead(change),
                        value,
                        change.getField(),
                        fault));
        if (change.getTarget() instanceof Hydro hydro
            && sound.computeIfAbsent(hydro, findings::isWhollySound)) {
          checkHydro(findings, change, value, hydro);
        } else if (change.getTarget() instanceof Thermal thermal
            && sound.computeIfAbsent(thermal, findings::isWhollySound)) {
          thermals.add(thermal);
          if (change.getValue() != null && field.feature() == THERMAL__COST_PER_MWH) {
            checkConvexity(
                findings, change, nextCosts.computeIfAbsent(thermal, ChangeRule::nextCost));
          }
        }
      }
    }
    thermals.stream()
        .filter(thermal -> !thermal.isCommitment())
        .forEach(
            thermal ->
                schedule
                    .keys(thermal, THERMAL__MIN_MW, THERMAL__MAX_MW)
                    .forEach(key -> checkLimits(findings, schedule.under(key), thermal)));
  }

  private static EAttribute figureOf(Change change) {
    return change.getValue() == null ? StudyPackage.Literals.CHANGE__SCALE : CHANGE__VALUE;
  }

  private static String lead(Change change) {
    return change.getValue() == null ? "the scale gives" : "value is";
  }

  private static void checkHydro(Findings findings, Change change, double value, Hydro hydro) {
    EStructuralFeature feature = Schedule.fieldOf(change).orElseThrow().feature();
    if (change.getBlock() != null && feature != HYDRO__CAPACITY_MW) {
      findings.error(
          change,
          CHANGE__BLOCK,
          "%s holds for a whole stage, so it cannot change for one block.",
          change.getField());
    }
    if ((feature == HYDRO__STORAGE_CEILING_HM3 || feature == HYDRO__VOLUME_MAX_HM3)
        && value < hydro.getVolumeMinHm3()) {
      findings.error(
          change,
          figureOf(change),
          "%s %s, below the plant's volume_min_hm3 (%s).",
          lead(change),
          value,
          hydro.getVolumeMinHm3());
    }
    if ((feature == HYDRO__STORAGE_FLOOR_HM3 || feature == HYDRO__VOLUME_MAX_HM3)
        && value > hydro.getVolumeMaxHm3()) {
      findings.error(
          change,
          figureOf(change),
          "%s %s, above the plant's volume_max_hm3 (%s).",
          lead(change),
          value,
          hydro.getVolumeMaxHm3());
    }
    if ((feature == HYDRO__TURBINE_MAX_M3S || feature == HYDRO__CAPACITY_MW)
        && value > (Double) hydro.eGet(feature)
        && (!Plants.generates(hydro)
            || hydro.getHead() == Head.VARIABLE && hydro.getFactorMwPerM3s() == null)) {
      findings.warning(
          change,
          figureOf(change),
          "%s %s, but production is worked out for the plant's own %s (%s), which stays the limit.",
          lead(change),
          value,
          change.getField(),
          hydro.eGet(feature));
    }
  }

  private static double nextCost(Thermal thermal) {
    return thermal.getSegments().stream()
        .mapToDouble(Segment::getCostPerMwh)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void checkConvexity(Findings findings, Change change, double next) {
    if (change.getValue() > next) {
      findings.error(
          change,
          CHANGE__VALUE,
          "value is %s, above the %s of the unit's next segment. The cost must be convex: prices"
              + " may only rise.",
          change.getValue(),
          next);
    }
  }

  private static void checkLimits(Findings findings, Schedule schedule, Thermal thermal) {
    for (int stage : findings.stages()) {
      for (Block block : findings.loads.blocks()) {
        double min = schedule.value(thermal, THERMAL__MIN_MW, stage, block, 0);
        double max = schedule.value(thermal, THERMAL__MAX_MW, stage, block, 0);
        if (min > max) {
          schedule
              .change(thermal, THERMAL__MAX_MW, stage, block)
              .or(() -> schedule.change(thermal, THERMAL__MIN_MW, stage, block))
              .ifPresent(
                  change ->
                      findings.error(
                          change,
                          CHANGE__VALUE,
                          "in stage %s min_mw is %s, above max_mw (%s). Change both.",
                          stage,
                          min,
                          max));
        }
      }
    }
  }
}
