package org.forebay.ui.session;

import static org.forebay.model.study.StudyPackage.Literals.CHANGE__FIELD;
import static org.forebay.model.study.StudyPackage.Literals.INFLOW_ROW__FLOWS_M3S;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__SCENARIOS;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__SOLVER;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Field;
import org.forebay.model.field.Notation;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.CaseField;
import org.forebay.model.resolve.FormulaReader;
import org.forebay.model.study.Change;
import org.forebay.model.study.Study;
import org.forebay.model.system.Asset;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.SystemPackage;
import org.forebay.model.system.Term;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.study.Installation;
import org.forebay.ui.widgets.Choices;

/** Reads and writes any field of a case as text. */
public final class Values {
  private Values() {}

  /** How an object or an enumeration's literal is shown. */
  public static String label(Object value) {
    if (!(value instanceof EObject object)) {
      return value.toString();
    }
    // A plant, a unit and a link may share a name, and a change can be about any of them.
    boolean shared =
        object instanceof Asset
            && object.eContainer() instanceof PowerSystem system
            && system.eContents().stream()
                .anyMatch(
                    other ->
                        other instanceof Asset
                            && other.eClass() != object.eClass()
                            && Field.nameOf(other).equals(Field.nameOf(object)));
    return Field.nameOf(object) + (shared ? " (" + Field.tableOf(object.eClass()) + ")" : "");
  }

  /** An enumeration shows its default too, unless being empty has a meaning of its own. */
  public static String text(EObject object, EStructuralFeature feature) {
    Object value = object.eGet(feature);
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    if (value != null
        && (new Field(feature).needsTable()
            || feature.getEType() instanceof EEnum && !feature.isUnsettable())) {
      return label(value);
    }
    return Cells.format(object, feature);
  }

  /** The values that a field can take, or none if it is typed. Names are sorted. */
  public static List<String> choices(
      CaseSession session, EObject object, EStructuralFeature feature) {
    List<String> values = offered(session, object, feature);
    return feature.getEType() instanceof EEnum || feature == RUN_CHOICE__SOLVER
        ? values
        : Choices.sorted(values);
  }

  /** What its list shows: the choices, after an empty item where that has a meaning. */
  public static List<String> listItems(
      CaseSession session, EObject object, EStructuralFeature feature) {
    return Stream.concat(
            Stream.of("").filter(none -> feature instanceof EReference || feature.isUnsettable()),
            choices(session, object, feature).stream())
        .toList();
  }

  private static List<String> offered(
      CaseSession session, EObject object, EStructuralFeature feature) {
    if (feature == CHANGE__FIELD) {
      return CaseField.columnsFor((Change) object);
    }
    if (object instanceof Term term && feature == SystemPackage.Literals.TERM__VARIABLE) {
      String prefix =
          term.getTarget() == null
              ? "?"
              : FormulaReader.spell(
                  Field.tableOf(term.getTarget().eClass()), Field.nameOf(term.getTarget()), "");
      return session.variables().stream()
          .filter(name -> name.startsWith(prefix))
          .map(name -> name.substring(prefix.length()))
          .toList();
    }
    if (feature == RUN_CHOICE__SOLVER) {
      return Stream.concat(Stream.of(SolverChoice.AUTO), Installation.solvers().ids().stream())
          .toList();
    }
    if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
      return List.of("no", "yes");
    }
    return session.choices(object, feature).stream()
        .map(
            value ->
                new Field(feature).needsTable() || !(value instanceof EObject named)
                    ? label(value)
                    : Field.nameOf(named))
        .toList();
  }

  public static boolean hasChoices(EStructuralFeature feature) {
    return feature instanceof EReference
        || feature.getEType() instanceof EEnum
        || feature.getEType() == EcorePackage.Literals.EBOOLEAN
        || feature == CHANGE__FIELD
        || feature == RUN_CHOICE__SOLVER
        || feature == SystemPackage.Literals.TERM__VARIABLE;
  }

  /**
   * Sets a field from text, or to its default from none. It must be called inside an edit.
   *
   * @throws IllegalArgumentException with a sentence for the user
   */
  public static void set(
      Study study, EObject object, Field field, String typed, Notation notation) {
    String text = Text.tidy(typed);
    EStructuralFeature feature = field.feature();
    if (!isNumeric(feature) && typed.strip().equals(text(object, feature))) {
      return;
    }
    try {
      if (text.isEmpty()) {
        if (object.eIsSet(feature)) {
          object.eUnset(feature);
        }
      } else {
        Object value =
            feature instanceof EAttribute attribute
                ? parse(attribute, text, notation)
                : find(study, (EReference) feature, typed.strip());
        if (!object.eIsSet(feature) || !value.equals(object.eGet(feature))) {
          object.eSet(feature, value);
        }
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(Cells.unusable(field.label(), text, e), e);
    }
  }

  public static boolean isNumeric(EStructuralFeature feature) {
    return feature instanceof EAttribute
        && (new Field(feature).isNumeric() || feature == INFLOW_ROW__FLOWS_M3S);
  }

  private static Object parse(EAttribute attribute, String text, Notation notation) {
    if (attribute == RUN_CHOICE__SCENARIOS && !text.equalsIgnoreCase("all")) {
      String count = notation.plain(text, true);
      if (!Text.isNumber(count)) {
        throw new IllegalArgumentException("but must be a whole number or all");
      }
      return count;
    }
    return isNumeric(attribute) ? notation.value(attribute, text) : Cells.parse(attribute, text);
  }

  private static EObject find(Study study, EReference reference, String name) {
    List<EObject> candidates =
        Stream.concat(study.getSystem().eContents().stream(), study.getBlocks().stream())
            .filter(reference.getEReferenceType()::isInstance)
            .toList();
    List<EObject> named = called(candidates, name::equals);
    if (named.isEmpty()) {
      named = called(candidates, other -> Text.folded(other).equals(Text.folded(name)));
    }
    List<String> labels = named.stream().map(Values::label).distinct().toList();
    if (labels.size() > 1) {
      throw new IllegalArgumentException("which could be " + String.join(" or ", labels));
    }
    return named.stream()
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "which the case does not have"
                        + ("."
                                + Text.suggestion(
                                    name, candidates.stream().map(Field::nameOf).toList()))
                            .replaceFirst("\\.$", "")));
  }

  /** Those whose name passes a test, by itself or with its table after it. */
  private static List<EObject> called(List<EObject> things, Predicate<String> test) {
    return things.stream()
        .filter(
            thing ->
                test.test(Field.nameOf(thing))
                    || test.test(Field.nameOf(thing) + " (" + Field.tableOf(thing.eClass()) + ")"))
        .toList();
  }
}
