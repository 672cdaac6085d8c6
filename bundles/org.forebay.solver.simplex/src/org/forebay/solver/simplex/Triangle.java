package org.forebay.solver.simplex;

/**
 * A triangular matrix with ones on its diagonal, stored by column without them. It never changes.
 */
final class Triangle {
  /** Anything smaller in a solve is rounding. */
  static final double NEGLIGIBLE = 1e-14;

  private final int[] start;
  private final int[] index;
  private final double[] value;
  private final boolean lower;

  /** The columns that have entries, in the order in which a solve meets them. */
  private final int[] filled;

  Triangle(int size, boolean lower, int count, int[] rows, int[] columns, double[] values) {
    this.lower = lower;
    start = new int[size + 2];
    index = new int[count];
    value = new double[count];
    int used = 0;
    for (int k = 0; k < count; k++) {
      used += start[columns[k] + 2]++ == 0 ? 1 : 0;
    }
    filled = new int[used];
    for (int column = 0, next = 0; column < size; column++) {
      if (start[column + 2] > 0) {
        filled[lower ? next++ : --used] = column;
      }
      start[column + 2] += start[column + 1];
    }
    for (int k = 0; k < count; k++) {
      int slot = start[columns[k] + 1]++;
      index[slot] = rows[k];
      value[slot] = values[k];
    }
  }

  int entries() {
    return index.length;
  }

  /** Solves in place. */
  void solve(double[] x) {
    for (int column : filled) {
      double factor = x[column];
      if (Math.abs(factor) > NEGLIGIBLE) {
        for (int k = start[column], end = start[column + 1]; k < end; k++) {
          x[index[k]] -= factor * value[k];
        }
      }
    }
  }

  /**
   * The same, bit for bit, in a time that follows the nonzeros. The marks cover those, before and
   * after.
   */
  void solve(double[] x, long[] marks, int words) {
    for (int step = 0; step < words; step++) {
      int word = lower ? step : words - 1 - step;
      long done = 0;
      for (long left = marks[word]; left != 0; left = marks[word] & ~done) {
        int bit =
            lower
                ? Long.numberOfTrailingZeros(left)
                : Long.SIZE - 1 - Long.numberOfLeadingZeros(left);
        done |= 1L << bit;
        int column = word * Long.SIZE + bit;
        double factor = x[column];
        if (Math.abs(factor) > NEGLIGIBLE) {
          for (int k = start[column], end = start[column + 1]; k < end; k++) {
            int row = index[k];
            x[row] -= factor * value[k];
            marks[row >>> 6] |= 1L << row;
          }
        }
      }
    }
  }
}
