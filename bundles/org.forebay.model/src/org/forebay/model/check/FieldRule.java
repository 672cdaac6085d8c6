package org.forebay.model.check;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.field.Field;

/** Required fields are filled, and numbers lie in the range that the metamodel states. */
final class FieldRule {
  /** Products of a few such numbers are still finite. */
  private static final double LARGEST = 1e50;

  private FieldRule() {}

  static void check(Findings findings) {
    Map<EClass, List<Field>> fields = new HashMap<>();
    Iterator<EObject> objects = EcoreUtil.getAllContents(List.of(findings.study));
    while (objects.hasNext()) {
      EObject object = objects.next();
      for (Field field : fields.computeIfAbsent(object.eClass(), Field::of)) {
        check(findings, object, field);
      }
    }
  }

  private static void check(Findings findings, EObject object, Field field) {
    Object value = object.eGet(field.feature());
    if (field.isRequired()
        && (!object.eIsSet(field.feature()) || value instanceof String text && text.isBlank())) {
      findings.error(object, field.feature(), "%s is missing.", field.column());
    } else if (value instanceof Double number
        && Double.isFinite(number)
        && Math.abs(number) > LARGEST) {
      findings.error(
          object,
          field.feature(),
          "%s is %s, which is too large to compute with.",
          field.column(),
          number);
    } else if (value instanceof Number number) {
      field
          .rangeFault(number.doubleValue())
          .ifPresent(
              fault ->
                  findings.error(
                      object, field.feature(), "%s is %s, but %s.", field.column(), number, fault));
    }
  }
}
