package org.forebay.model.check;

import static org.forebay.model.system.SystemPackage.Literals.SEGMENT__ABOVE_MW;
import static org.forebay.model.system.SystemPackage.Literals.SEGMENT__COST_PER_MWH;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__COST_PER_MWH;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MAX_MW;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MIN_DOWN_STAGES;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MIN_MW;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MIN_UP_STAGES;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__STARTUP_COST;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.field.Field;
import org.forebay.model.system.Segment;
import org.forebay.model.system.Thermal;

/** A thermal unit's limits are in order and its cost is convex. */
final class ThermalRule {
  private ThermalRule() {}

  static void check(Findings findings) {
    for (Thermal thermal : findings.study.getSystem().getThermals()) {
      findings.notAbove(thermal, THERMAL__MIN_MW, THERMAL__MAX_MW);
      findings.unique(thermal.getSegments(), SEGMENT__ABOVE_MW);
      checkSwitching(findings, thermal);
      double price =
          findings.isSound(thermal, THERMAL__COST_PER_MWH)
              ? thermal.getCostPerMwh()
              : Double.NEGATIVE_INFINITY;
      for (Segment segment :
          thermal.getSegments().stream()
              .filter(findings::isWhollySound)
              .sorted(Comparator.comparing(Segment::getAboveMw))
              .toList()) {
        if (segment.getCostPerMwh() < price) {
          findings.error(
              segment,
              SEGMENT__COST_PER_MWH,
              "cost_per_mwh is %s, below the %s of lower outputs. The cost must be convex: prices"
                  + " may only rise.",
              segment.getCostPerMwh(),
              price);
        }
        price = segment.getCostPerMwh();
      }
    }
  }

  private static void checkSwitching(Findings findings, Thermal thermal) {
    for (EAttribute feature :
        List.of(THERMAL__STARTUP_COST, THERMAL__MIN_UP_STAGES, THERMAL__MIN_DOWN_STAGES)) {
      int neutral = feature == THERMAL__STARTUP_COST ? 0 : 1;
      if (!thermal.isCommitment()
          && thermal.eGet(feature) instanceof Number value
          && value.doubleValue() > neutral) {
        findings.error(
            thermal,
            feature,
            "%s is %s, but the unit never switches. Set commitment to yes.",
            new Field(feature).column(),
            value);
      }
    }
  }
}
