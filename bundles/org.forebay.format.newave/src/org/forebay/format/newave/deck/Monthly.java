package org.forebay.format.newave.deck;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A figure with a row of twelve months for each year, and perhaps one for the years after the
 * study.
 */
public final class Monthly {
  static final String PRE_STUDY = "PRE rows are left out, since the case has no pre-study years";

  private final Map<Integer, double[]> years = new HashMap<>();
  private Optional<double[]> postStudy = Optional.empty();
  private final int lastYear;

  /** Reads the rows that follow a heading line, which must cover the study. */
  Monthly(DeckFile file, DeckLine heading, General general, String field) {
    lastYear = general.lastYear();
    DeckLine last = heading;
    for (DeckLine row :
        file.takeWhile(
            line ->
                line.text(1, 7).matches("(?i)\\d{4}|PRE|POS") && !line.text(1, 7).equals("9999"))) {
      if (row.text(1, 7).equalsIgnoreCase("POS")) {
        postStudy.ifPresent(earlier -> file.notes.repeated(row));
        postStudy = Optional.of(row.months(8, 7, 8, field));
      } else if (row.text(1, 7).equalsIgnoreCase("PRE")) {
        file.notes.add(Notes.Weight.DATA, row, PRE_STUDY);
      } else {
        file.notes.keepLast(years, row.whole(1, 7, "the year"), row.months(8, 7, 8, field), row);
      }
      last = row;
    }
    for (int year = general.start().getYear(); year <= lastYear; year++) {
      if (!years.containsKey(year)) {
        throw last.fault(
            field + " has no row for " + year + (file.hasNext() ? "." : ". The file is cut off."));
      }
    }
  }

  /** Whether it has a post-study row that differs from the last year's. */
  boolean changesAfterTheStudy() {
    return postStudy.filter(row -> !Arrays.equals(row, years.get(lastYear))).isPresent();
  }

  /** After the study, the post-study row or else the last year's. */
  public double at(YearMonth month) {
    double[] row = requireNonNull(years.get(Math.min(lastYear, month.getYear())));
    return (month.getYear() > lastYear ? postStudy.orElse(row) : row)[month.getMonthValue() - 1];
  }
}
