package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.model.field.Text;

/** A line of indices.csv or of a file that it names: a keyword, then fields between semicolons. */
record KeyedLine(DeckLine line, List<String> fields) {
  private static final Pattern DATE = Pattern.compile("(\\d{4})/(0?[1-9]|1[0-2])");

  /** From this size on, a limit is none. */
  private static final double UNLIMITED = 1e20;

  /** The lines of the files whose key in indices.csv starts with some words. */
  static List<KeyedLine> indexed(DeckFolder folder, String key) {
    return !folder.has("indices.csv")
        ? List.of()
        : read(folder.text("indices.csv"))
            .filter(entry -> entry.keyword().startsWith(key))
            .map(entry -> entry.text(2, "the file's name"))
            .distinct()
            .flatMap(name -> read(folder.text(name)))
            .toList();
  }

  private static Stream<KeyedLine> read(DeckFile file) {
    return file.rest().stream()
        .filter(line -> !line.content().strip().startsWith("&"))
        .map(
            line ->
                new KeyedLine(
                    line, Stream.of(line.content().split(";", -1)).map(String::strip).toList()));
  }

  String keyword() {
    return fields.get(0).toUpperCase(Locale.ROOT);
  }

  boolean has(int index) {
    return index < fields.size() && !fields.get(index).isEmpty();
  }

  String text(int index, String field) {
    if (!has(index)) {
      throw line.fault(describe(index, field) + " is missing. Is the file cut off?");
    }
    return fields.get(index);
  }

  double number(int index, String field) {
    return line.parse(text(index, field), describe(index, field));
  }

  int whole(int index, String field, int least, int most) {
    return line.within(number(index, field), least, most, describe(index, field));
  }

  int code(int index, String field) {
    return whole(index, field, 1, 99_999);
  }

  /** The months from one field to the next. Either may be blank. */
  Months months(int index, Notes notes) {
    return Months.of(
        line,
        has(index) ? Optional.of(date(index, "the first month")) : Optional.empty(),
        has(index + 1) ? Optional.of(date(index + 1, "the last month")) : Optional.empty(),
        notes);
  }

  /** The fields after the code: two months, a block, the least and the most. */
  Limit.Span span(int blocks, Notes notes) {
    Limit.Span span =
        months(2, notes)
            .span(
                has(4) ? whole(4, "the block", 0, blocks) : 0,
                limit(5, "the least", Limit.Span.FREE.least()),
                limit(6, "the most", Limit.Span.FREE.most()));
    if (span.least() > span.most()) {
      throw line.fault("the least (field 6) is above the most (field 7).");
    }
    return span;
  }

  private double limit(int index, String field, double none) {
    return !has(index)
            || Text.isNumber(fields.get(index))
                && Math.abs(Double.parseDouble(fields.get(index))) >= UNLIMITED
        ? none
        : number(index, field);
  }

  private YearMonth date(int index, String field) {
    Matcher date = DATE.matcher(text(index, field));
    if (!date.matches()) {
      throw line.fault(
          describe(index, field)
              + " is \""
              + fields.get(index)
              + "\", but must be a month like 2024/01.");
    }
    return YearMonth.of(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2)));
  }

  private static String describe(int index, String field) {
    return field + " (field " + (index + 1) + ")";
  }
}
