package org.forebay.model.check;

import static org.forebay.model.study.StudyPackage.Literals.DEFICIT_TIER__COST_PER_MWH;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEFICIT;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEFICIT_COST;

import java.util.List;
import org.forebay.model.study.DeficitTier;
import org.forebay.model.study.Study;
import org.forebay.model.system.Area;

/** Unserved demand has a price everywhere, and deeper tiers cost no less. */
final class DeficitRule {
  private DeficitRule() {}

  static void check(Findings findings) {
    Study study = findings.study;
    for (Area area : findings.loads.areas().stream().filter(findings.loads::canShed).toList()) {
      List<DeficitTier> tiers = findings.loads.tiers(area);
      if (tiers.isEmpty()
          && study.getDeficitCost() == null
          && findings.isSound(study, STUDY__DEFICIT)) {
        findings.error(
            study,
            STUDY__DEFICIT_COST,
            "deficit_cost is missing, and the deficit table has no tiers for %s.",
            study.getDeficit().isEmpty() ? "the case" : "area " + area.getName());
      }
      double price = 0;
      for (DeficitTier tier : tiers.stream().filter(findings::isWhollySound).toList()) {
        if (tier.getCostPerMwh() < price) {
          findings.error(
              tier,
              DEFICIT_TIER__COST_PER_MWH,
              "cost_per_mwh is %s, below the %s of the tier before. Tiers go in rising order.",
              tier.getCostPerMwh(),
              price);
        }
        price = tier.getCostPerMwh();
      }
    }
  }
}
