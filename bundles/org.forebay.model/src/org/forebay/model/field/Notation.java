package org.forebay.model.field;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__DISCOUNT_RATE;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;

/**
 * Reads numbers with a decimal point or comma, and with or without thousands separators. A number
 * such as 1,234 could be either, so the marks of the numbers beside it decide.
 *
 * @param marks the decimal marks that the other numbers prove
 * @param pointByDefault whether 1.234 has a decimal point where nothing is proved
 */
public record Notation(Set<Mark> marks, boolean pointByDefault) {
  /** For a number that stands alone. */
  public static final Notation ALONE = new Notation(Set.of(), true);

  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?(\\d*+|[1-9]\\d{0,2}(,\\d{3})++)(\\.\\d*+)?([eE][+-]?\\d++)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("[+-]?(\\d*+|[1-9]\\d{0,2}(\\.\\d{3})++)(,\\d*+)?([eE][+-]?\\d++)?");
  private static final Pattern SPACED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([\\h'’]\\d{3})++([.,]\\d*+)?");

  /** A decimal mark. */
  public enum Mark {
    POINT,
    COMMA
  }

  /** For numbers that were written together. */
  public static Notation of(Stream<String> cells) {
    return new Notation(
        cells.flatMap(cell -> clue(cell).stream()).collect(Collectors.toSet()), true);
  }

  /** The decimal mark that a cell proves, if any. */
  public static Optional<Mark> clue(String cell) {
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0 || AMBIGUOUS.matcher(cell).matches()) {
      return Optional.empty();
    }
    String text = bare(cell);
    boolean point = WITH_POINT.matcher(text).matches();
    return point == WITH_COMMA.matcher(text).matches()
        ? Optional.empty()
        : Optional.of(point ? Mark.POINT : Mark.COMMA);
  }

  /** Without what only a spreadsheet or a typesetter adds. */
  private static String bare(String cell) {
    String text = (cell.startsWith("'") ? cell.substring(1) : cell).replace('\u2212', '-');
    return SPACED.matcher(text).matches() ? text.replaceAll("[\\h'’]", "") : text;
  }

  /**
   * A cell with a decimal point and no thousands separator. One that is no number is returned as it
   * is.
   *
   * @param whole whether it must be a whole number
   * @throws IllegalArgumentException with the words that follow "is X, " in a message
   */
  public String plain(String cell, boolean whole) {
    if (Text.isNumber(cell) && !AMBIGUOUS.matcher(cell).matches()) {
      return cell;
    }
    String text = bare(cell);
    Optional<Mark> mark =
        AMBIGUOUS.matcher(text).matches() ? Optional.of(decide(text, whole)) : clue(text);
    String plain =
        mark.filter(Mark.COMMA::equals).isPresent()
            ? text.replace(".", "").replace(',', '.')
            : mark.isPresent() ? text.replace(",", "") : text;
    return Text.isNumber(plain) ? plain : cell;
  }

  private Mark decide(String text, boolean whole) {
    boolean comma = text.contains(",");
    if (marks.size() == 1) {
      return marks.iterator().next();
    }
    if (!comma && pointByDefault && marks.isEmpty()) {
      return Mark.POINT;
    }
    if (whole && !text.endsWith("000")) {
      return comma ? Mark.POINT : Mark.COMMA;
    }
    throw new IllegalArgumentException(
        "which is ambiguous: the %s could mark decimals or thousands%s. Write %s or %s0"
            .formatted(
                comma ? "comma" : "point",
                this == ALONE ? "" : ", and the table's other numbers do not tell",
                text.replaceAll("[.,]", ""),
                text));
  }

  /**
   * The value of a cell for an attribute that holds numbers. A share or a rate may be in per cent.
   *
   * @throws IllegalArgumentException with the words that follow "is X, " in a message
   */
  public Object value(EAttribute attribute, String cell) {
    var field = new Field(attribute);
    boolean whole = attribute.getEAttributeType().getInstanceClass() != Double.class;
    if (cell.endsWith("%")
        && (attribute == STUDY__DISCOUNT_RATE
            || field.rangeFault(0.5).isEmpty() && field.rangeFault(2).isPresent())) {
      return BigDecimal.valueOf(
              Cells.number(plain(Text.tidy(cell.substring(0, cell.length() - 1)), false)))
          .movePointLeft(2)
          .doubleValue();
    }
    return Cells.parse(attribute, plain(cell, whole));
  }
}
