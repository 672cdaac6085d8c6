package org.forebay.solver.simplex;

import java.util.Arrays;
import org.forebay.solver.Basis;

/** The basis, and solves with it: sparse factors, then the updates since they were computed. */
final class BasisInverse {
  private static final int MOST_UPDATES = 150;

  /** The factors are computed afresh once the updates have cost this many solves with them. */
  private static final int SOLVES_PER_FACTORISATION = 35;

  private static final int LEAST_WORK = 200;

  /** Solves follow their nonzeros while the results are at most this dense. */
  private static final double SPARSE = 0.05;

  private final Variables variables;
  private final Factoriser factoriser;
  private final Update[] updates = new Update[2 * MOST_UPDATES];
  private Factors factors = Factors.NONE;
  private int count;
  private long updateWork;
  private long spent;
  private int size;

  /** A right-hand side, in the order of the pivots and then by row. It is zero between solves. */
  private double[] work = new double[0];

  private long[] marks = new long[0];
  private final SparseVector byPosition = new SparseVector();
  private double forwardDensity;
  private double backwardDensity;

  /** The variable at each position of the basis. */
  int[] basic = new int[0];

  /** The position of each basic variable. */
  int[] position = new int[0];

  /** About the squared norm of each row of the inverse: the steepest-edge weights. */
  double[] weight = new double[0];

  /** Whether the weights go back to a basis of row activities, where they are all 1. */
  boolean hasExactWeights;

  /** The result of a transposed solve, by row of the problem. */
  final SparseVector row = new SparseVector();

  BasisInverse(Variables variables, Factoriser factoriser) {
    this.variables = variables;
    this.factoriser = factoriser;
  }

  private void reserve(int rows) {
    if (rows >= basic.length) {
      int room = rows + 16 + rows / 4;
      basic = Arrays.copyOf(basic, room);
      weight = Arrays.copyOf(weight, room);
      position = Arrays.copyOf(position, variables.n + room);
      work = new double[room];
      marks = new long[room / Long.SIZE + 1];
      row.clear();
      row.reserve(room);
      byPosition.reserve(room);
    }
  }

  /** Takes the basis that the variables' states describe, with no knowledge of its weights. */
  void adopt() {
    size = 0;
    for (int j = 0, end = variables.n + variables.m; j < end; j++) {
      if (variables.state[j] == Basis.BASIC) {
        append(j);
      }
    }
    hasExactWeights = size == 0 || basic[0] >= variables.n;
  }

  private void append(int variable) {
    reserve(Math.max(size + 1, variables.m));
    position[variable] = size;
    weight[size] = 1;
    basic[size++] = variable;
  }

  /**
   * Computes the factors. Where the basis is singular or of the wrong size, row activities stand
   * in, and the states are corrected.
   *
   * @return whether the basis stayed as it was
   */
  boolean refactor() {
    reserve(variables.m);
    boolean whole = true;
    while (!factoriser.eliminate(variables, basic, size)) {
      whole = false;
      for (int p = 0; p < size; p++) {
        if (!factoriser.hasPivotAt(p)) {
          variables.state[basic[p]] = Basis.AT_LOWER;
        }
      }
      for (int i = 0; i < variables.m; i++) {
        if (!factoriser.hasPivotInRow(i)) {
          variables.state[variables.n + i] = Basis.BASIC;
        }
      }
      adopt();
    }
    factors = factoriser.factors();
    Arrays.fill(updates, 0, count, null);
    count = 0;
    updateWork = 0;
    spent = 0;
    return whole;
  }

  /** Whether new factors would pay. It counts work, not time, so that runs repeat. */
  boolean isOld() {
    return count >= MOST_UPDATES
        || spent > (long) SOLVES_PER_FACTORISATION * (factors.work() + LEAST_WORK);
  }

  boolean isFresh() {
    return count == 0;
  }

  /** Whether another update can be taken in. */
  boolean hasRoom() {
    return count < updates.length;
  }

  /** Adds to the right-hand side of the next {@link #solve}. */
  void put(int i, double value) {
    if (i < factors.size()) {
      int k = factors.pivotOfRow()[i];
      work[k] += value;
      marks[k >>> 6] |= 1L << k;
    } else {
      work[i] += value;
    }
  }

  /** Adds a multiple of a variable's column to it. */
  void putColumn(int variable, double factor) {
    if (variable >= variables.n) {
      put(variable - variables.n, -factor);
      return;
    }
    int[] rows = variables.rowOf[variable];
    double[] entries = variables.entry[variable];
    for (int k = 0, end = variables.length[variable]; k < end; k++) {
      put(rows[k], factor * entries[k]);
    }
  }

  /** Writes the inverse times what has been put, by position. */
  void solve(double[] result) {
    int pivots = factors.size();
    boolean sparse = forwardDensity < SPARSE;
    through(factors.lower(), factors.upper(), sparse);
    int[] places = factors.positionOfPivot();
    double[] scale = factors.scale();
    int filled = 0;
    if (sparse) {
      Arrays.fill(result, 0, pivots, 0);
      for (int k = nextMark(0); k < pivots; k = nextMark(k + 1), filled++) {
        result[places[k]] = work[k] * scale[k] + 0.0;
        work[k] = 0;
      }
    } else {
      for (int k = 0; k < pivots; k++) {
        // Adding zero makes a negative zero positive, as the sparse branch has it.
        result[places[k]] = work[k] * scale[k] + 0.0;
        filled += work[k] == 0 ? 0 : 1;
      }
      Arrays.fill(work, 0, pivots, 0);
    }
    Arrays.fill(marks, 0);
    forwardDensity += (filled / (pivots + 1.0) - forwardDensity) / 16;
    for (int i = pivots; i < size; i++) {
      result[i] = work[i];
      work[i] = 0;
    }
    for (int k = 0; k < count; k++) {
      updates[k].forward(result);
    }
  }

