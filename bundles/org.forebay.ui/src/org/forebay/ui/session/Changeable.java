package org.forebay.ui.session;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.field.Field;
import org.forebay.model.resolve.Schedule;
import org.forebay.model.resolve.Variants;
import org.forebay.model.study.Change;
import org.forebay.model.system.Asset;

/** A field of a plant, unit or link that rows of the changes table can set. */
public record Changeable(Asset asset, Field field) {
  public static Optional<Changeable> of(EObject object, EStructuralFeature feature) {
    var field = new Field(feature);
    return object instanceof Asset asset
            && Schedule.changeableColumns(asset).contains(field.column())
        ? Optional.of(new Changeable(asset, field))
        : Optional.empty();
  }

  /** Whether a row is about this field. */
  public boolean isSetBy(Change change) {
    return Variants.holdsAlways(change)
        && change.getTarget() == asset
        && field.column().equals(change.getField());
  }

  /** Such as "Capacity of Furnas". */
  public String title() {
    return field.label() + " of " + Field.nameOf(asset);
  }

  /** The value where no change applies. NaN if there is none. */
  public double ownValue() {
    return orDefault(asset.eGet(field.feature()));
  }

  double orDefault(@Nullable Object value) {
    if (value instanceof Double number) {
      return number;
    }
    return field.shortDefault().matches("\\d+")
        ? Double.parseDouble(field.shortDefault())
        : Double.NaN;
  }
}
