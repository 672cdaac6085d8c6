package org.forebay.format.tables;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;

/**
 * One table as text, whatever it is stored in.
 *
 * @param place how messages name it, such as "hydros.csv"
 * @param lines the header, then the rows; none is empty
 * @param separator what stood between the cells, or {@link #WORKBOOK}
 */
record Sheet(String place, List<Line> lines, char separator) {
  static final char WORKBOOK = 0;

  /** How far down a header is looked for. */
  static final int MOST_TITLE_ROWS = 20;

  /**
   * A row, with the number that a spreadsheet shows for it.
   *
   * @param typed the columns that a workbook holds as numbers, so that their spelling is Forebay's
   * @param uncomputed the columns that hold a formula's text, for want of its value
   */
  record Line(int number, List<String> cells, BitSet typed, BitSet uncomputed) {
    private static final BitSet NONE = new BitSet();

    Line(int number, List<String> cells) {
      this(number, cells, NONE, NONE);
    }

    Line emptied(BitSet columns) {
      return new Line(
          number,
          IntStream.range(0, cells.size()).mapToObj(k -> columns.get(k) ? "" : cell(k)).toList(),
          typed,
          uncomputed);
    }

    boolean isBlank() {
      return cells.stream().allMatch(String::isEmpty);
    }

    /** The cell of a column, or nothing for a column that is absent. */
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** How many of a table's headings it has. */
    long headings(Table table) {
      List<String> known = table.headings();
      return cells.stream().map(Text::key).distinct().filter(known::contains).count();
    }
  }

  /**
   * The header is the first line with the most known headings. Lines above it are a title, which is
   * reported.
   */
  static Sheet of(
      Table table, String place, List<Line> lines, char separator, List<Problem> problems) {
    int header = 0;
    for (int k = 1;
        k < Math.min(lines.size(), MOST_TITLE_ROWS) && lines.get(header).headings(table) < 2;
        k++) {
      if (lines.get(k).headings(table) > lines.get(header).headings(table)) {
        header = k;
      }
    }
    var sheet = new Sheet(place, lines.subList(header, lines.size()), separator);
    if (header > 0) {
      problems.add(
          Problem.warning(
              sheet.placeOf(sheet.header()),
              "this row is the header, so what is above it is taken as a title and not read."));
    }
    return sheet;
  }

  Line header() {
    return lines.get(0);
  }

  List<Line> rows() {
    return lines.subList(1, lines.size());
  }

  Sheet withRows(List<Line> rows) {
    return new Sheet(place, Stream.concat(Stream.of(header()), rows.stream()).toList(), separator);
  }

  String placeOf(Line line) {
    return place + ", row " + line.number();
  }
}
