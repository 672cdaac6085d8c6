package org.forebay.solver.simplex;

import java.util.Arrays;
import org.forebay.solver.Basis;
import org.forebay.solver.Row;

/**
 * The basis and its explicit inverse. The inverse is stored by column, one array for each row of
 * the problem, so that the inner loops add a multiple of one array to another, which the JIT
 * vectorises.
 */
final class BasisInverse {
  private static final double NEGLIGIBLE = 1e-14;
  private static final double SMALLEST_PIVOT = 1e-9;
  private static final double SMALLEST_WEIGHT = 1e-10;

  private final Variables variables;
  private double[][] inverse = new double[0][];
  private double[] overlap = new double[0];
  private int size;

  /** The variable at each position of the basis. */
  int[] basic = new int[0];

  /** The squared norm of each row of the inverse: the steepest-edge weights. */
  double[] weight = new double[0];

  /** The result of {@link #loadColumn}, by position. */
  double[] column = new double[0];

  /** The result of {@link #loadRow}, by row of the problem. */
  double[] row = new double[0];

  /** Pivots since the inverse was last computed afresh. */
  int age;

  BasisInverse(Variables variables) {
    this.variables = variables;
  }

  private void reserve(int rows) {
    if (rows <= basic.length) {
      return;
    }
    int room = rows + 16 + rows / 4;
    int old = inverse.length;
    inverse = Arrays.copyOf(inverse, room);
    for (int i = 0; i < room; i++) {
      inverse[i] = i < old ? Arrays.copyOf(inverse[i], room) : new double[room];
    }
    basic = Arrays.copyOf(basic, room);
    weight = Arrays.copyOf(weight, room);
    overlap = new double[room];
    column = new double[room];
    row = new double[room];
  }

  /**
   * Inverts the basis that the variables' states describe. Where it is singular or of the wrong
   * size, row activities stand in, and the states are corrected.
   */
  void refactor() {
    int n = variables.n;
    byte[] state = variables.state;
    size = variables.m;
    reserve(size);
    for (int i = 0; i < size; i++) {
      Arrays.fill(inverse[i], 0, size, 0);
      inverse[i][i] = -1;
      basic[i] = n + i;
    }
    for (long key : basicColumnsByLength()) {
      int j = (int) key;
      loadColumn(j);
      int best = -1;
      double largest = SMALLEST_PIVOT;
      for (int p = 0; p < size; p++) {
        if (Math.abs(column[p]) > largest && basic[p] >= n && state[basic[p]] != Basis.BASIC) {
          largest = Math.abs(column[p]);
          best = p;
        }
      }
      if (best < 0) {
        state[j] = Basis.AT_LOWER;
      } else {
        loadRow(best);
        eliminate(best, false);
        basic[best] = j;
      }
    }
    for (int p = 0; p < size; p++) {
      state[basic[p]] = Basis.BASIC;
    }
    computeWeights();
    age = 0;
  }

  /**
   * Short columns first keeps the inverse sparse for longer. The low half of a key is the column.
   */
  private long[] basicColumnsByLength() {
    long[] keys = new long[variables.n];
    int count = 0;
    for (int j = 0; j < variables.n; j++) {
      if (variables.state[j] == Basis.BASIC) {
        keys[count++] = (long) variables.length[j] << Integer.SIZE | j;
      }
    }
    Arrays.sort(keys, 0, count);
    return Arrays.copyOf(keys, count);
  }

  private void computeWeights() {
    double[] sums = weight;
    Arrays.fill(sums, 0, size, 0);
    for (int i = 0; i < size; i++) {
      double[] source = inverse[i];
      for (int p = 0; p < size; p++) {
        sums[p] += source[p] * source[p];
      }
    }
  }

  /** Expresses a variable's column in the basis. */
  void loadColumn(int variable) {
    Arrays.fill(column, 0, size, 0);
    if (variable >= variables.n) {
      add(column, -1, inverse[variable - variables.n], size);
    } else {
      for (int k = 0; k < variables.length[variable]; k++) {
        add(column, variables.entry[variable][k], inverse[variables.rowOf[variable][k]], size);
      }
    }
  }

  void loadRow(int position) {
    for (int i = 0; i < size; i++) {
      double value = inverse[i][position];
      row[i] = Math.abs(value) < NEGLIGIBLE ? 0 : value;
    }
  }

  /** Sets {@code byPosition} to the inverse times {@code byRow}. */
  void solve(double[] byRow, double[] byPosition) {
    Arrays.fill(byPosition, 0, size, 0);
    for (int i = 0; i < size; i++) {
      if (byRow[i] != 0) {
        add(byPosition, byRow[i], inverse[i], size);
      }
    }
  }

