package org.forebay.model.field;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.study.Change;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Link;
import org.forebay.model.system.SystemPackage;

/** A feature of the metamodel that users see as a table column and as a form field. */
public record Field(EStructuralFeature feature) {
  private static final String SOURCE = "urn:forebay:field";

  /** The fields of a class. An asset's name comes first, and a row's opening and year last. */
  public static List<Field> of(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .sorted(
            Comparator.comparing(
                feature -> feature.getEContainingClass() == StudyPackage.Literals.CONDITIONAL))
        .filter(feature -> feature.getEAnnotation(SOURCE) != null)
        .map(Field::new)
        .toList();
  }

  public static Optional<Field> named(EClass type, String column) {
    return of(type).stream().filter(field -> field.column().equals(column)).findFirst();
  }

  /** The name of the table that holds objects of a class. */
  public static String tableOf(EClass type) {
    return detail(type, "table").orElse(type.getName().toLowerCase(Locale.ROOT) + "s");
  }

  /** Whether a class names a table of its own. */
  public static boolean hasTable(EClass type) {
    return detail(type, "table").isPresent();
  }

  /** The name that users know an object by, or that of the plant it belongs to. Empty if none. */
  public static String nameOf(EObject object) {
    if (object instanceof Study) {
      return "";
    }
    EStructuralFeature name = object.eClass().getEStructuralFeature("name");
    if (name != null && object.eGet(name) instanceof String text) {
      return text;
    }
    if (object instanceof Link link && link.getFrom() != null && link.getTo() != null) {
      return link.getFrom().getName() + " to " + link.getTo().getName();
    }
    if (object instanceof Change change && change.getTarget() != null) {
      return nameOf(change.getTarget());
    }
    return object.eContainer() == null ? "" : nameOf(object.eContainer());
  }

  public String column() {
    return detail(feature, "column").orElse(feature.getName());
  }

  public String label() {
    return detail(feature, "label").orElse(feature.getName());
  }

  public String unit() {
    return detail(feature, "unit").orElse("");
  }

  public String help() {
    return requireNonNullElse(EcoreUtil.getDocumentation(feature), "");
  }

  /** The default that the help states, where it is only a word or two. Otherwise empty. */
  public String shortDefault() {
    Matcher stated = Pattern.compile("Default: (\\S+( \\S+)?)\\.$").matcher(help());
    return stated.find() ? stated.group(1) : "";
  }

  public boolean isNumeric() {
    Class<?> type = feature.getEType().getInstanceClass();
    return type != null && Number.class.isAssignableFrom(type);
  }

  /**
   * Whether a change may name it: for a whole "stage", or for a "block" too. Only assets say so
   * here.
   */
  public Optional<String> changesBy() {
    return detail(feature, "changes");
  }

  /** The first format of a saved case that has it. Without a mark, that is 2. */
  public int format() {
    return detail(feature, "since").map(Integer::parseInt).orElse(2);
  }

  /** Whether it names an asset of any table, so that a column {@code table} must say which. */
  public boolean needsTable() {
    return feature.getEType() == SystemPackage.Literals.ASSET;
  }

  /** The field of the same row that it may not be above. */
  public Optional<Field> ceiling() {
    return detail(feature, "notAbove")
        .flatMap(column -> named(feature.getEContainingClass(), column));
  }

  /** Whether an empty reference has a meaning of its own, which its help states. */
  public boolean mayBeEmpty() {
    return detail(feature, "mayBeEmpty").isPresent();
  }

  public boolean isRequired() {
    return feature.isRequired();
  }

  /** What is wrong with a number for this field, such as "must be at least 0". */
  public Optional<String> rangeFault(double value) {
    if (!Double.isFinite(value)) {
      return Optional.of("must be a finite number");
    }
    return limit("atLeast", "at least", bound -> value >= bound)
        .or(() -> limit("above", "above", bound -> value > bound))
        .or(() -> limit("atMost", "at most", bound -> value <= bound))
        .or(() -> limit("below", "below", bound -> value < bound));
  }

  private Optional<String> limit(String key, String words, DoublePredicate holds) {
    return detail(feature, key)
        .filter(bound -> !holds.test(Double.parseDouble(bound)))
        .map(bound -> "must be " + words + " " + bound);
  }

  private static Optional<String> detail(EModelElement element, String key) {
    return Optional.ofNullable(EcoreUtil.getAnnotation(element, SOURCE, key));
  }
}
