package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.CHANGE__VALUE;
import static org.forebay.model.study.StudyPackage.Literals.DEFICIT_TIER__COST_PER_MWH;
import static org.forebay.model.study.StudyPackage.Literals.DEMAND__MW;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__MIP_GAP;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEFICIT_COST;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DISCOUNT_RATE;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__STAGE_HOURS;
import static org.forebay.model.system.SystemPackage.Literals.EVAPORATION__MM;
import static org.forebay.model.system.SystemPackage.Literals.FACTOR_POINT__FACTOR_MW_PER_M3S;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__CAPACITY_MW;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__FACTOR_MW_PER_M3S;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__PRODUCTION_SCALE;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__SPECIFIC_PRODUCTIVITY;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_MAX_HM3;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MAX_MW;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Plants;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.study.Change;
import org.forebay.model.study.Step;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.Thermal;

/** Warns of figures that are allowed, but were most likely meant in another unit. */
final class UnitRule {
  /** No real system reaches the limit in the field's own unit. The doubt is a sentence. */
  private record Ceiling(double limit, String doubt) {}

  private static final Ceiling POWER =
      new Ceiling(100_000, "more than any plant has. Is it in kW, not MW?");
  private static final Ceiling FACTOR =
      new Ceiling(25, "which takes a head of over 2500 m. Is it in kW, not MW, per m³/s?");
  private static final Map<EStructuralFeature, Ceiling> CEILINGS =
      Map.of(
          STUDY__STAGE_HOURS,
              new Ceiling(8785, "more than a year. Is it in minutes or seconds, not hours?"),
          HYDRO__VOLUME_MAX_HM3,
              new Ceiling(3e6, "more than any reservoir holds. Is it in m³, not hm³?"),
          HYDRO__CAPACITY_MW, POWER,
          THERMAL__MAX_MW, POWER,
          HYDRO__FACTOR_MW_PER_M3S, FACTOR,
          FACTOR_POINT__FACTOR_MW_PER_M3S, FACTOR,
          HYDRO__SPECIFIC_PRODUCTIVITY,
              new Ceiling(
                  0.0101, "but water without losses gives 0.00981. Is it in kW, or an efficiency?"),
          HYDRO__PRODUCTION_SCALE,
              new Ceiling(10, "but 1 leaves the power as it is. Is it in per cent?"),
          EVAPORATION__MM,
              new Ceiling(1000, "more than any reservoir loses in a month. Is it a year's?"),
          RUN_CHOICE__MIP_GAP, new Ceiling(1, "which is 100 %. For 1 %, write 0.01."));

  /** A week's MWh are 168 times its MW. */
  private static final double MOST_DEMAND_PER_CAPACITY = 100;

  private UnitRule() {}

  static void check(Findings findings) {
    checkRate(findings);
    checkHours(findings);
    EcoreUtil.<EObject>getAllContents(List.of(findings.study))
        .forEachRemaining(
            object -> {
              if (object instanceof Change change) {
                Schedule.fieldOf(change)
                    .ifPresent(
                        field -> checkSize(findings, change, CHANGE__VALUE, field.feature()));
              } else {
                object
                    .eClass()
                    .getEAllAttributes()
                    .forEach(attribute -> checkSize(findings, object, attribute, attribute));
              }
            });
    if (findings.study.getSystem().eContents().stream().allMatch(findings::isWhollySound)) {
      checkDemand(findings);
      checkDeficit(findings);
    }
  }

  private static void checkRate(Findings findings) {
    Double rate = findings.study.getDiscountRate();
    if (rate != null && rate >= 1 && findings.isSound(findings.study, STUDY__DISCOUNT_RATE)) {
      findings.warning(
          findings.study,
          STUDY__DISCOUNT_RATE,
          "discount_rate is %s, which is %s %% a year. For %s %%, write %s.",
          rate,
          Text.rounded(100 * rate),
          rate,
          Text.rounded(rate / 100));
    }
  }

  private static void checkHours(Findings findings) {
    Double hours = findings.study.getStageHours();
    if (hours != null
        && (findings.study.getStep() == Step.MONTH ? hours >= 28 && hours <= 31 : hours == 7)) {
      findings.warning(
          findings.study,
          STUDY__STAGE_HOURS,
          "stage_hours is %s, which looks like days. As many days have %s hours.",
          hours,
          Text.rounded(24 * hours));
    }
  }

  /** The value in one field is in the unit of another, where it is that of a change. */
  private static void checkSize(
      Findings findings, EObject object, EAttribute holder, EStructuralFeature meaning) {
    Ceiling ceiling = CEILINGS.get(meaning);
    if (ceiling != null
        && object.eGet(holder) instanceof Double value
        && value >= ceiling.limit()
        && findings.isSound(object, holder)) {
      findings.warning(
          object, holder, "%s is %s, %s", new Field(meaning).column(), value, ceiling.doubt());
    }
  }

  private static void checkDemand(Findings findings) {
    PowerSystem system = findings.study.getSystem();
    double capacityMw =
        system.getHydros().stream().mapToDouble(Hydro::getCapacityMw).sum()
            + system.getThermals().stream().mapToDouble(Thermal::getMaxMw).sum();
    findings.study.getDemand().stream()
        .filter(
            row -> capacityMw > 0 && system.getAssets().isEmpty() && findings.isWhollySound(row))
        .filter(
            row ->
                row.getMw() - Plants.orZero(row.getOtherSupplyMw())
                    > MOST_DEMAND_PER_CAPACITY * capacityMw)
        .findFirst()
        .ifPresent(
            row ->
                findings.warning(
                    row,
                    DEMAND__MW,
                    "mw is %s, but all plants together have %s MW. Is the demand in MWh or kW, not MW?",
                    row.getMw(),
                    Text.rounded(capacityMw)));
  }

  private static void checkDeficit(Findings findings) {
    OptionalDouble cheapest =
        findings.study.getSystem().getThermals().stream()
            .mapToDouble(Thermal::getCostPerMwh)
            .filter(cost -> cost > 0)
            .min();
    cheapest.ifPresent(
        cost -> {
          checkPrice(findings, findings.study, STUDY__DEFICIT_COST, cost);
          findings
              .study
              .getDeficit()
              .forEach(tier -> checkPrice(findings, tier, DEFICIT_TIER__COST_PER_MWH, cost));
        });
  }

  /** A tier may well undercut the thermal units, but not tenfold. */
  private static void checkPrice(
      Findings findings, EObject object, EAttribute feature, double cheapest) {
    if (object.eGet(feature) instanceof Double price
        && price < cheapest / 10
        && findings.isSound(object, feature)) {
      findings.warning(
          object,
          feature,
          "%s is %s, so shedding load is far cheaper than burning fuel (%s or more). Is it per kWh, not per MWh?",
          new Field(feature).column(),
          price,
          cheapest);
    }
  }
}
