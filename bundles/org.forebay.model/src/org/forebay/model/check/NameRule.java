package org.forebay.model.check;

import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.SystemPackage;

/** Names are unique within their table. */
final class NameRule {
  private NameRule() {}

  static void check(Findings findings) {
    PowerSystem system = findings.study.getSystem();
    findings.unique(system.getAreas(), SystemPackage.Literals.AREA__NAME);
    findings.unique(system.getHydros(), SystemPackage.Literals.HYDRO__NAME);
    findings.unique(system.getThermals(), SystemPackage.Literals.THERMAL__NAME);
    findings.unique(system.getLinks(), SystemPackage.Literals.LINK__NAME);
    findings.unique(findings.study.getBlocks(), StudyPackage.Literals.BLOCK__NAME);
  }
}
