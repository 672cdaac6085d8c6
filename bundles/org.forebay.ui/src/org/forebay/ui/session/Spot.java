package org.forebay.ui.session;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.study.Study;
import org.forebay.model.system.Asset;

/**
 * A place where text is typed: a field of an object, or one part of a field that holds several
 * values.
 *
 * @param plant whose column it is, in a row with one for each plant or asset
 * @param option the key of a method's option, or else empty
 */
public record Spot(
    EObject object, EStructuralFeature feature, Optional<Asset> plant, String option) {
  public Spot(EObject object, EStructuralFeature feature) {
    this(object, feature, Optional.empty(), "");
  }

  /** False once what it belongs to has been deleted. */
  boolean isIn(Study study) {
    return EcoreUtil.isAncestor(study, object)
        && plant.filter(hydro -> hydro.eContainer() == null).isEmpty();
  }
}
