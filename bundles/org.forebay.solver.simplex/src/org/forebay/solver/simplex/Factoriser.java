package org.forebay.solver.simplex;

import java.util.Arrays;

/**
 * Sparse Gaussian elimination by Markowitz's rule with threshold pivoting. One thread's LPs share
 * its work space.
 */
final class Factoriser {
  private static final double SMALLEST_PIVOT = 1e-10;

  /** A pivot is at least this share of the largest entry in its column. */
  private static final double THRESHOLD = 0.1;

  private static final int CANDIDATES = 3;
  private static final int OPEN = -1;
  private static final int DEPENDENT = -2;

  /** The entries of a triangle, as they are found. */
  private static final class Entries {
    int[] rows = new int[64];
    int[] columns = new int[64];
    double[] values = new double[64];
    int count;

    void add(int row, int column, double value) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, 2 * count);
        columns = Arrays.copyOf(columns, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      rows[count] = row;
      columns[count] = column;
      values[count++] = value;
    }
  }

  private final Entries lower = new Entries();
  private final Entries upper = new Entries();
  private final Buckets rowsByCount = new Buckets();
  private final Buckets columnsByCount = new Buckets();

  // What is left to eliminate. A row's list still holds columns that have gone; its count does not.
  private int[][] rowsOf = new int[0][];
  private double[][] valuesOf = new double[0][];
  private int[] columnLength = new int[0];
  private int[][] columnsOf = new int[0][];
  private int[] rowLength = new int[0];
  private int[] rowCount = new int[0];

  /** By row, the pivot column's entry over the pivot, and the last update that met it. */
  private double[] multiplier = new double[0];

  private int[] met = new int[0];
  private int updates;

  private int[] pivotOfRow = new int[0];
  private int[] pivotOfPosition = new int[0];
  private double[] scale = new double[0];
  private int pivots;
  private int room;

  private int bestRow;
  private int bestColumn;
  private long bestFill;

  /**
   * Eliminates some variables' columns. Returns whether they are a basis, so that it has {@link
   * #factors}.
   */
  boolean eliminate(Variables v, int[] basic, int count) {
    int left = load(v, basic, count);
    for (; left > 0; left--) {
      choosePivot();
      columnsByCount.remove(bestColumn);
      if (bestRow == OPEN) {
        drop(bestColumn);
      } else {
        pivot(bestRow, bestColumn);
      }
    }
    return pivots == v.m && count == v.m;
  }

  boolean hasPivotInRow(int row) {
    return pivotOfRow[row] >= 0;
  }

  boolean hasPivotAt(int position) {
    return pivotOfPosition[position] >= 0;
  }

  private void reserve() {
    int old = rowsOf.length;
    if (old < room) {
      int size = room + room / 4;
      rowsOf = Arrays.copyOf(rowsOf, size);
      valuesOf = Arrays.copyOf(valuesOf, size);
      columnsOf = Arrays.copyOf(columnsOf, size);
      for (int k = old; k < size; k++) {
        rowsOf[k] = new int[8];
        valuesOf[k] = new double[8];
        columnsOf[k] = new int[8];
      }
      columnLength = new int[size];
      rowLength = new int[size];
      rowCount = new int[size];
      multiplier = new double[size];
      met = new int[size];
    }
  }

  /** Pivots on the rows' own variables, and returns how many columns are left. */
  private int load(Variables v, int[] basic, int count) {
    room = Math.max(v.m, count);
    reserve();
    pivotOfRow = new int[v.m];
    pivotOfPosition = new int[count];
    scale = new double[v.m];
    Arrays.fill(pivotOfRow, OPEN);
    Arrays.fill(pivotOfPosition, OPEN);
    Arrays.fill(rowLength, 0, v.m, 0);
    Arrays.fill(rowCount, 0, v.m, 0);
    Arrays.fill(met, 0, v.m, 0);
    updates = 0;
    pivots = 0;
    lower.count = 0;
    upper.count = 0;
    rowsByCount.clear(room);
    columnsByCount.clear(room);
    for (int p = 0; p < count; p++) {
      if (basic[p] >= v.n) {
        record(basic[p] - v.n, p, -1);
      }
    }
    int left = count - pivots;
    for (int p = 0; p < count; p++) {
      int j = basic[p];
      if (j < v.n) {
        columnLength[p] = 0;
        int[] rows = v.rowOf[j];
        double[] entries = v.entry[j];
        for (int k = 0, end = v.length[j]; k < end; k++) {
          if (pivotOfRow[rows[k]] >= 0) {
            upper.add(pivotOfRow[rows[k]], p, entries[k]);
          } else if (entries[k] != 0) {
            insert(rows[k], p, entries[k]);
          }
        }
        columnsByCount.add(p, columnLength[p]);
      }
    }
    for (int i = 0; i < v.m; i++) {
      if (pivotOfRow[i] == OPEN) {
        rowsByCount.add(i, rowCount[i]);
      }
    }
    return left;
  }

  private void record(int row, int column, double pivot) {
    pivotOfRow[row] = pivots;
    pivotOfPosition[column] = pivots;
    scale[pivots++] = 1 / pivot;
  }

  private void insert(int row, int column, double value) {
    int length = columnLength[column]++;
    if (length == rowsOf[column].length) {
      rowsOf[column] = Arrays.copyOf(rowsOf[column], 2 * length);
      valuesOf[column] = Arrays.copyOf(valuesOf[column], 2 * length);
    }
    rowsOf[column][length] = row;
    valuesOf[column][length] = value;
    if (rowLength[row] == columnsOf[row].length) {
      columnsOf[row] = Arrays.copyOf(columnsOf[row], 2 * rowLength[row]);
    }
    columnsOf[row][rowLength[row]++] = column;
    rowCount[row]++;
  }

  /**
   * Looks at a few of the shortest columns and rows. A column without a usable entry gets no row.
   */
  private void choosePivot() {
    bestFill = Long.MAX_VALUE;
    int looked = 0;
    for (int count = 0; count <= room; count++) {
      long least = (long) (count - 1) * (count - 1);
      for (int c = columnsByCount.first(count); c != Buckets.END; c = columnsByCount.next(c)) {
        if (!offer(c, OPEN)) {
          bestColumn = c;
          bestRow = OPEN;
          return;
        }
        if (++looked >= CANDIDATES || bestFill <= least) {
          return;
        }
      }
      for (int r = rowsByCount.first(count);
          count > 0 && r != Buckets.END;
          r = rowsByCount.next(r)) {
        for (int k = 0; k < rowLength[r]; k++) {
          if (pivotOfPosition[columnsOf[r][k]] == OPEN) {
            offer(columnsOf[r][k], r);
          }
        }
        if (bestFill < Long.MAX_VALUE
            && (++looked >= CANDIDATES || bestFill <= least + count - 1)) {
          return;
        }
      }
    }
  }

  /**
   * Weighs a column's entry in one row, or in any. Returns false if all its entries are too small.
   */
  private boolean offer(int column, int onlyRow) {
    int[] rows = rowsOf[column];
    double[] values = valuesOf[column];
    int length = columnLength[column];
    double largest = 0;
    for (int k = 0; k < length; k++) {
      double size = Math.abs(values[k]);
      largest = size > largest ? size : largest;
    }
    if (largest < SMALLEST_PIVOT) {
      return false;
    }
    double taken = Double.POSITIVE_INFINITY;
    for (int k = 0; k < length; k++) {
      double size = Math.abs(values[k]);
      if ((onlyRow == OPEN || rows[k] == onlyRow) && size >= THRESHOLD * largest) {
        long fill = (long) (length - 1) * (rowCount[rows[k]] - 1);
        if (fill < bestFill || fill == bestFill && size > taken) {
          bestFill = fill;
          bestRow = rows[k];
          bestColumn = column;
          taken = size;
        }
      }
    }
    return true;
  }

  private void drop(int column) {
    pivotOfPosition[column] = DEPENDENT;
    for (int k = 0; k < columnLength[column]; k++) {
      int row = rowsOf[column][k];
      rowsByCount.move(row, --rowCount[row]);
    }
  }

  private void pivot(int row, int column) {
    int order = pivots;
    record(row, column, take(row, column));
    rowsByCount.remove(row);
    int[] rows = rowsOf[column];
    int length = columnLength[column];
    int first = lower.count;
    for (int k = 0; k < length; k++) {
      double share = valuesOf[column][k] * scale[order];
      rowCount[rows[k]]--;
      if (Math.abs(share) > Triangle.NEGLIGIBLE) {
        multiplier[rows[k]] = share;
        lower.add(rows[k], order, share);
      }
    }
    for (int k = 0; k < rowLength[row]; k++) {
      int other = columnsOf[row][k];
      if (pivotOfPosition[other] == OPEN) {
        double value = take(row, other);
        if (Math.abs(value) > Triangle.NEGLIGIBLE) {
          upper.add(order, other, value);
          if (lower.count > first) {
            subtract(other, value, first);
          }
        }
        columnsByCount.move(other, columnLength[other]);
      }
    }
    for (int k = 0; k < length; k++) {
      multiplier[rows[k]] = 0;
      rowsByCount.move(rows[k], rowCount[rows[k]]);
    }
  }

  /** Removes an entry from its column. */
  private double take(int row, int column) {
    int[] rows = rowsOf[column];
    int k = 0;
    while (rows[k] != row) {
      k++;
    }
    double value = valuesOf[column][k];
    int last = --columnLength[column];
    rows[k] = rows[last];
    valuesOf[column][k] = valuesOf[column][last];
    return value;
  }

  /**
   * Takes a multiple of the multipliers, which are the lower triangle's entries from one on, off a
   * column.
   */
  private void subtract(int column, double factor, int first) {
    int[] rows = rowsOf[column];
    double[] values = valuesOf[column];
    int stamp = ++updates;
    for (int k = 0, end = columnLength[column]; k < end; k++) {
      values[k] -= factor * multiplier[rows[k]];
      met[rows[k]] = stamp;
    }
    for (int k = first; k < lower.count; k++) {
      if (met[lower.rows[k]] != stamp) {
        insert(lower.rows[k], column, -factor * lower.values[k]);
      }
    }
  }

  /** The result of an elimination that found a basis. Ask once. */
  Factors factors() {
    for (int k = 0; k < lower.count; k++) {
      lower.rows[k] = pivotOfRow[lower.rows[k]];
    }
    for (int k = 0; k < upper.count; k++) {
      upper.columns[k] = pivotOfPosition[upper.columns[k]];
      upper.values[k] *= scale[upper.columns[k]];
    }
    return new Factors(
        inverse(pivotOfRow),
        pivotOfRow,
        inverse(pivotOfPosition),
        pivotOfPosition,
        scale,
        new Triangle(pivots, true, lower.count, lower.rows, lower.columns, lower.values),
        new Triangle(pivots, false, upper.count, upper.rows, upper.columns, upper.values),
        new Triangle(pivots, true, upper.count, upper.columns, upper.rows, upper.values),
        new Triangle(pivots, false, lower.count, lower.columns, lower.rows, lower.values));
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int k = 0; k < permutation.length; k++) {
      inverse[permutation[k]] = k;
    }
    return inverse;
  }
}
