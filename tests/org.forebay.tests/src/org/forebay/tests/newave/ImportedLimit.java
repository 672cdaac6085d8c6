package org.forebay.tests.newave;

import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Study;
import org.forebay.model.system.Constraint;

/** A constraint of an imported deck. */
record ImportedLimit(Study study, Constraint constraint) {
  static ImportedLimit of(Study study, String name) {
    return new ImportedLimit(
        study,
        (Constraint)
            study.getSystem().getAssets().stream()
                .filter(asset -> asset.getName().equals(name))
                .findFirst()
                .orElseThrow());
  }

  /** Each as its coefficient and its element. */
  List<String> terms() {
    return constraint.getTerms().stream()
        .map(term -> term.getCoefficient() + " " + Field.nameOf(term.getTarget()))
        .toList();
  }

  /** The column min or max in a month, by block. NaN is no limit. */
  double[] blocks(String column, String month) {
    int stage =
        1
            + (int)
                YearMonth.parse(study.getStart()).until(YearMonth.parse(month), ChronoUnit.MONTHS);
    var field = (EAttribute) Field.named(constraint.eClass(), column).orElseThrow().feature();
    var schedule = new Schedule(study);
    return study.getBlocks().stream()
        .mapToDouble(block -> schedule.value(constraint, field, stage, block, Double.NaN))
        .toArray();
  }
}
