package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.HISTORY_RECORD__DAY;
import static org.forebay.model.study.StudyPackage.Literals.HISTORY_RECORD__MONTH;
import static org.forebay.model.study.StudyPackage.Literals.HISTORY_RECORD__YEAR;
import static org.forebay.model.study.StudyPackage.Literals.INFLOW_ROW__FLOWS_M3S;
import static org.forebay.model.study.StudyPackage.Literals.OPENING__NAME;
import static org.forebay.model.study.StudyPackage.Literals.OPENING__PROBABILITY;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__HISTORY;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__OPENINGS;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__NAME;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Outcomes;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Opening;
import org.forebay.model.study.Step;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Hydro;

/** The inflow model has the rows that it needs, and they hold numbers. */
final class InflowRule {
  private static final double TOLERANCE = 1e-4;
  private static final double LARGEST_M3S = 1e12;

  private InflowRule() {}

  static void check(Findings findings) {
    Study study = findings.study;
    Inflows.tables(study).forEach(table -> checkShape(findings, table));
    checkDates(findings);
    checkAnnualTerm(findings);
    if (study.getSystem().getHydros().isEmpty()
        && Inflows.openings(study).isEmpty()
        && Outcomes.rows(study).isEmpty()) {
      return;
    }
    switch (Inflows.model(study)) {
      case OPENINGS -> checkOpenings(findings);
      case HISTORY, PAR, BASINS -> {
        if (Inflows.history(study).isEmpty()) {
          findings.missing(
              STUDY__HISTORY,
              "inflow_model is %s, but no inflows are recorded.",
              Inflows.model(study));
        } else {
          checkColumns(findings, study.getHistory());
        }
      }
    }
  }

  private static void checkAnnualTerm(Findings findings) {
    Study study = findings.study;
    EAttribute field = StudyPackage.Literals.STUDY__PAR_ANNUAL;
    if (study.isParAnnual() && Inflows.areFitted(study) && study.getStep() == Step.WEEK) {
      findings.error(study, field, "par_annual needs monthly stages, but step is week.");
    }
  }

  private static void checkShape(Findings findings, InflowTable table) {
    for (InflowRow row : Inflows.rows(table)) {
      List<Double> flows = row.getFlowsM3s();
      if (flows.size() != table.getHydros().size()) {
        findings.error(
            row,
            INFLOW_ROW__FLOWS_M3S,
            "the row has %s flows for %s plants.",
            flows.size(),
            table.getHydros().size());
        continue;
      }
      IntStream.range(0, flows.size())
          .filter(k -> Math.abs(flows.get(k)) > LARGEST_M3S)
          .findFirst()
          .ifPresent(
              k ->
                  findings.error(
                      row,
                      INFLOW_ROW__FLOWS_M3S,
                      "the inflow of %s is %s, which is more than any river carries.",
                      Field.nameOf(table.getHydros().get(k)),
                      flows.get(k)));
      List<String> lacking =
          IntStream.range(0, flows.size())
              .filter(k -> !Double.isFinite(flows.get(k)))
              .mapToObj(k -> Field.nameOf(table.getHydros().get(k)))
              .toList();
      if (lacking.isEmpty() || !findings.isSound(row, INFLOW_ROW__FLOWS_M3S)) {
        continue;
      }
      if (row instanceof HistoryRecord) {
        findings.warning(
            row,
            INFLOW_ROW__FLOWS_M3S,
            "there is no inflow for %s, so this record is left out%s.",
            String.join(", ", lacking),
            Inflows.model(findings.study) == InflowModel.PAR ? " of the fit there" : "");
      } else {
        findings.error(
            row,
            INFLOW_ROW__FLOWS_M3S,
            "the inflow of %s is missing. Write 0 for none.",
            String.join(", ", lacking));
      }
    }
  }

  private static void checkDates(Findings findings) {
    Set<LocalDate> seen = new HashSet<>();
    for (HistoryRecord row : Inflows.history(findings.study)) {
      if (!findings.isSound(
          row, HISTORY_RECORD__YEAR, HISTORY_RECORD__MONTH, HISTORY_RECORD__DAY)) {
        continue;
      }
      Optional<LocalDate> date = Inflows.dateOf(row);
      if (date.isEmpty()) {
        findings.error(
            row, HISTORY_RECORD__DAY, "day is %s, which that month does not have.", row.getDay());
      } else if (!seen.add(date.get())) {
        findings.error(
            row,
            HISTORY_RECORD__MONTH,
            "the date %s is a duplicate of an earlier row's.",
            date.get());
      }
    }
  }

  private static void checkOpenings(Findings findings) {
    Map<Integer, List<Opening>> byStage = Inflows.openingsByStage(findings.study);
    List<Integer> lacking =
        findings.stages().stream().filter(stage -> !byStage.containsKey(stage)).toList();
    if (!lacking.isEmpty()) {
      findings.missing(STUDY__OPENINGS, "openings are missing for stage %s.", Text.ranges(lacking));
    }
    if (!byStage.isEmpty()) {
      checkColumns(findings, findings.study.getOpenings());
    }
    byStage.forEach(
        (stage, rows) -> {
          findings.unique(rows, OPENING__NAME);
          if (rows.stream().allMatch(row -> findings.isSound(row, OPENING__PROBABILITY))) {
            checkProbabilities(findings, stage, rows);
          }
        });
  }

  private static void checkProbabilities(Findings findings, int stage, List<Opening> rows) {
    List<Opening> blank = rows.stream().filter(row -> row.getProbability() == null).toList();
    if (blank.isEmpty()) {
      double sum = rows.stream().mapToDouble(Opening::getProbability).sum();
      if (Math.abs(sum - 1) > TOLERANCE * rows.size()) {
        findings.error(
            rows.get(0),
            OPENING__PROBABILITY,
            "the probabilities of stage %s sum to %s, not 1.",
            stage,
            Text.rounded(sum));
      }
    } else if (blank.size() < rows.size()) {
      findings.error(
          blank.get(0),
          OPENING__PROBABILITY,
          "probability is missing, but other openings of stage %s have one.",
          stage);
    }
  }

  private static void checkColumns(Findings findings, InflowTable table) {
    Set<Hydro> listed = new HashSet<>(table.getHydros());
    for (Hydro hydro : findings.study.getSystem().getHydros()) {
      if (!listed.contains(hydro)) {
        findings.warning(
            hydro,
            HYDRO__NAME,
            "the %s table has no column for this plant, so it has no incremental inflow.",
            Field.tableOf(table.eClass()));
      }
    }
  }
}
