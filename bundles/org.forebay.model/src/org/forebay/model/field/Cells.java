package org.forebay.model.field;

import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Converts between the text of a cell and the value of an attribute. */
public final class Cells {
  private Cells() {}

  /**
   * The value that text stands for.
   *
   * @throws IllegalArgumentException with the words that follow "is X, " in a message
   */
  public static Object parse(EAttribute attribute, String text) {
    Class<?> type = attribute.getEAttributeType().getInstanceClass();
    if (attribute.getEAttributeType() instanceof EEnum choices) {
      return choices.getELiterals().stream()
          .filter(literal -> literal.getLiteral().equalsIgnoreCase(text))
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalArgumentException(
                      "but must be one of "
                          + choices.getELiterals().stream()
                              .map(EEnumLiteral::getLiteral)
                              .collect(Collectors.joining(", "))))
          .getInstance();
    }
    if (type == boolean.class) {
      return switch (text.toLowerCase(Locale.ROOT)) {
        case "yes", "y", "true", "1", "sim", "s", "verdadeiro" -> true;
        case "no", "n", "false", "0", "não", "nao", "falso" -> false;
        default -> throw new IllegalArgumentException("but must be yes or no");
      };
    }
    if (type == Double.class) {
      return number(text);
    }
    if (type == Integer.class) {
      return whole(text);
    }
    if (type == Long.class) {
      return text.matches("-?\\d{1,18}") ? Long.valueOf(text) : Long.valueOf(whole(text));
    }
    return text;
  }

  /** See {@link #parse}. */
  public static double number(String text) {
    if (!Text.isNumber(text)) {
      throw new IllegalArgumentException(
          "which is not a number"
              + (text.matches("[-+\\d.,]+")
                  ? ". Write a decimal point and no thousands separator"
                  : ""));
    }
    double value = Double.parseDouble(text);
    if (Double.isInfinite(value)) {
      throw new IllegalArgumentException("which is too large");
    }
    return value;
  }

  private static int whole(String text) {
    double value = number(text);
    if (value != (int) value) {
      throw new IllegalArgumentException(
          value == Math.rint(value) ? "which is too large" : "which is not a whole number");
    }
    return (int) value;
  }

  /** The sentence for a value that could not be used, from the words of the refusal. */
  public static String unusable(String what, String text, IllegalArgumentException cause) {
    String words = String.valueOf(cause.getMessage());
    return what
        + " is \""
        + (text.length() > 200 ? text.substring(0, 200) + "..." : text)
        + "\", "
        + words
        + (words.endsWith("?") ? "" : ".");
  }

  /** The text of a field, which is empty where the field has its default. */
  public static String format(EObject object, EStructuralFeature feature) {
    if (!object.eIsSet(feature)) {
      return "";
    }
    Object value = object.eGet(feature);
    if (value instanceof Double number) {
      return Text.number(number);
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value instanceof EObject target ? Field.nameOf(target) : String.valueOf(value);
  }
}
