package org.forebay.model.field;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** How numbers and names are written in tables and messages, whatever the machine's locale. */
public final class Text {
  /** Text that a spreadsheet would run as a formula, after any apostrophes that guard it. */
  private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r].*", Pattern.DOTALL);

  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private Text() {}

  /**
   * Text in composed Unicode, without the blanks around it. No-break and zero-width ones count too.
   */
  public static String tidy(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isPadding(text.charAt(from))) {
      from++;
    }
    while (from < to && isPadding(text.charAt(to - 1))) {
      to--;
    }
    return Normalizer.normalize(text.substring(from, to), Normalizer.Form.NFC);
  }

  private static boolean isPadding(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
  }

  /** What is the same for all spellings of a name that differ only in letter case. */
  public static String folded(String name) {
    return tidy(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
  }

  /**
   * A column's or key's name as Forebay writes it, from one in any letter case and with blanks
   * between its words.
   */
  public static String key(String name) {
    return folded(name).replace(' ', '_');
  }

  /** Whether text is a plain decimal number, with a point and an optional exponent. */
  public static boolean isNumber(String text) {
    return NUMBER.matcher(text).matches();
  }

  /**
   * Puts an apostrophe before text that a spreadsheet would run, so that it stays text in a CSV.
   */
  public static String guarded(String text) {
    return FORMULA.matcher(text).matches() && !isNumber(text) ? "'" + text : text;
  }

  /**
   * A whole number. One that is too large for an int becomes the nearest that is not.
   *
   * @param alternatives what else would do, starting with " or" or a comma
   * @throws IllegalArgumentException with words that start "must be"
   */
  public static int whole(String text, String alternatives) {
    if (!text.matches("[+-]?\\d+")) {
      throw new IllegalArgumentException("must be a whole number" + alternatives);
    }
    return new BigInteger(text)
        .min(BigInteger.valueOf(Integer.MAX_VALUE))
        .max(BigInteger.valueOf(Integer.MIN_VALUE))
        .intValue();
  }

  /** Undoes {@link #guarded}. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
  }

  /** The shortest decimal that reads back as the same number. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return decimal.scale() > 0 || decimal.scale() < -20
        ? decimal.toString()
        : decimal.toPlainString();
  }

  /** A number rounded to six significant digits, for figures that were computed. */
  public static String rounded(double value) {
    return Double.isFinite(value)
        ? number(new BigDecimal(value, new MathContext(6)).doubleValue())
        : number(value);
  }

  /** The edits that turn one name into another, apart from letter case. */
  public static int distance(String first, String second) {
    return LevenshteinDistance.getDefaultInstance().apply(start(first), start(second));
  }

  /** No more of a name counts, so that a stray long cell costs no time. */
  private static String start(String name) {
    return name.substring(0, Math.min(100, name.length())).toLowerCase(Locale.ROOT);
  }

  /** A sentence that proposes the nearest known name, or lists a few, with a space before it. */
  public static String suggestion(String unknown, Collection<String> known) {
    ToIntFunction<String> distance =
        name ->
            unknown.length() > 3 && name.regionMatches(true, 0, unknown, 0, unknown.length())
                ? 1
                : distance(unknown, name);
    return known.stream()
        .min(Comparator.comparingInt(distance))
        .filter(
            name ->
                distance.applyAsInt(name)
                    <= Math.max(2, Math.max(name.length(), unknown.length()) / 2))
        .map(name -> " Did you mean \"" + name + "\"?")
        .orElse(
            known.isEmpty() || known.size() > 20
                ? ""
                : " Known: " + String.join(", ", known) + ".");
  }

  /** Numbers in ascending order, with runs shortened: "1 to 3, 7". */
  public static String ranges(List<Integer> ascending) {
    var text = new StringJoiner(", ");
    for (int first = 0; first < ascending.size(); ) {
      int last = first;
      while (last + 1 < ascending.size() && ascending.get(last + 1) == ascending.get(last) + 1) {
        last++;
      }
      text.add(ascending.get(first) + (last > first ? " to " + ascending.get(last) : ""));
      first = last + 1;
    }
    return text.toString();
  }
}
