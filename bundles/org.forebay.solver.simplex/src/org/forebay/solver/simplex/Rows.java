package org.forebay.solver.simplex;

import java.util.Arrays;
import org.forebay.solver.Row;

/**
 * The matrix by row. Products with it leave out the columns that are asleep, which are fixed ones:
 * a search fixes most of a grid. Each row therefore has its other entries in a second pair of
 * arrays.
 */
final class Rows {
  private int[][] columns = new int[16][];
  private double[][] entries = new double[16][];
  private int[][] awakeColumns = new int[16][];
  private double[][] awakeEntries = new double[16][];
  private int[] awakeCount = new int[16];
  private int count;

  final boolean[] asleep;

  Rows(int columnCount) {
    asleep = new boolean[columnCount];
  }

  /** A row's columns, in the order in which it was added. */
  int[] columns(int row) {
    return columns[row];
  }

  double[] entries(int row) {
    return entries[row];
  }

  void add(Row row) {
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      entries = Arrays.copyOf(entries, 2 * count);
      awakeColumns = Arrays.copyOf(awakeColumns, 2 * count);
      awakeEntries = Arrays.copyOf(awakeEntries, 2 * count);
      awakeCount = Arrays.copyOf(awakeCount, 2 * count);
    }
    columns[count] = row.columns();
    entries[count] = row.values();
    awakeColumns[count] = new int[row.columns().length];
    awakeEntries[count] = new double[row.columns().length];
    gather(count++);
  }

  private void gather(int row) {
    int[] all = columns[row];
    int awake = 0;
    for (int k = 0; k < all.length; k++) {
      if (!asleep[all[k]]) {
        awakeColumns[row][awake] = all[k];
        awakeEntries[row][awake++] = entries[row][k];
      }
    }
    awakeCount[row] = awake;
  }

  /** Lets exactly the fixed columns sleep. */
  void sleep(double[] lower, double[] upper) {
    boolean changed = false;
    for (int j = 0; j < asleep.length; j++) {
      boolean fixed = lower[j] == upper[j];
      changed |= asleep[j] != fixed;
      asleep[j] = fixed;
    }
    for (int i = 0; changed && i < count; i++) {
      gather(i);
    }
  }

  /** Wakes a column, given its rows and entries. */
  void wake(int column, int[] rows, double[] values, int length) {
    asleep[column] = false;
    for (int k = 0; k < length; k++) {
      int i = rows[k];
      awakeColumns[i][awakeCount[i]] = column;
      awakeEntries[i][awakeCount[i]++] = values[k];
    }
  }

  void setCoefficient(int row, int column, double value) {
    // The caller's array is shared with other LPs.
    entries[row] = entries[row].clone();
    for (int k = 0; k < columns[row].length; k++) {
      if (columns[row][k] == column) {
        entries[row][k] = value;
      }
    }
    gather(row);
  }

  /** Moves each row to its new index, or drops it where that is negative. */
  void renumber(int[] newIndex, int firstDropped) {
    int kept = firstDropped;
    for (int i = firstDropped; i < count; i++) {
      if (newIndex[i] >= 0) {
        columns[kept] = columns[i];
        entries[kept] = entries[i];
        awakeColumns[kept] = awakeColumns[i];
        awakeEntries[kept] = awakeEntries[i];
        awakeCount[kept++] = awakeCount[i];
      }
    }
    count = kept;
  }

  /** Adds a multiple of a row to a vector over the columns that are awake. */
  void addTo(double[] byColumn, int row, double factor) {
    int[] places = awakeColumns[row];
    double[] values = awakeEntries[row];
    for (int k = 0, end = awakeCount[row]; k < end; k++) {
      byColumn[places[k]] += factor * values[k];
    }
  }

  /** The same, listing the columns that were zero. Returns the new length of the list. */
  int addTo(double[] byColumn, int row, double factor, int[] listed, int length) {
    int[] places = awakeColumns[row];
    double[] values = awakeEntries[row];
    int next = length;
    for (int k = 0, end = awakeCount[row]; k < end; k++) {
      int j = places[k];
      double old = byColumn[j];
      if (old == 0) {
        listed[next++] = j;
      }
      double sum = old + factor * values[k];
      // A column that is listed must not look empty again.
      byColumn[j] = sum == 0 ? Double.MIN_NORMAL * 1e200 : sum;
    }
    return next;
  }

  int awakeCount(int row) {
    return awakeCount[row];
  }

  double activity(int row, double[] byColumn) {
    int[] places = columns[row];
    double[] values = entries[row];
    double sum = 0;
    for (int k = 0; k < places.length; k++) {
      sum += values[k] * byColumn[places[k]];
    }
    return sum;
  }
}
