package org.forebay.model.check;

import static java.util.Objects.requireNonNullElse;
import static org.forebay.model.study.StudyPackage.Literals.BLOCK_SHARE__STAGE;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__FROM_STAGE;
import static org.forebay.model.study.StudyPackage.Literals.DEMAND__STAGE;
import static org.forebay.model.study.StudyPackage.Literals.OPENING__STAGE;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__POST_STUDY_STAGES;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__START;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Plants;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;

/** The start is a date, and rows after the last stage are pointed out. */
final class HorizonRule {
  private HorizonRule() {}

  static void check(Findings findings) {
    Study study = findings.study;
    if (Horizon.of(study).isEmpty()) {
      findings.error(
          study,
          STUDY__START,
          "start is \"%s\", which is neither a month like 2024-01 nor a day like 2024-01-08.",
          study.getStart());
    }
    int post = requireNonNullElse(study.getPostStudyStages(), 0);
    int stages = findings.stages().size();
    int year = Horizon.of(study).map(Horizon::stagesAYear).orElse(0);
    if (post > 0 && stages > 0 && stages < year) {
      findings.error(
          study,
          STUDY__POST_STUDY_STAGES,
          "post-study stages repeat the last year, so stages must be at least %s.",
          year);
    }
    checkPeriod(findings, stages, post);
    if (study.getPriceFloor() != null
        && study.getPriceCap() != null
        && study.getPriceFloor() > study.getPriceCap()) {
      findings.error(
          study,
          StudyPackage.Literals.STUDY__PRICE_FLOOR,
          "price_floor is %s, above price_cap (%s).",
          study.getPriceFloor(),
          study.getPriceCap());
    }
    beyond(findings, study.getAvailability(), StudyPackage.Literals.AVAILABILITY__STAGE, stages);
    beyond(findings, study.getDemand(), DEMAND__STAGE, stages == 0 ? 0 : stages + post);
    beyond(findings, Inflows.openings(study), OPENING__STAGE, stages);
    beyond(findings, study.getChanges(), CHANGE__FROM_STAGE, stages);
    beyond(
        findings,
        study.getBlocks().stream().flatMap(block -> block.getShares().stream()).toList(),
        BLOCK_SHARE__STAGE,
        stages);
  }

  private static void checkPeriod(Findings findings, int stages, int post) {
    Study study = findings.study;
    int period = requireNonNullElse(study.getPeriodicStages(), 0);
    EAttribute field = StudyPackage.Literals.STUDY__PERIODIC_STAGES;
    if (period <= 0 || stages == 0) {
      return;
    }
    if (period > stages) {
      findings.error(study, field, "periodic_stages is %s, above stages (%s).", period, stages);
    }
    if (!(Plants.orZero(study.getDiscountRate()) > 0)) {
      findings.error(
          study,
          field,
          "periodic_stages needs a discount_rate above 0. Without one, stages that repeat for ever have no finite cost.");
    }
    if (post > 0 || !study.getEndValues().isEmpty()) {
      findings.error(
          study,
          field,
          "periodic_stages and %s both say what follows the last stage. Keep one.",
          post > 0 ? "post_study_stages" : "the end_values table");
    }
    if (period == stages
        && study.getSystem().getHydros().stream()
            .anyMatch(hydro -> hydro.getForecastM3s() != null)) {
      findings.error(
          study,
          field,
          "the first stage has a forecast_m3s, so it cannot be one of the periodic_stages.");
    }
    if (Inflows.areFitted(study)) {
      findings.error(
          study,
          field,
          "periodic_stages needs inflows that do not depend on earlier ones. Under inflow_model = %s, use post_study_stages.",
          Inflows.model(study));
    }
  }

  private static void beyond(
      Findings findings, List<? extends EObject> rows, EAttribute feature, int last) {
    List<? extends EObject> late =
        rows.stream()
            .filter(row -> row.eGet(feature) instanceof Integer stage && stage > last)
            .toList();
    if (last > 0 && !late.isEmpty()) {
      findings.warning(
          late.get(0),
          feature,
          "the study ends at stage %s, so %s after it not used.",
          last,
          late.size() == 1 ? "this row is" : "these " + late.size() + " rows are");
    }
  }
}
