package org.forebay.ui.session;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Rows;
import org.forebay.model.system.Asset;

/**
 * Typed text that its place cannot hold. It stays in view as an error until it is mended or undone.
 */
public record Refusal(Spot spot, String text, String cause) {
  public Problem problem() {
    EObject object = spot.object();
    String place = Origins.none().of(object, spot.feature());
    if (object.eContainingFeature() instanceof EReference holder
        && holder.isMany()
        && !(object instanceof Asset)) {
      place += ", row " + (Rows.of(object.eContainer(), holder).indexOf(object) + 1);
    }
    return Problem.error(place, cause).at(object, spot.feature());
  }
}
