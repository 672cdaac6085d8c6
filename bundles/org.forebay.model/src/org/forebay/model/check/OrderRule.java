package org.forebay.model.check;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EReference;
import org.forebay.model.system.AdvanceOrder;
import org.forebay.model.system.NamedAsset;
import org.forebay.model.system.SystemPackage;
import org.forebay.model.system.Thermal;

/** A unit's output is ordered once, and can be anything between its limits. */
final class OrderRule {
  private OrderRule() {}

  static void check(Findings findings) {
    Set<Thermal> ordered = new HashSet<>();
    EReference column = SystemPackage.Literals.ADVANCE_ORDER__THERMAL;
    for (NamedAsset asset : findings.study.getSystem().getAssets()) {
      if (asset instanceof AdvanceOrder order && findings.isSound(order, column)) {
        Thermal unit = order.getThermal();
        if (unit.isCommitment()) {
          findings.error(
              order,
              column,
              "thermal \"%s\" has commitment, so its output cannot be ordered ahead.",
              unit.getName());
        } else if (!ordered.add(unit)) {
          findings.error(
              order, column, "thermal \"%s\" has an earlier row already.", unit.getName());
        }
      }
    }
  }
}
