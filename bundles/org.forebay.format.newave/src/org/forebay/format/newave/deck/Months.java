package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.Optional;

/** The months in which a record holds, both ends included. */
record Months(YearMonth first, YearMonth last) {
  /** The months of a line that has a date at each of two columns. */
  static Months read(DeckLine line, int start, int end, Notes notes) {
    return of(
        line,
        line.hasDate(start) ? Optional.of(line.date(start, "the start")) : Optional.empty(),
        line.hasDate(end) ? Optional.of(line.date(end, "the end")) : Optional.empty(),
        notes);
  }

  /** A blank start is that of the study, and a blank end is none. */
  static Months of(DeckLine line, Optional<YearMonth> start, Optional<YearMonth> end, Notes notes) {
    var months =
        new Months(start.orElse(Limit.Span.FREE.first()), end.orElse(Limit.Span.FREE.last()));
    if (start.isEmpty() && end.isEmpty()) {
      notes.add(Notes.Weight.DATA, line, "records without any date hold throughout the study");
    } else if (start.isEmpty()) {
      notes.add(
          Notes.Weight.DETAIL, line, "records with a blank start hold from the study's start");
    } else if (months.last.isBefore(months.first)) {
      notes.add(Notes.Weight.DATA, line, "records that end before they start are left out");
    }
    return months;
  }

  boolean covers(YearMonth month) {
    return !month.isBefore(first) && !month.isAfter(last);
  }

  /** Limits that hold in these months. */
  Limit.Span span(int block, double least, double most) {
    return new Limit.Span(first, last, block, least, most);
  }
}
