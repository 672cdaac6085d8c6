package org.forebay.model.check;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something wrong or doubtful in a case or a request.
 *
 * @param place the file and row, or the option; empty if there is none
 * @param object the part of the case that is at fault, if one is
 * @param feature the field that is at fault, if one is
 */
public record Problem(
    Severity severity,
    String place,
    String message,
    Optional<EObject> object,
    Optional<EStructuralFeature> feature) {

  /** Only an error stops a run. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public static Problem error(String place, String message) {
    return new Problem(Severity.ERROR, place, message, Optional.empty(), Optional.empty());
  }

  public static Problem warning(String place, String message) {
    return new Problem(Severity.WARNING, place, message, Optional.empty(), Optional.empty());
  }

  /** The same problem, tied to a field. */
  public Problem at(EObject owner, EStructuralFeature field) {
    return new Problem(severity, place, message, Optional.of(owner), Optional.of(field));
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  @Override
  public String toString() {
    return place.isEmpty() ? message : place + ": " + message;
  }
}
