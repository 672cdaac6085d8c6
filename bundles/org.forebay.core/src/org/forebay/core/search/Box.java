package org.forebay.core.search;

/** A range of cells on two axes, both ends included. An on/off choice uses the first axis alone. */
public record Box(int firstRow, int lastRow, int firstColumn, int lastColumn) {
  public static Box cell(int row, int column) {
    return new Box(row, row, column, column);
  }
}
