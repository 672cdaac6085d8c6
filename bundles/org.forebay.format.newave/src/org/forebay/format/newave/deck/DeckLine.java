package org.forebay.format.newave.deck;

import java.time.Month;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.Locale;
import java.util.stream.IntStream;
import org.forebay.model.field.Text;

/**
 * One line of fixed columns. Columns count from 1, with both ends included, and a blank number is
 * 0.
 *
 * @param cutAt where the line has no end, the length of the one before; otherwise 0
 */
record DeckLine(String file, int number, String content, int cutAt) {
  private static final double LARGEST = 1e9;

  String place() {
    return file + ", line " + number;
  }

  DeckException fault(String message) {
    return new DeckException(place(), message);
  }

  String text(int from, int to) {
    return content
        .substring(Math.min(from - 1, content.length()), Math.min(to, content.length()))
        .strip();
  }

  boolean has(int from, int to) {
    return !text(from, to).isEmpty();
  }

  String required(int from, int to, String field) {
    if (!has(from, to)) {
      throw fault(describe(from, to, field) + " is missing. Is the file cut off?");
    }
    return text(from, to);
  }

  double number(int from, int to, String field) {
    if (content.length() < to && to <= cutAt) {
      throw fault("the file is cut off at " + describe(from, to, field) + ".");
    }
    return has(from, to) ? parse(text(from, to), describe(from, to, field)) : 0;
  }

  /** A number as Fortran writes it. */
  double parse(String word, String field) {
    String plain = word.replaceFirst("[dD]", "E");
    if (!Text.isNumber(plain) || !(Math.abs(Double.parseDouble(plain)) < LARGEST * LARGEST)) {
      throw fault(field + " is \"" + word + "\", which is not a usable number.");
    }
    return Double.parseDouble(plain);
  }

  int whole(int from, int to, String field) {
    return within(
        number(from, to, field), (int) -LARGEST, (int) LARGEST, describe(from, to, field));
  }

  int whole(int from, int to, String field, int least, int most) {
    if (least > 0) {
      required(from, to, field);
    }
    return within(number(from, to, field), least, most, describe(from, to, field));
  }

  int within(double value, int least, int most, String field) {
    if (value != Math.rint(value) || value < least || value > most) {
      throw fault(
          field
              + " is "
              + Text.number(value)
              + ", but must be a whole number"
              + (most < LARGEST ? " from " + least + " to " + most : "")
              + ".");
    }
    return (int) value;
  }

  /** The code of a plant, station or subsystem. */
  int code(int from, int to, String field) {
    return whole(from, to, field, 1, 9999);
  }

  /** A month of two columns and, after one more, a year of four. */
  YearMonth date(int from, String field) {
    int month = whole(from, from + 1, "the month of " + field, 1, 12);
    return YearMonth.of(whole(from + 3, from + 6, "the year of " + field, 1, 9999), month);
  }

  /** Whether a date is given. To NEWAVE's Fortran, zeros are the same as blanks. */
  boolean hasDate(int from) {
    return !text(from, from + 6).matches("[0 ]*");
  }

  /** Twelve numbers of one width, January first. */
  double[] months(int first, int width, int step, String field) {
    return IntStream.range(0, 12)
        .mapToDouble(
            m ->
                number(
                    first + m * step,
                    first + m * step + width - 1,
                    field
                        + " of "
                        + Month.of(m + 1).getDisplayName(TextStyle.FULL, Locale.ENGLISH)))
        .toArray();
  }

  private static String describe(int from, int to, String field) {
    return field + (from == to ? " (column " + from : " (columns " + from + "-" + to) + ")";
  }
}
