package org.forebay.model.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Loads;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;

/**
 * Collects what the rules find. A field gets one error at most, since later ones follow from it.
 */
final class Findings {
  private record Cell(EObject object, EStructuralFeature feature) {}

  final Study study;
  final Loads loads;
  private final Origins origins;
  private final List<Problem> problems = new ArrayList<>();
  private final Set<Cell> faulty = new HashSet<>();

  Findings(Study study, Origins origins, List<Problem> known) {
    this.study = study;
    this.loads = new Loads(study);
    this.origins = origins;
    for (Problem problem : known) {
      problems.add(problem);
      if (problem.isError() && problem.object().isPresent() && problem.feature().isPresent()) {
        faulty.add(new Cell(problem.object().get(), problem.feature().get()));
      }
    }
  }

  /** The message is a format. Numbers among the arguments are written as the tables write them. */
  void error(EObject object, EStructuralFeature feature, String message, Object... arguments) {
    if (faulty.add(new Cell(object, feature))) {
      problems.add(
          Problem.error(origins.of(object, feature), format(message, arguments))
              .at(object, feature));
    }
  }

  void warning(EObject object, EStructuralFeature feature, String message, Object... arguments) {
    problems.add(
        Problem.warning(origins.of(object, feature), format(message, arguments))
            .at(object, feature));
  }

  /** An error about rows that a table lacks. The feature is the study's that holds the table. */
  void missing(EReference table, String message, Object... arguments) {
    if (isSound(study, table)) {
      problems.add(
          Problem.error(origins.ofTable(table.getName()), format(message, arguments))
              .at(study, table));
    }
  }

  /** A warning about a whole table. The feature is the study's that holds the table. */
  void unused(EReference table, String message) {
    problems.add(Problem.warning(origins.ofTable(table.getName()), message).at(study, table));
  }

  void tooLarge(String table, String message) {
    problems.add(Problem.error(origins.ofTable(table), message));
  }

  /** Whether no error has been found in these fields. */
  boolean isSound(EObject object, EStructuralFeature... features) {
    return Stream.of(features).noneMatch(feature -> faulty.contains(new Cell(object, feature)));
  }

  /** Whether no error has been found in an object or its parts. */
  boolean isWhollySound(EObject object) {
    return object.eClass().getEAllStructuralFeatures().stream()
            .allMatch(feature -> isSound(object, feature))
        && object.eContents().stream().allMatch(this::isWhollySound);
  }

  /** The stages to check, from 1. None while their number is itself wrong. */
  List<Integer> stages() {
    return isSound(study, StudyPackage.Literals.STUDY__STAGES)
        ? IntStream.rangeClosed(1, study.getStages()).boxed().toList()
        : List.of();
  }

  /** Reports the first field if its value lies above the second's. */
  void notAbove(EObject object, EAttribute feature, EAttribute limit) {
    compare(object, feature, limit, 1, "above");
  }

  /** Reports the first field if its value lies below the second's. */
  void notBelow(EObject object, EAttribute feature, EAttribute limit) {
    compare(object, feature, limit, -1, "below");
  }

  private void compare(
      EObject object, EAttribute feature, EAttribute limit, int sign, String word) {
    if (isSound(object, feature, limit)
        && object.eGet(feature) instanceof Number value
        && object.eGet(limit) instanceof Number bound
        && sign * value.doubleValue() > sign * bound.doubleValue()) {
      error(
          object,
          feature,
          "%s is %s, %s %s (%s).",
          new Field(feature).column(),
          value,
          word,
          new Field(limit).column(),
          bound);
    }
  }

  /** Reports each object whose value of a field an earlier one already has. */
  void unique(List<? extends EObject> objects, EAttribute feature) {
    Set<Object> seen = new HashSet<>();
    for (EObject object : objects) {
      Object value = object.eGet(feature);
      if (value != null
          && isSound(object, feature)
          && !seen.add(value instanceof String text ? Text.tidy(text) : value)) {
        error(
            object,
            feature,
            "%s %s is a duplicate of an earlier row's.",
            new Field(feature).column(),
            value instanceof String ? "\"" + value + "\"" : value);
      }
    }
  }

  List<Problem> problems() {
    // A fault in a header is tied to every row below it, but is told once.
    Set<String> told = new HashSet<>();
    return problems.stream().filter(problem -> told.add(problem.toString())).toList();
  }

  private static String format(String message, Object... arguments) {
    return String.format(
        Locale.ROOT,
        message,
        Stream.of(arguments)
            .map(argument -> argument instanceof Double number ? Text.number(number) : argument)
            .toArray());
  }
}
