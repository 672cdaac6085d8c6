package org.forebay.model.field;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.forebay.model.system.SystemPackage;

/** The lists of parts that the objects of a case hold. */
public final class Rows {
  private Rows() {}

  /** The live list in which an object holds its parts of a class. */
  public static List<EObject> of(EObject owner, EClass type) {
    return of(owner, holder(owner.eClass(), type));
  }

  /** The live list of a many-valued reference. */
  @SuppressWarnings("unchecked") // EMF's reflective getter is untyped.
  public static List<EObject> of(EObject owner, EReference reference) {
    return (List<EObject>) owner.eGet(reference);
  }

  private static EReference holder(EClass owner, EClass type) {
    return owner.getEAllContainments().stream()
        .filter(
            reference ->
                reference.getEReferenceType() == type
                    || reference == SystemPackage.Literals.POWER_SYSTEM__ASSETS
                        && reference.getEReferenceType().isSuperTypeOf(type))
        .findFirst()
        .orElseThrow();
  }

  /** The classes of an asset's parts that have a table of their own. */
  public static List<EClass> partTypes(EClass asset) {
    return asset.getEAllContainments().stream()
        .map(EReference::getEReferenceType)
        .filter(Field::hasTable)
        .toList();
  }
}
