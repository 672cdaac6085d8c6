package org.forebay.tests.newave;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.core.load.PlantBuilder;
import org.forebay.model.system.Curve;
import org.forebay.model.system.CurveKind;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.SystemFactory;

/** An imported plant as NEWAVE's equivalent productivity sees it. */
final class AtMeanTailrace {
  private AtMeanTailrace() {}

  static double factor(Hydro hydro, double levelM) {
    Hydro copy = EcoreUtil.copy(hydro);
    copy.getCurves().removeIf(curve -> curve.getKind() == CurveKind.TAILRACE);
    Curve level = SystemFactory.eINSTANCE.createCurve();
    level.setKind(CurveKind.TAILRACE);
    level.setA0(levelM);
    copy.getCurves().add(level);
    return PlantBuilder.build(copy).meanFactor();
  }
}
