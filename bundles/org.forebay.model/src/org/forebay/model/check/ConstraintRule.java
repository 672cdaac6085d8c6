package org.forebay.model.check;

import static org.forebay.model.system.SystemPackage.Literals.CONSTRAINT__FORMULA;
import static org.forebay.model.system.SystemPackage.Literals.CONSTRAINT__MAX;
import static org.forebay.model.system.SystemPackage.Literals.CONSTRAINT__MIN;

import java.util.stream.Stream;
import org.forebay.model.resolve.FormulaReader;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.system.Constraint;
import org.forebay.model.system.NamedAsset;

/** A constraint has a sum that can be read, and a limit in some stage. */
final class ConstraintRule {
  /** An unknown name is compared with all others, so no more formulas are read after these. */
  private static final int MOST_FAULTS = 200;

  private ConstraintRule() {}

  static void check(Findings findings) {
    var formulas = new FormulaReader(findings.study.getSystem());
    var schedule = new Schedule(findings.study);
    int faults = 0;
    for (NamedAsset asset : findings.study.getSystem().getAssets()) {
      if (!(asset instanceof Constraint constraint)) {
        continue;
      }
      try {
        if (faults < MOST_FAULTS
            && formulas.terms(constraint).isEmpty()
            && constraint.getTerms().isEmpty()) {
          findings.error(
              constraint,
              CONSTRAINT__FORMULA,
              "it has no formula, and no rows in the terms table.");
        }
      } catch (IllegalArgumentException e) {
        faults++;
        findings.error(
            constraint, CONSTRAINT__FORMULA, "formula %s", String.valueOf(e.getMessage()));
      }
      if (Stream.of(CONSTRAINT__MIN, CONSTRAINT__MAX)
          .allMatch(
              limit ->
                  !constraint.eIsSet(limit)
                      && findings.isSound(constraint, limit)
                      && !schedule.isChanged(constraint, limit))) {
        findings.warning(
            constraint,
            CONSTRAINT__MAX,
            "it has neither min nor max in any stage, so it limits nothing.");
      }
    }
  }
}
