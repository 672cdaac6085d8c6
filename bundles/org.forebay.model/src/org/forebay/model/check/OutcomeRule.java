package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.CONDITIONAL__OPENING;
import static org.forebay.model.study.StudyPackage.Literals.CONDITIONAL__YEAR;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.study.Conditional;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.Opening;
import org.forebay.model.study.Study;

/** A row that holds in one opening or year names one that the study has. */
final class OutcomeRule {
  private OutcomeRule() {}

  /**
   * By stage, the keys of which one holds in each opening. Any recorded year may be drawn, so under
   * a history those are the rows that always hold.
   */
  static IntFunction<List<String>> possibleKeys(Study study) {
    List<String> named = Outcomes.named(study);
    if (named.isEmpty() || Inflows.openingsAreYears(study)) {
      return stage -> List.of(Outcomes.ALWAYS);
    }
    if (Inflows.model(study) == InflowModel.PAR) {
      return stage -> named;
    }
    Map<Integer, List<Opening>> byStage = Inflows.openingsByStage(study);
    return stage ->
        byStage.containsKey(stage)
            ? byStage.get(stage).stream()
                .map(opening -> Outcomes.keyOf(Field.nameOf(opening)))
                .toList()
            : List.of(Outcomes.ALWAYS);
  }

  static void check(Findings findings) {
    Study study = findings.study;
    InflowModel model = Inflows.model(study);
    var openings = new OpeningRule(findings);
    Set<Integer> recorded =
        Inflows.history(study).stream().map(HistoryRecord::getYear).collect(Collectors.toSet());
    for (Conditional row : Outcomes.rows(study)) {
      if (model == InflowModel.OPENINGS && row.getYear() != null) {
        findings.error(
            row,
            CONDITIONAL__YEAR,
            "year is %s, but the openings are listed, not recorded. Name an opening instead.",
            row.getYear());
      } else if (model == InflowModel.OPENINGS) {
        openings.check(row);
      } else if (row.getOpening() != null) {
        findings.error(
            row,
            CONDITIONAL__OPENING,
            "opening is \"%s\", but the openings come from the history. Name a year instead.",
            row.getOpening());
      } else if (Inflows.openingsAreYears(study) && recorded.add(row.getYear())) {
        findings.warning(
            row,
            CONDITIONAL__YEAR,
            "year is %s, which the history does not have, so its rows are not used.",
            row.getYear());
      }
    }
  }
}
