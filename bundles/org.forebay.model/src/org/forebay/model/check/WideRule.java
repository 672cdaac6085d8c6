package org.forebay.model.check;

import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.eclipse.emf.ecore.EClass;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.WideRows;
import org.forebay.model.study.Entry;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.study.WideRow;
import org.forebay.model.system.Asset;

/** Each cell in an element's column is a share or a slope, of an element that can have one. */
final class WideRule {
  private WideRule() {}

  static void check(Findings findings) {
    Study study = findings.study;
    findings.unique(study.getEndValues(), StudyPackage.Literals.END_VALUE__NAME);
    check(
        findings,
        study.getAvailability(),
        StudyPackage.Literals.AVAILABILITY,
        "from 0 to 1",
        share -> share >= 0 && share <= 1);
    check(
        findings,
        study.getEndValues(),
        StudyPackage.Literals.END_VALUE,
        "a finite number",
        slope -> Math.abs(slope) < 1e50);
  }

  private static void check(
      Findings findings,
      List<? extends WideRow> rows,
      EClass type,
      String range,
      DoublePredicate fits) {
    Set<Asset> allowed = Set.copyOf(WideRows.things(findings.study.getSystem(), type));
    for (WideRow row : rows) {
      for (Entry entry : row.getEntries()) {
        String name = entry.getTarget() == null ? "" : Field.nameOf(entry.getTarget());
        if (entry.getTarget() == null
            || entry.getValue() == null
            || !allowed.contains(entry.getTarget())) {
          findings.error(
              row,
              StudyPackage.Literals.WIDE_ROW__ENTRIES,
              "it has a cell for \"%s\", which is not %s.",
              name,
              WideRows.kind(type));
        } else if (!fits.test(entry.getValue())) {
          findings.error(
              row,
              StudyPackage.Literals.WIDE_ROW__ENTRIES,
              "%s is %s, but must be %s.",
              name,
              entry.getValue(),
              range);
        }
      }
    }
  }
}