  /** Adds a multiple of the inverse's row at a position to a vector over the rows. */
  void addRowTo(double[] byRow, double factor, int position) {
    for (int i = 0; i < size; i++) {
      byRow[i] += factor * inverse[i][position];
    }
  }

  /** Puts a variable at a position. Its column and the position's row must be loaded. */
  void pivot(int position, int variable) {
    double norm = 0;
    for (int i = 0; i < size; i++) {
      norm += row[i] * row[i];
    }
    Arrays.fill(overlap, 0, size, 0);
    eliminate(position, true);
    double scale = 1 / column[position];
    for (int p = 0; p < size; p++) {
      double ratio = column[p] * scale;
      double updated = weight[p] + ratio * (ratio * norm - 2 * overlap[p]);
      weight[p] = updated > SMALLEST_WEIGHT ? updated : SMALLEST_WEIGHT;
    }
    weight[position] = norm * scale * scale;
    basic[position] = variable;
    age++;
  }

  private void eliminate(int position, boolean withOverlap) {
    double scale = 1 / column[position];
    for (int i = 0; i < size; i++) {
      double[] target = inverse[i];
      if (row[i] != 0 && withOverlap) {
        readAndUpdate(target, row[i], overlap, -row[i] * scale, column, size);
      } else if (row[i] != 0) {
        add(target, -row[i] * scale, column, size);
      }
      target[position] = row[i] * scale;
    }
  }

  /** Takes in a basic column whose entries changed. Returns false if the basis became doubtful. */
  boolean replace(int variable) {
    int position = positionOf(variable);
    loadColumn(variable);
    if (Math.abs(column[position]) < 1e-3) {
      return false;
    }
    loadRow(position);
    pivot(position, variable);
    return true;
  }

  private int positionOf(int variable) {
    int position = 0;
    while (basic[position] != variable) {
      position++;
    }
    return position;
  }

  /** Borders the inverse for the row that the variables just gained. */
  void appendRow(Row added) {
    reserve(size + 1);
    Arrays.fill(row, 0, size, 0);
    for (int k = 0; k < added.columns().length; k++) {
      int j = added.columns()[k];
      if (variables.state[j] == Basis.BASIC) {
        addRowTo(row, added.values()[k], positionOf(j));
      }
    }
    double norm = 1;
    for (int i = 0; i < size; i++) {
      inverse[i][size] = row[i];
      norm += row[i] * row[i];
    }
    Arrays.fill(inverse[size], 0, size, 0);
    inverse[size][size] = -1;
    weight[size] = norm;
    basic[size] = variables.n + size;
    size++;
  }

  /** Drops rows whose activities are basic. {@code newIndex} is negative for those. */
  void renumberRows(int[] newIndex) {
    int n = variables.n;
    int rows = 0;
    for (int i = 0; i < size; i++) {
      if (newIndex[i] >= 0) {
        double[] spare = inverse[rows];
        inverse[rows++] = inverse[i];
        inverse[i] = spare;
      }
    }
    for (int p = size - 1; p >= 0; p--) {
      if (basic[p] < n) {
        continue;
      }
      int index = newIndex[basic[p] - n];
      if (index >= 0) {
        basic[p] = n + index;
      } else {
        size--;
        basic[p] = basic[size];
        weight[p] = weight[size];
        for (int i = 0; i < rows; i++) {
          inverse[i][p] = inverse[i][size];
        }
      }
    }
  }

  /** Two steps in one pass over the inverse, whose size is what limits a pivot's speed. */
  private static void readAndUpdate(
      double[] target, double weight, double[] sum, double factor, double[] source, int count) {
    for (int k = 0; k < count; k++) {
      double old = target[k];
      sum[k] += weight * old;
      target[k] = old + factor * source[k];
    }
  }

  void copyTo(Bookmark mark) {
    for (int i = 0; i < size; i++) {
      System.arraycopy(inverse[i], 0, mark.inverse, i * size, size);
    }
    System.arraycopy(basic, 0, mark.basic, 0, size);
    System.arraycopy(weight, 0, mark.weight, 0, size);
    mark.age = age;
  }

  void copyFrom(Bookmark mark) {
    size = mark.size;
    for (int i = 0; i < size; i++) {
      System.arraycopy(mark.inverse, i * size, inverse[i], 0, size);
    }
    System.arraycopy(mark.basic, 0, basic, 0, size);
    System.arraycopy(mark.weight, 0, weight, 0, size);
    age = mark.age;
  }

  static void add(double[] target, double factor, double[] source, int count) {
    for (int k = 0; k < count; k++) {
      target[k] += factor * source[k];
    }
  }
}
