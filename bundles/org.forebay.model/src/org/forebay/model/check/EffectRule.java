package org.forebay.model.check;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.CaseField;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Block;
import org.forebay.model.study.Change;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Asset;
import org.forebay.model.system.SystemPackage;
import org.forebay.model.system.Thermal;

/** Points out the tables, keys and changes that have no effect, since their author expects one. */
final class EffectRule {
  /** What a change reaches. */
  private record Subject(@Nullable Asset target, String field) {
    static Subject of(Change row) {
      return new Subject(row.getTarget(), row.getField());
    }
  }

  /** Where a row holds, apart from its stages. Empty names and a null block stand for all. */
  private record Scope(String variant, String outcome, @Nullable Block block) {}

  private final Findings findings;
  private final Study study;
  private final int stages;
  private final Schedule schedule;

  private EffectRule(Findings findings) {
    this.findings = findings;
    study = findings.study;
    stages = findings.stages().size();
    schedule = new Schedule(study);
  }

  static void check(Findings findings) {
    var rule = new EffectRule(findings);
    rule.checkInflowTables();
    findings.study.getChanges().stream()
        .filter(
            row ->
                row.getField() != null
                    && row.getFromStage() != null
                    && row.getFromStage() <= rule.stages
                    && findings.isWhollySound(row))
        .collect(Collectors.groupingBy(Subject::of, LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(rule::checkChanges);
  }

  private void checkInflowTables() {
    InflowModel model = Inflows.model(study);
    if (model == InflowModel.OPENINGS && !Inflows.history(study).isEmpty()) {
      findings.unused(
          StudyPackage.Literals.STUDY__HISTORY,
          "the history has no effect on training, because the inflows come from the openings table. To train on it, set inflow_model to history, basins or par.");
    }
    if (model != InflowModel.OPENINGS && !Inflows.openings(study).isEmpty()) {
      findings.unused(
          StudyPackage.Literals.STUDY__OPENINGS,
          "the openings have no effect, because inflow_model is " + model + ".");
    }
    study.getSystem().getHydros().stream()
        .filter(
            hydro ->
                model != InflowModel.BASINS && !requireNonNullElse(hydro.getBasin(), "").isBlank())
        .findFirst()
        .ifPresent(
            hydro ->
                findings.warning(
                    hydro,
                    SystemPackage.Literals.HYDRO__BASIN,
                    "basin has no effect unless inflow_model is basins."));
    checkKey(
        StudyPackage.Literals.STUDY__OPENING_COUNT,
        model != InflowModel.OPENINGS,
        "inflow_model is history, basins or par");
    checkKey(
        StudyPackage.Literals.STUDY__PAR_MAX_ORDER,
        Inflows.areFitted(study),
        "inflow_model is par or basins");
    checkKey(
        StudyPackage.Literals.STUDY__PAR_ANNUAL,
        Inflows.areFitted(study),
        "inflow_model is par or basins");
    checkKey(
        StudyPackage.Literals.STUDY__HISTORY_LAST_YEAR,
        !Inflows.history(study).isEmpty(),
        "the case has a history");
  }

  private void checkKey(EAttribute key, boolean used, String condition) {
    if (!used && study.eIsSet(key) && !Boolean.FALSE.equals(study.eGet(key))) {
      findings.warning(
          study, key, "%s has no effect unless %s.", new Field(key).column(), condition);
    }
  }

  /**
   * Goes back through the rows of one field, and notes the stages whose value a later row has set.
   */
  private void checkChanges(List<Change> rows) {
    Map<String, Long> rowsByVariant =
        rows.stream().collect(Collectors.groupingBy(EffectRule::variantOf, Collectors.counting()));
    boolean everSet = rows.stream().anyMatch(row -> row.getValue() != null);
    Map<Scope, BitSet> set = new HashMap<>();
    Map<Change, String> reasons = new HashMap<>();
    for (int k = rows.size() - 1; k >= 0; k--) {
      Change row = rows.get(k);
      int end = 1 + Math.min(stages, requireNonNullElse(row.getToStage(), stages));
      if (row.getScale() != null && row.getScale() == 1) {
        reasons.put(row, "its scale is 1");
      } else if (isOverridden(row, end, set)) {
        reasons.put(row, "later rows set the same field in all its stages");
      } else if (row.getScale() != null && !everSet && hasNothingToScale(row)) {
        reasons.put(row, row.getField() + " is empty or 0, so there is nothing to scale");
      } else if (!Variants.holdsAlways(row)
          && rowsByVariant.get(variantOf(row)) == 1
          && repeatsTheBase(row, end)) {
        reasons.put(row, "the base has the same value");
      }
      if (row.getValue() != null) {
        set.computeIfAbsent(
                new Scope(variantOf(row), Outcomes.keyOf(row), row.getBlock()),
                scope -> new BitSet())
            .set(row.getFromStage(), end);
      }
    }
    rows.stream()
        .filter(reasons::containsKey)
        .forEach(
            row ->
                findings.warning(
                    row,
                    StudyPackage.Literals.CHANGE__FIELD,
                    "the change of %s%s from stage %s%s has no effect: %s.",
                    row.getField(),
                    row.getTarget() == null ? "" : " of " + Field.nameOf(row.getTarget()),
                    row.getFromStage(),
                    Variants.holdsAlways(row) ? "" : " in the variant \"" + row.getVariant() + "\"",
                    reasons.get(row)));
  }

  private static String variantOf(Change row) {
    return Variants.holdsAlways(row) ? "" : Text.folded(Text.tidy(row.getVariant()));
  }

  /** A variant's rows come after those that always hold, so only its own can override them. */
  private static boolean isOverridden(Change row, int end, Map<Scope, BitSet> set) {
    var later = new BitSet();
    for (String outcome : List.of(Outcomes.ALWAYS, Outcomes.keyOf(row))) {
      later.or(set.getOrDefault(new Scope(variantOf(row), outcome, null), new BitSet()));
      later.or(set.getOrDefault(new Scope(variantOf(row), outcome, row.getBlock()), new BitSet()));
    }
    return later.nextClearBit(row.getFromStage()) >= end;
  }

  private boolean hasNothingToScale(Change row) {
    if (CaseField.of(row).equals(Optional.of(CaseField.INFLOW))) {
      return row.getTarget() != null
          && Inflows.tables(study).stream()
              .noneMatch(table -> table.getHydros().contains(row.getTarget()));
    }
    // An empty production scale counts as 1, and a scale of a unit's cost also reaches its
    // segments.
    return Schedule.fieldOf(row)
        .map(Field::feature)
        .filter(
            feature ->
                feature != SystemPackage.Literals.HYDRO__PRODUCTION_SCALE
                    && !(row.getTarget() instanceof Thermal unit && !unit.getSegments().isEmpty()))
        .filter(feature -> !(row.getTarget().eGet(feature) instanceof Double own) || own == 0)
        .isPresent();
  }

  private boolean repeatsTheBase(Change row, int end) {
    Optional<Field> field = Schedule.fieldOf(row);
    if (row.getValue() == null || field.isEmpty()) {
      return false;
    }
    var feature = (EAttribute) field.get().feature();
    List<Block> blocks = row.getBlock() == null ? findings.loads.blocks() : List.of(row.getBlock());
    List<String> keys =
        Outcomes.keyOf(row).equals(Outcomes.ALWAYS)
            ? schedule.keys(row.getTarget(), feature)
            : List.of(Outcomes.keyOf(row));
    return keys.stream()
        .map(schedule::under)
        .allMatch(
            base ->
                IntStream.range(row.getFromStage(), end)
                    .allMatch(
                        stage ->
                            blocks.stream()
                                .allMatch(
                                    block ->
                                        base.value(
                                                row.getTarget(), feature, stage, block, Double.NaN)
                                            == row.getValue())));
  }
}
