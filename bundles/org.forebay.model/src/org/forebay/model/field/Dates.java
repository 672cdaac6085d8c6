package org.forebay.model.field;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads dates as people and spreadsheets write them. Whether a day or a month comes first is learnt
 * from the dates beside one.
 */
public final class Dates {
  private static final List<String> MONTHS =
      List.of(
          "jan|ene",
          "feb|fev",
          "mar",
          "apr|abr",
          "may|mai",
          "jun",
          "jul",
          "aug|ago",
          "sep|set",
          "oct|out",
          "nov",
          "dec|dez|dic");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})[-/.](\\d{1,2})(?:[-/.](\\d{1,2}))?");
  private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})[-/.](?:(\\d{1,2})[-/.])?(\\d{4}|\\d\\d)");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:(\\d{1,2})[-/. ]+)?(\\p{L}{3,9})[-/. ]*(?:(\\d{1,2}),? +)?(\\d{4}|\\d\\d)");

  /** Day 0 of a spreadsheet's serial numbers. */
  private static final LocalDate SERIAL_ORIGIN = LocalDate.of(1899, 12, 30);

  private final int earliestYear;
  private final boolean dayFirst;
  private final boolean monthFirst;

  /**
   * Learns from all the cells of a column. A year of two digits is the first such from {@code
   * earliestYear} on.
   */
  public Dates(List<String> column, int earliestYear) {
    this.earliestYear = earliestYear;
    var firsts = new TreeSet<Integer>();
    var seconds = new TreeSet<Integer>();
    column.stream()
        .map(Dates::plain)
        .map(YEAR_LAST::matcher)
        .filter(date -> date.matches() && date.group(2) != null)
        .forEach(
            date -> {
              firsts.add(Integer.valueOf(date.group(1)));
              seconds.add(Integer.valueOf(date.group(2)));
            });
    dayFirst = areDays(firsts, seconds);
    monthFirst = areDays(seconds, firsts);
  }

  /** Either some are too high for months, or they are the first of all twelve. */
  private static boolean areDays(SortedSet<Integer> these, SortedSet<Integer> others) {
    return !these.isEmpty()
        && (these.last() > 12 || these.equals(Set.of(1)) && others.size() == 12);
  }

  private static String plain(String text) {
    return text.toLowerCase(Locale.ROOT)
        .replaceFirst("(?<=\\d)[ t]\\d{1,2}:\\d\\d.*", "")
        .replace(" de ", " ");
  }

  /**
   * The date as 2024-01, or as 2024-01-08 if it names a day.
   *
   * @throws IllegalArgumentException with the words that follow "is X, " in a message
   */
  public String iso(String text) {
    String plain = plain(text);
    if (plain.matches("\\d{5}")) {
      return SERIAL_ORIGIN.plusDays(Integer.parseInt(plain)).toString();
    }
    for (Pattern shape : List.of(YEAR_FIRST, COMPACT)) {
      Matcher date = shape.matcher(plain);
      if (date.matches()) {
        return iso(date.group(1), Integer.parseInt(date.group(2)), date.group(3));
      }
    }
    Matcher date = YEAR_LAST.matcher(plain);
    if (date.matches() && date.group(2) != null) {
      return inOrder(date.group(1), date.group(2), date.group(3));
    }
    if (date.matches() && date.group(3).length() == 4) {
      return iso(date.group(3), Integer.parseInt(date.group(1)), null);
    }
    Matcher named = NAMED.matcher(plain);
    if (named.matches() && month(named.group(2)).isPresent()) {
      return iso(
          named.group(4),
          month(named.group(2)).getAsInt(),
          named.group(1) == null ? named.group(3) : named.group(1));
    }
    throw new IllegalArgumentException(
        "which is neither a month like 2024-01 nor a day like 2024-01-08");
  }

  private String inOrder(String first, String second, String year) {
    int a = Integer.parseInt(first);
    int b = Integer.parseInt(second);
    if (a == b || dayFirst && !monthFirst) {
      return iso(year, b, first);
    }
    if (monthFirst && !dayFirst) {
      return iso(year, a, second);
    }
    throw new IllegalArgumentException(
        dayFirst
            ? "but the column has days both before and after the months. Write dates like"
                + " 2024-01-08"
            : "which is ambiguous: the day or the month could come first. Write %s or %s"
                .formatted(iso(year, b, first), iso(year, a, second)));
  }

  private String iso(String yearText, int month, @Nullable String day) {
    int year = Integer.parseInt(yearText);
    try {
      YearMonth whole =
          YearMonth.of(
              yearText.length() == 2
                  ? earliestYear + Math.floorMod(year - earliestYear, 100)
                  : year,
              month);
      return day == null ? whole.toString() : whole.atDay(Integer.parseInt(day)).toString();
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("which is no date of the calendar", e);
    }
  }

  /** The number of a month from its English, Portuguese or Spanish name. */
  public static OptionalInt month(String name) {
    String plain = name.toLowerCase(Locale.ROOT);
    return IntStream.rangeClosed(1, 12)
        .filter(month -> plain.matches("(" + MONTHS.get(month - 1) + ")\\p{L}{0,7}\\.?"))
        .findFirst();
  }
}
