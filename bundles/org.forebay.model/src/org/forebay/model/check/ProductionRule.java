package org.forebay.model.check;

import static org.forebay.model.system.SystemPackage.Literals.CURVE__KIND;
import static org.forebay.model.system.SystemPackage.Literals.FACTOR_POINT__VOLUME_HM3;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__CAPACITY_MW;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__FACTOR_MW_PER_M3S;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__LOSS_SHARE;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__PRODUCTION;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__SPECIFIC_PRODUCTIVITY;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Plants;
import org.forebay.model.system.FactorPoint;
import org.forebay.model.system.Hydro;

/** A generating plant has exactly one description of its production, and that gives power. */
final class ProductionRule {
  private static final int HEAD_SAMPLES = 16;
  private static final double LIKELY_UNIT_SLIP = 3;

  private ProductionRule() {}

  static void check(Findings findings) {
    for (Hydro hydro : findings.study.getSystem().getHydros()) {
      findings.unique(hydro.getProduction(), FACTOR_POINT__VOLUME_HM3);
      findings.unique(hydro.getCurves(), CURVE__KIND);
      checkDescription(findings, hydro);
      if (Plants.generates(hydro) && findings.isWhollySound(hydro)) {
        checkPower(findings, hydro);
      }
    }
  }

  private static void checkDescription(Findings findings, Hydro hydro) {
    List<String> given = new ArrayList<>();
    if (hydro.getFactorMwPerM3s() != null) {
      given.add("factor_mw_per_m3s");
    }
    if (!hydro.getProduction().isEmpty()) {
      given.add("rows in the production table");
    }
    if (hydro.getSpecificProductivity() != null) {
      given.add("specific_productivity");
    }
    if (given.size() > 1) {
      findings.error(
          hydro,
          HYDRO__FACTOR_MW_PER_M3S,
          "production is described by %s. Keep one.",
          String.join(" and by ", given));
    } else if (given.isEmpty()
        && Plants.generates(hydro)
        && findings.isSound(hydro, HYDRO__SPECIFIC_PRODUCTIVITY, HYDRO__PRODUCTION)) {
      findings.error(
          hydro,
          HYDRO__FACTOR_MW_PER_M3S,
          "production is not described. Give factor_mw_per_m3s, rows in the production table, or"
              + " specific_productivity with curves.");
    }
    if (hydro.getSpecificProductivity() != null
        && Plants.generates(hydro)
        && Plants.head(hydro).isEmpty()) {
      findings.error(
          hydro,
          HYDRO__SPECIFIC_PRODUCTIVITY,
          "specific_productivity needs a forebay and a tailrace row in the curves table.");
    }
    if (Plants.orZero(hydro.getLossM()) > 0 && Plants.orZero(hydro.getLossShare()) > 0) {
      findings.error(hydro, HYDRO__LOSS_SHARE, "loss_m and loss_share are both given. Keep one.");
    }
  }

  private static void checkPower(Findings findings, Hydro hydro) {
    double flow = hydro.getTurbineMaxM3s();
    double factor;
    if (hydro.getFactorMwPerM3s() != null) {
      factor = hydro.getFactorMwPerM3s();
    } else if (hydro.getSpecificProductivity() != null) {
      DoubleBinaryOperator head = Plants.head(hydro).orElseThrow();
      checkHead(findings, hydro, head);
      factor = hydro.getSpecificProductivity() * head.applyAsDouble(hydro.getVolumeMaxHm3(), flow);
    } else {
      checkTableRange(findings, hydro);
      factor =
          hydro.getProduction().stream()
              .mapToDouble(FactorPoint::getFactorMwPerM3s)
              .max()
              .orElseThrow();
    }
    double ratio = factor * flow / hydro.getCapacityMw();
    if (findings.isWhollySound(hydro)
        && (ratio > LIKELY_UNIT_SLIP || ratio < 1 / LIKELY_UNIT_SLIP)) {
      findings.warning(
          hydro,
          HYDRO__CAPACITY_MW,
          "capacity_mw is %s, but the factor times turbine_max_m3s gives %s MW. Check the units.",
          hydro.getCapacityMw(),
          Text.rounded(factor * flow));
    }
  }

  private static void checkHead(Findings findings, Hydro hydro, DoubleBinaryOperator head) {
    for (int n = 0; n <= HEAD_SAMPLES; n++) {
      for (int m = HEAD_SAMPLES; m >= 0; m--) {
        double volume =
            hydro.getVolumeMinHm3()
                + (hydro.getVolumeMaxHm3() - hydro.getVolumeMinHm3()) * n / HEAD_SAMPLES;
        double flow = hydro.getTurbineMaxM3s() * m / HEAD_SAMPLES;
        double metres = head.applyAsDouble(volume, flow);
        if (!(metres > 0 && Double.isFinite(metres))) {
          findings.error(
              hydro,
              HYDRO__SPECIFIC_PRODUCTIVITY,
              "the net head is %s m at %s hm³ and %s m³/s, but must be above 0. Check the curves"
                  + " and the loss.",
              Text.rounded(metres),
              Text.rounded(volume),
              Text.rounded(flow));
          return;
        }
      }
    }
  }

  private static void checkTableRange(Findings findings, Hydro hydro) {
    DoubleSummaryStatistics volumes =
        hydro.getProduction().stream().mapToDouble(FactorPoint::getVolumeHm3).summaryStatistics();
    if (volumes.getMin() > hydro.getVolumeMinHm3() || volumes.getMax() < hydro.getVolumeMaxHm3()) {
      findings.warning(
          hydro.getProduction().get(0),
          FACTOR_POINT__VOLUME_HM3,
          "the factor table covers %s to %s hm³, not all of %s to %s. The nearest row's factor"
              + " holds outside it.",
          volumes.getMin(),
          volumes.getMax(),
          hydro.getVolumeMinHm3(),
          hydro.getVolumeMaxHm3());
    }
  }
}
