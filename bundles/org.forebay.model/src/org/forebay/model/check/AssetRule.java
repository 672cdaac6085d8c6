package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.CHANGE__BLOCK;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__VALUE;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.Per;
import org.forebay.model.system.SystemPackage;
import org.forebay.model.system.Waterway;

/** What the annotations of an asset's class ask for, beyond each field's own range. */
final class AssetRule {
  private AssetRule() {}

  static void check(Findings findings) {
    Map<EClass, List<NamedAsset>> tables =
        findings.study.getSystem().getAssets().stream()
            .collect(
                Collectors.groupingBy(NamedAsset::eClass, LinkedHashMap::new, Collectors.toList()));
    var schedule = new Schedule(findings.study);
    tables.forEach(
        (type, rows) -> {
          findings.unique(rows, SystemPackage.Literals.NAMED_ASSET__NAME);
          for (Field field : Field.of(type)) {
            field
                .ceiling()
                .ifPresent(
                    ceiling ->
                        rows.forEach(
                            row ->
                                schedule
                                    .keys(row, field.feature(), ceiling.feature())
                                    .forEach(
                                        key ->
                                            checkOrder(
                                                findings,
                                                schedule.under(key),
                                                row,
                                                field,
                                                ceiling))));
          }
        });
    for (Change change : findings.study.getChanges()) {
      if (change.getBlock() != null
          && (Schedule.fieldOf(change).flatMap(Field::changesBy).filter("stage"::equals).isPresent()
              || change.getTarget() instanceof Constraint limit && limit.getPer() == Per.STAGE)) {
        findings.error(
            change,
            CHANGE__BLOCK,
            "%s holds for a whole stage, so it cannot change for one block.",
            change.getField());
      }
    }
  }

  private static void checkOrder(
      Findings findings, Schedule schedule, NamedAsset row, Field field, Field ceiling) {
    var low = (EAttribute) field.feature();
    var high = (EAttribute) ceiling.feature();
    findings.notAbove(row, low, high);
    // A waterway's minimum is soft, so an outage may take its maximum below it.
    if (!findings.isSound(row, low, high)
        || field.changesBy().isEmpty()
        || row instanceof Waterway
        || !schedule.isChanged(row, low) && !schedule.isChanged(row, high)) {
      return;
    }
    for (int stage : findings.stages()) {
      for (Block block : findings.loads.blocks()) {
        double min = schedule.value(row, low, stage, block, Double.NaN);
        double max = schedule.value(row, high, stage, block, Double.NaN);
        if (min > max) {
          schedule
              .change(row, high, stage, block)
              .or(() -> schedule.change(row, low, stage, block))
              .ifPresent(
                  change ->
                      findings.error(
                          change,
                          CHANGE__VALUE,
                          "in stage %s %s is %s, above %s (%s). Change both.",
                          stage,
                          field.column(),
                          min,
                          ceiling.column(),
                          max));
        }
      }
    }
  }
}
