package org.forebay.format.tables;

import java.util.List;

/**
 * One table as text, whatever it is stored in.
 *
 * @param place how messages name it, such as "hydros.csv"
 * @param lines the header, then the rows; none is empty
 */
record Sheet(String place, List<Line> lines) {
  /** A row, with the number that a spreadsheet shows for it. */
  record Line(int number, List<String> cells) {
    boolean isBlank() {
      return cells.stream().allMatch(String::isEmpty);
    }

    /** The cell of a column, or nothing for a column that is absent. */
    String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }
  }

  Line header() {
    return lines.get(0);
  }

  List<Line> rows() {
    return lines.subList(1, lines.size());
  }

  String placeOf(Line line) {
    return place + ", row " + line.number();
  }
}
