package org.forebay.ui.form;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** A part of a page that can show the field that a problem is about. */
public interface Revealer {
  /** Selects and focuses a field. Returns false if it is not here. */
  boolean reveal(EObject object, EStructuralFeature feature);

  /** Tries each part in turn. */
  static Revealer anyOf(List<? extends Revealer> parts) {
    return (object, feature) -> parts.stream().anyMatch(part -> part.reveal(object, feature));
  }
}
