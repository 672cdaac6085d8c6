package org.forebay.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The data of a minimisation. Absent bounds are infinite. */
public final class LinearProblem {
  private double[] lower = new double[16];
  private double[] upper = new double[16];
  private double[] cost = new double[16];
  private int columnCount;
  private final BitSet integers = new BitSet();
  private final List<Row> rows = new ArrayList<>();

  /** Returns the new column's index. */
  public int addColumn(double lowerBound, double upperBound, double unitCost) {
    if (columnCount == cost.length) {
      lower = Arrays.copyOf(lower, 2 * columnCount);
      upper = Arrays.copyOf(upper, 2 * columnCount);
      cost = Arrays.copyOf(cost, 2 * columnCount);
    }
    setColumnBounds(columnCount, lowerBound, upperBound);
    setCost(columnCount, unitCost);
    return columnCount++;
  }

  /** Returns the new row's index. */
  public int addRow(Row row) {
    rows.add(row);
    return rows.size() - 1;
  }

  /** Replaces a row. */
  public void setRow(int index, Row row) {
    rows.set(index, row);
  }

  public void markInteger(int column) {
    integers.set(column);
  }

  public void setColumnBounds(int column, double lowerBound, double upperBound) {
    lower[column] = lowerBound;
    upper[column] = upperBound;
  }

  public void setCost(int column, double unitCost) {
    cost[column] = unitCost;
  }

  public void setRowBounds(int row, double lowerBound, double upperBound) {
    Row old = rows.get(row);
    rows.set(row, new Row(lowerBound, upperBound, old.columns(), old.values()));
  }

  /** Changes an entry that the row was added with. */
  public void setCoefficient(int row, int column, double value) {
    Row old = rows.get(row);
    for (int k = 0; k < old.columns().length; k++) {
      if (old.columns()[k] == column) {
        double[] values = old.values().clone();
        values[k] = value;
        rows.set(row, new Row(old.lower(), old.upper(), old.columns(), values));
        return;
      }
    }
    throw new IllegalArgumentException("Row " + row + " has no entry in column " + column + ".");
  }

  /** Removes rows, given in ascending order. */
  public void removeRows(int[] ascending) {
    for (int k = ascending.length - 1; k >= 0; k--) {
      rows.remove(ascending[k]);
    }
  }

  public int columnCount() {
    return columnCount;
  }

  public int rowCount() {
    return rows.size();
  }

  public double lower(int column) {
    return lower[column];
  }

  public double upper(int column) {
    return upper[column];
  }

  public double cost(int column) {
    return cost[column];
  }

  public boolean isInteger(int column) {
    return integers.get(column);
  }

  public Row row(int row) {
    return rows.get(row);
  }

  public LinearProblem copy() {
    var copy = new LinearProblem();
    copy.lower = lower.clone();
    copy.upper = upper.clone();
    copy.cost = cost.clone();
    copy.columnCount = columnCount;
    copy.integers.or(integers);
    copy.rows.addAll(rows);
    return copy;
  }
}