  private void through(Triangle first, Triangle second, boolean sparse) {
    if (sparse) {
      first.solve(work, marks, marks.length);
      second.solve(work, marks, marks.length);
    } else {
      first.solve(work);
      second.solve(work);
    }
  }

  private int nextMark(int from) {
    int word = from >>> 6;
    long left = marks[word] & -1L << from;
    while (left == 0) {
      if (++word == marks.length) {
        return Integer.MAX_VALUE;
      }
      left = marks[word];
    }
    return word * Long.SIZE + Long.numberOfTrailingZeros(left);
  }

  /** Loads the inverse's row at a position into {@link #row}. */
  void loadRow(int at) {
    byPosition.add(at, 1);
    solveTransposed();
  }

  /** Loads the duals of the variables' costs into {@link #row}. */
  void loadDuals() {
    for (int p = 0; p < size; p++) {
      if (variables.cost[basic[p]] != 0) {
        byPosition.add(p, variables.cost[basic[p]]);
      }
    }
    solveTransposed();
  }

  private void solveTransposed() {
    for (int k = count - 1; k >= 0; k--) {
      updates[k].backward(byPosition);
    }
    row.clear();
    int pivots = factors.size();
    for (int e = 0; e < byPosition.count; e++) {
      int p = byPosition.places[e];
      if (p < pivots) {
        int k = factors.pivotOfPosition()[p];
        work[k] = byPosition.values[p] * factors.scale()[k];
        marks[k >>> 6] |= 1L << k;
      } else if (Math.abs(byPosition.values[p]) > Triangle.NEGLIGIBLE) {
        row.add(p, byPosition.values[p]);
      }
    }
    byPosition.clear();
    boolean sparse = backwardDensity < SPARSE;
    through(factors.upperTransposed(), factors.lowerTransposed(), sparse);
    int[] rows = factors.rowOfPivot();
    for (int k = sparse ? nextMark(0) : 0; k < pivots; k = sparse ? nextMark(k + 1) : k + 1) {
      if (Math.abs(work[k]) > Triangle.NEGLIGIBLE) {
        row.add(rows[k], work[k]);
      }
      work[k] = 0;
    }
    Arrays.fill(marks, 0);
    backwardDensity += (row.count / (pivots + 1.0) - backwardDensity) / 16;
  }

  /** Puts a variable at a position, given its column in terms of the basis. */
  void pivot(int at, int variable, PivotColumn column) {
    add(Update.pivot(at, column));
    spent += updateWork;
    basic[at] = variable;
    position[variable] = at;
  }

  private void add(Update update) {
    updates[count++] = update;
    updateWork += update.work() + 8;
  }

  /** Makes the activity of the next row of the problem basic. */
  void appendRow(boolean withFactors) {
    hasExactWeights = false;
    int i = size;
    if (withFactors) {
      int[] columns = variables.rows.columns(i);
      double[] entries = variables.rows.entries(i);
      int[] places = new int[columns.length];
      double[] values = new double[columns.length];
      int used = 0;
      for (int k = 0; k < columns.length; k++) {
        if (variables.state[columns[k]] == Basis.BASIC) {
          places[used] = position[columns[k]];
          values[used++] = entries[k];
        }
      }
      add(new Update.Border(i, Arrays.copyOf(places, used), Arrays.copyOf(values, used)));
    }
    append(variables.n + i);
  }

  /**
   * Drops the activities of rows, for which {@code newIndex} is negative. The factors no longer
   * hold.
   */
  void renumberRows(int[] newIndex) {
    int n = variables.n;
    int kept = 0;
    for (int p = 0; p < size; p++) {
      int j = basic[p];
      if (j < n || newIndex[j - n] >= 0) {
        basic[kept] = j < n ? j : n + newIndex[j - n];
        weight[kept] = weight[p];
        position[basic[kept]] = kept++;
      }
    }
    size = kept;
  }

  void copyTo(Bookmark mark) {
    mark.factors = factors;
    mark.updates = Arrays.copyOf(updates, count);
    mark.spent = spent;
    System.arraycopy(basic, 0, mark.basic, 0, size);
    System.arraycopy(weight, 0, mark.weight, 0, size);
  }

  void copyFrom(Bookmark mark) {
    size = mark.size;
    hasExactWeights = false;
    factors = mark.factors;
    Arrays.fill(updates, 0, count, null);
    count = 0;
    updateWork = 0;
    for (Update update : mark.updates) {
      add(update);
    }
    spent = mark.spent;
    System.arraycopy(mark.basic, 0, basic, 0, size);
    System.arraycopy(mark.weight, 0, weight, 0, size);
    for (int p = 0; p < size; p++) {
      position[basic[p]] = p;
    }
  }
}
