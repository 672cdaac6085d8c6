package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.CHANGE__BLOCK;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__FIELD;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__FROM_STAGE;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__SCALE;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__TARGET;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__VALUE;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__VARIANT;

import java.util.Optional;
import org.forebay.model.resolve.CaseField;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.resolve.Plants;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Change;
import org.forebay.model.study.InflowModel;
import org.forebay.model.system.Area;

/** A change has a value or a scale, for a field that it can reach in that way. */
final class ChangeFormRule {
  private ChangeFormRule() {}

  /** Returns whether it is a sound change of a field of the {@link Schedule}. */
  static boolean check(Findings findings, Change change) {
    if (!Variants.holdsAlways(change)
        && (change.getVariant().contains(",")
            || Variants.isSame(change.getVariant(), Variants.BASE)
            || Variants.isSame(change.getVariant(), "all"))) {
      findings.error(
          change,
          CHANGE__VARIANT,
          "variant is \"%s\", but cannot be base or all, or hold a comma. Leave it empty for a row that always holds.",
          change.getVariant());
    }
    if (change.getValue() == null
        && change.getScale() == null
        && findings.isSound(change, CHANGE__SCALE)) {
      findings.error(change, CHANGE__VALUE, "value is missing. Give a value or a scale.");
    } else if (change.getValue() != null && change.getScale() != null) {
      findings.error(change, CHANGE__SCALE, "value and scale are both given. Keep one.");
    }
    Optional<CaseField> wide = CaseField.of(change);
    if (change.getTarget() == null && wide.isEmpty()) {
      findings.error(change, CHANGE__TARGET, "name is missing.");
    }
    if (!findings.isSound(change, CHANGE__TARGET, CHANGE__FIELD, CHANGE__VALUE, CHANGE__SCALE)) {
      return false;
    }
    if (wide.isPresent()) {
      if (findings.isSound(change, CHANGE__FROM_STAGE) && !findings.stages().isEmpty()) {
        checkWide(findings, change, wide.get());
      }
      return false;
    }
    if (Schedule.fieldOf(change).isEmpty()) {
      findings.error(
          change,
          CHANGE__FIELD,
          "field \"%s\" cannot change. These can: %s.",
          change.getField(),
          String.join(", ", CaseField.columnsFor(change)));
      return false;
    }
    return true;
  }

  private static void checkWide(Findings findings, Change change, CaseField field) {
    if (change.getBlock() != null && field != CaseField.DEMAND) {
      findings.error(
          change,
          CHANGE__BLOCK,
          "%s holds for a whole stage, so it cannot change for one block.",
          change.getField());
    }
    if (change.getValue() != null
        && change.getTarget() == null
        && (field == CaseField.DEMAND
                    ? findings.loads.areas()
                    : findings.study.getSystem().getHydros())
                .size()
            > 1) {
      findings.error(
          change, CHANGE__TARGET, "name is missing. Only a scale can be for all of them.");
    }
    if (field == CaseField.DEMAND
        && change.getTarget() instanceof Area area
        && !findings.loads.hasDemand(area)) {
      findings.error(change, CHANGE__TARGET, "the area has no demand to change.");
    }
    if (field == CaseField.DEMAND && Plants.orZero(change.getValue()) < 0) {
      findings.error(
          change,
          CHANGE__VALUE,
          "value is %s, but demand_mw must be at least 0.",
          change.getValue());
    }
    if (field == CaseField.INITIAL_VOLUME
        && (change.getFromStage() != 1 || !Outcomes.keyOf(change).equals(Outcomes.ALWAYS))) {
      findings.error(
          change,
          CHANGE__FROM_STAGE,
          "an initial volume is that before stage 1, so from_stage must be 1, with no opening or year.");
    }
    if (field == CaseField.INFLOW
        && Inflows.model(findings.study) != InflowModel.OPENINGS
        && !Variants.reachesHistory(findings.study, change)) {
      findings.error(
          change,
          CHANGE__FIELD,
          "the inflows come from the history, whose records belong to no stage. They can only be scaled, from stage 1 to the end.");
    }
  }
}
