package org.forebay.tests.support;

import org.apache.commons.csv.CSVRecord;

/** A row of a case or result table. */
public record CsvRow(CSVRecord record) {
  /** Empty if the column is absent. */
  public String text(String column) {
    return record.isSet(column) ? record.get(column) : "";
  }

  public double number(String column) {
    return Double.parseDouble(record.get(column));
  }

  public double number(String column, double otherwise) {
    return text(column).isEmpty() ? otherwise : number(column);
  }

  public int whole(String column) {
    return Integer.parseInt(record.get(column));
  }
}
