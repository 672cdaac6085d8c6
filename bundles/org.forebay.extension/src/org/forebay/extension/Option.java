package org.forebay.extension;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.runtime.IConfigurationElement;

/**
 * An option that a contribution declares, for the command line and the editor to show.
 *
 * @param choices the allowed values of an option of type {@code CHOICE}
 */
public record Option(
    String key,
    Type type,
    String defaultValue,
    String description,
    double minimum,
    List<String> choices) {

  /** The kinds of value that an option can take. */
  public enum Type {
    INTEGER,
    NUMBER,
    CHOICE
  }

  static Option read(IConfigurationElement element) {
    String minimum = element.getAttribute("minimum");
    String choices = element.getAttribute("choices");
    var option =
        new Option(
            required(element, "key"),
            Type.valueOf(required(element, "type").toUpperCase(Locale.ROOT)),
            required(element, "default"),
            requireNonNullElse(element.getAttribute("description"), ""),
            minimum == null ? Double.NEGATIVE_INFINITY : Double.parseDouble(minimum),
            choices == null ? List.of() : List.of(choices.split("\\s*,\\s*")));
    if (!option.accepts(option.defaultValue())) {
      throw new IllegalArgumentException(
          "the default of option " + option.key() + " is not " + option.expectation());
    }
    return option;
  }

  private static String required(IConfigurationElement element, String attribute) {
    String value = element.getAttribute(attribute);
    if (value == null) {
      throw new IllegalArgumentException("an option has no " + attribute);
    }
    return value;
  }

  public boolean accepts(String value) {
    try {
      return switch (type) {
        case INTEGER -> Integer.parseInt(value) >= minimum;
        case NUMBER -> new BigDecimal(value).doubleValue() >= minimum;
        case CHOICE -> choices.contains(value);
      };
    } catch (NumberFormatException e) {
      return false;
    }
  }

  /** What a valid value looks like, such as "a whole number of at least 2". */
  public String expectation() {
    String range =
        Double.isFinite(minimum)
            ? " of at least " + BigDecimal.valueOf(minimum).stripTrailingZeros().toPlainString()
            : "";
    return switch (type) {
      case INTEGER -> "a whole number" + range;
      case NUMBER -> "a number" + range;
      case CHOICE -> "one of " + String.join(", ", choices);
    };
  }
}
