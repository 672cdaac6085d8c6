package org.forebay.solver.simplex;

import java.util.Arrays;
import org.forebay.solver.Basis;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Row;

/**
 * The problem in the form {@code A x - r = 0} with bounds on everything, and the current point.
 * Variable {@code j < n} is a column; variable {@code n + i} is the activity of row {@code i}.
 */
final class Variables {
  final int n;
  int m;

  /** The matrix by column: {@code length[j]} entries, with their rows and values. */
  final int[] length;

  final int[][] rowOf;
  final double[][] entry;

  final Rows rows;

  double[] lower;
  double[] upper;
  double[] cost;
  double[] value;
  double[] reducedCost;

  /** One of the states of {@link Basis}. */
  byte[] state;

  Variables(LinearProblem problem) {
    n = problem.columnCount();
    int room = n + problem.rowCount() + 1;
    length = new int[n];
    rows = new Rows(n);
    rowOf = new int[n][2];
    entry = new double[n][2];
    lower = new double[room];
    upper = new double[room];
    cost = new double[room];
    value = new double[room];
    reducedCost = new double[room];
    state = new byte[room];
    for (int j = 0; j < n; j++) {
      lower[j] = problem.lower(j);
      upper[j] = problem.upper(j);
      cost[j] = problem.cost(j);
    }
    for (int i = 0; i < problem.rowCount(); i++) {
      addRow(problem.row(i));
    }
  }

  /** Appends a row whose activity is basic. */
  void addRow(Row row) {
    int activity = n + m;
    if (activity == lower.length) {
      int room = activity + 16 + m / 2;
      lower = Arrays.copyOf(lower, room);
      upper = Arrays.copyOf(upper, room);
      cost = Arrays.copyOf(cost, room);
      value = Arrays.copyOf(value, room);
      reducedCost = Arrays.copyOf(reducedCost, room);
      state = Arrays.copyOf(state, room);
    }
    lower[activity] = row.lower();
    upper[activity] = row.upper();
    state[activity] = Basis.BASIC;
    reducedCost[activity] = 0;
    for (int k = 0; k < row.columns().length; k++) {
      int j = row.columns()[k];
      if (length[j] == rowOf[j].length) {
        rowOf[j] = Arrays.copyOf(rowOf[j], 2 * length[j]);
        entry[j] = Arrays.copyOf(entry[j], 2 * length[j]);
      }
      rowOf[j][length[j]] = m;
      entry[j][length[j]++] = row.values()[k];
    }
    rows.add(row);
    m++;
  }

  /** Moves each row to its new index, or drops it where that is negative. */
  void renumberRows(int[] newIndex, int firstDropped) {
    for (int j = 0; j < n; j++) {
      int[] own = rowOf[j];
      int kept = length[j];
      while (kept > 0 && own[kept - 1] >= firstDropped) {
        kept--;
      }
      for (int k = kept; k < length[j]; k++) {
        if (newIndex[own[k]] >= 0) {
          entry[j][kept] = entry[j][k];
          own[kept++] = newIndex[own[k]];
        }
      }
      length[j] = kept;
    }
    rows.renumber(newIndex, firstDropped);
    int kept = firstDropped;
    for (int i = firstDropped; i < m; i++) {
      if (newIndex[i] >= 0) {
        lower[n + kept] = lower[n + i];
        upper[n + kept] = upper[n + i];
        reducedCost[n + kept] = reducedCost[n + i];
        state[n + kept++] = state[n + i];
      }
    }
    m = kept;
  }

  void setCoefficient(int row, int column, double coefficient) {
    int k = Arrays.binarySearch(rowOf[column], 0, length[column], row);
    if (k < 0) {
      throw new IllegalArgumentException("Row " + row + " has no entry in column " + column + ".");
    }
    entry[column][k] = coefficient;
    rows.setCoefficient(row, column, coefficient);
  }

  /**
   * A column's cost less its worth at the duals, which are the reduced costs of the rows'
   * activities.
   */
  double priced(int column) {
    int[] own = rowOf[column];
    double[] entries = entry[column];
    double sum = cost[column];
    for (int k = 0, end = length[column]; k < end; k++) {
      sum -= entries[k] * reducedCost[n + own[k]];
    }
    return sum;
  }

  /** Adds a multiple of a variable's column to a vector over the rows. */
  void scatter(int variable, double factor, double[] byRow) {
    if (variable >= n) {
      byRow[variable - n] -= factor;
      return;
    }
    int[] own = rowOf[variable];
    double[] entries = entry[variable];
    for (int k = 0, end = length[variable]; k < end; k++) {
      byRow[own[k]] += factor * entries[k];
    }
  }
}
