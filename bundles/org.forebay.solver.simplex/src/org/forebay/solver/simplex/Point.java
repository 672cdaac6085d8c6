package org.forebay.solver.simplex;

import java.util.Arrays;
import org.forebay.solver.Basis;

/**
 * The values and reduced costs that belong to a basis. A missing bound is replaced by a distant
 * one, so that any basis is made dual feasible by moving variables to their other bound, and no
 * first phase is needed. The checks read the problem's own data, not the updated figures.
 */
final class Point {
  static final double PRIMAL_TOLERANCE = 1e-9;
  static final double DUAL_TOLERANCE = 1e-7;

  /**
   * The slot of a column that cannot enter the basis yet, such as the slack of a row that is not
   * loaded.
   */
  private static final int IN_NO_ROW = -1;

  /**
   * A violated row counts so many times over. It moves many prices, which would undo what was
   * settled for single columns before.
   */
  private static final double ROWS_FIRST = 30;

  private static final double NEAREST_FAR_BOUND = 1e5;
  private static final double FARTHEST_BOUND = 1e14;

  private final Variables v;
  private final BasisInverse basis;
  private double farBound = NEAREST_FAR_BOUND;
  private boolean usesFarBound;
  private double[] residual = new double[0];
  private final PivotColumn change = new PivotColumn();

  /** A bit for each position whose variable is outside its bounds. */
  private long[] outside = new long[0];

  /** By row, what the nonbasic variables have moved by since the basic ones were worked out. */
  private double[] shifts = new double[0];

  private boolean shifted;

  // By position: the basic variable's value, and its bounds widened by the tolerance.
  double[] value = new double[0];
  double[] least = new double[0];
  double[] most = new double[0];

  /**
   * By variable: 1 if it may rise from its bound, -1 if it may fall, and 0 if it is basic or fixed.
   */
  double[] direction = new double[0];

  /** The variables that are neither basic nor fixed, and are in some row. */
  int[] movable = new int[0];

  int movableCount;

  private int[] slotOf = new int[0];

  /**
   * The variables without bounds that were nonbasic when they were last placed. They may move
   * either way.
   */
  int[] free = new int[0];

  int freeCount;

  Point(Variables variables, BasisInverse basis) {
    this.v = variables;
    this.basis = basis;
  }

  void reserve() {
    if (value.length <= v.m) {
      int room = v.m + v.m / 4 + 16;
      value = Arrays.copyOf(value, room);
      least = Arrays.copyOf(least, room);
      most = Arrays.copyOf(most, room);
      residual = new double[room];
      change.reserve(room);
      outside = Arrays.copyOf(outside, room / Long.SIZE + 1);
      shifts = Arrays.copyOf(shifts, room);
      direction = Arrays.copyOf(direction, v.n + room);
      free = Arrays.copyOf(free, v.n + room);
      movable = Arrays.copyOf(movable, v.n + room);
      slotOf = Arrays.copyOf(slotOf, v.n + room);
    }
  }

  void resetFarBound() {
    farBound = NEAREST_FAR_BOUND;
  }

  /** Returns false if it is as far as it goes. */
  boolean widenFarBound() {
    if (farBound >= FARTHEST_BOUND) {
      return false;
    }
    farBound *= 1e3;
    return true;
  }

  void computeDuals() {
    basis.loadDuals();
    System.arraycopy(basis.row.values, 0, v.reducedCost, v.n, v.m);
    price();
  }

  /** Works out the reduced costs of the columns that are awake from the duals. */
  private void price() {
    System.arraycopy(v.cost, 0, v.reducedCost, 0, v.n);
    for (int i = 0; i < v.m; i++) {
      double dual = v.reducedCost[v.n + i];
      if (dual != 0) {
        v.rows.addTo(v.reducedCost, i, -dual);
      }
    }
  }

  /**
   * Puts each nonbasic variable at the bound that its reduced cost asks for, and the basic ones
   * where the rows hold.
   */
  void computePrimals() {
    freeCount = 0;
    movableCount = 0;
    usesFarBound = false;
    shifted = false;
    Arrays.fill(shifts, 0);
    Arrays.fill(outside, 0);
    for (int j = 0, end = v.n + v.m; j < end; j++) {
      direction[j] = 0;
      boolean fixed = v.lower[j] == v.upper[j];
      if (!fixed && j < v.n && v.rows.asleep[j]) {
        v.rows.wake(j, v.rowOf[j], v.entry[j], v.length[j]);
        v.reducedCost[j] = v.priced(j);
      }
      if (v.state[j] != Basis.BASIC) {
        v.value[j] = fixed ? v.lower[j] : place(j);
        if (v.value[j] != 0) {
          basis.putColumn(j, -v.value[j]);
        }
      }
    }
    basis.solve(value);
    for (int p = 0; p < v.m; p++) {
      bound(p);
    }
  }

  /** Notes the bounds of the variable at a position. */
  void bound(int position) {
    double lower = v.lower[basis.basic[position]];
    double upper = v.upper[basis.basic[position]];
    least[position] = lower - PRIMAL_TOLERANCE * (lower > 1 ? lower : lower < -1 ? -lower : 1);
    most[position] = upper + PRIMAL_TOLERANCE * (upper > 1 ? upper : upper < -1 ? -upper : 1);
    mark(position);
  }

  private void mark(int p) {
    // The sign bit tells, because a branch here would often be mispredicted.
    long bit =
        (Double.doubleToRawLongBits(value[p] - least[p])
                | Double.doubleToRawLongBits(most[p] - value[p]))
            >>> 63;
    outside[p >>> 6] = outside[p >>> 6] & ~(1L << p) | bit << p;
  }

  /** The position that is furthest outside its bounds for its weight, or -1. */
  int steepest() {
    int best = -1;
    double steepest = 0;
    for (int word = 0; word < outside.length; word++) {
      for (long left = outside[word]; left != 0; left &= left - 1) {
        int p = word * Long.SIZE + Long.numberOfTrailingZeros(left);
        double excess =
            PRIMAL_TOLERANCE + (value[p] > most[p] ? value[p] - most[p] : least[p] - value[p]);
        excess *= basis.basic[p] < v.n ? 1 : ROWS_FIRST;
        if (excess * excess > steepest * basis.weight[p]) {
          steepest = excess * excess / basis.weight[p];
          best = p;
        }
      }
    }
    return best;
  }

  /** Moves the basic variables against a multiple of a column. */
  void move(double step, PivotColumn column) {
    for (int k = 0; k < column.count; k++) {
      int p = column.places[k];
      value[p] -= step * column.values[p];
      mark(p);
    }
  }

  /** Follows a change of a variable's bounds. Returns false if all must be placed anew instead. */
  boolean shift(int j, boolean wasFixed) {
    if (usesFarBound || freeCount > 0 || wasFixed != (v.lower[j] == v.upper[j])) {
      return false;
    }
    if (v.state[j] == Basis.BASIC) {
      bound(basis.position[j]);
      return true;
    }
    double target = v.state[j] == Basis.AT_UPPER ? v.upper[j] : v.lower[j];
    if (Double.isInfinite(target)) {
      return false;
    }
    v.scatter(j, target - v.value[j], shifts);
    v.value[j] = target;
    shifted = true;
    return true;
  }

  /** Moves the basic variables against the shifts. */
  void followBounds() {
    if (shifted) {
      for (int i = 0; i < v.m; i++) {
        if (shifts[i] != 0) {
          basis.put(i, shifts[i]);
          shifts[i] = 0;
        }
      }
      absorb();
      shifted = false;
    }
  }

  private double place(int j) {
    double reducedCost = v.reducedCost[j];
    boolean hasLower = v.lower[j] > Double.NEGATIVE_INFINITY;
    boolean hasUpper = v.upper[j] < Double.POSITIVE_INFINITY;
    boolean level = Math.abs(reducedCost) <= DUAL_TOLERANCE;
    boolean high =
        level ? hasUpper && (v.state[j] == Basis.AT_UPPER || !hasLower) : reducedCost < 0;
    v.state[j] = high ? Basis.AT_UPPER : Basis.AT_LOWER;
    direction[j] = high ? -1 : 1;
    if (j >= v.n || v.length[j] > 0) {
      slotOf[j] = movableCount;
      movable[movableCount++] = j;
    } else {
      slotOf[j] = IN_NO_ROW;
    }
    if (high ? hasUpper : hasLower) {
      return high ? v.upper[j] : v.lower[j];
    }
    if (level) {
      free[freeCount++] = j;
      return 0;
    }
    usesFarBound = true;
    return high ? Math.max(0, v.lower[j]) + farBound : Math.min(0, v.upper[j]) - farBound;
  }

  /** Follows a pivot, after which the leaving variable is at its upper or lower bound. */
  void exchange(int entering, int leaving, boolean high) {
    boolean fixed = v.lower[leaving] == v.upper[leaving];
    v.value[leaving] = high ? v.upper[leaving] : v.lower[leaving];
    v.state[leaving] = high ? Basis.AT_UPPER : Basis.AT_LOWER;
    v.state[entering] = Basis.BASIC;
    direction[leaving] = fixed ? 0 : high ? -1 : 1;
    direction[entering] = 0;
    int heir = fixed ? movable[--movableCount] : leaving;
    slotOf[heir] = slotOf[entering];
    movable[slotOf[heir]] = heir;
  }

  /** Takes in a new last row, at the values that were last published and the shifts since. */
  void addRow() {
    reserve();
    int i = v.m - 1;
    value[i] = v.rows.activity(i, v.value);
    direction[v.n + i] = 0;
    for (int j : v.rows.columns(i)) {
      if (direction[j] != 0 && slotOf[j] == IN_NO_ROW) {
        slotOf[j] = movableCount;
        movable[movableCount++] = j;
      }
    }
    bound(i);
  }

  /** Gives the basic variables their values. */
  void publish() {
    for (int p = 0; p < v.m; p++) {
      v.value[basis.basic[p]] = value[p];
    }
  }

  /** Moves the basic variables against the columns that have been put to the basis. */
  void absorb() {
    change.load(basis, v.m);
    move(1, change);
  }

  /**
   * Checks the rows and the basic variables' bounds, after one step of refinement if the rows need
   * it.
   */
  boolean isPrimalAccurate() {
    if (isResidualBelow(PRIMAL_TOLERANCE / 100)) {
      return true;
    }
    for (int i = 0; i < v.m; i++) {
      basis.put(i, residual[i]);
    }
    absorb();
    publish();
    for (int p = 0; p < v.m; p++) {
      if (value[p] < least[p] || value[p] > most[p]) {
        return false;
      }
    }
    return isResidualBelow(PRIMAL_TOLERANCE);
  }

  private boolean isResidualBelow(double tolerance) {
    Arrays.fill(residual, 0, v.m, 0);
    for (int j = 0, end = v.n + v.m; j < end; j++) {
      if (v.value[j] != 0) {
        v.scatter(j, v.value[j], residual);
      }
    }
    double scale = 1;
    for (int p = 0; p < v.m; p++) {
      double size = Math.abs(value[p]);
      scale = size > scale ? size : scale;
    }
    for (int i = 0; i < v.m; i++) {
      if (!(Math.abs(residual[i]) <= tolerance * scale)) {
        return false;
      }
    }
    return true;
  }

  boolean isDualAccurate() {
    double tolerance = 2 * DUAL_TOLERANCE;
    price();
    for (int p = 0; p < v.m; p++) {
      int j = basis.basic[p];
      double error = j < v.n && v.rows.asleep[j] ? v.priced(j) : v.reducedCost[j];
      if (!(Math.abs(error) <= tolerance + 1e-11 * Math.abs(v.cost[j]))) {
        return false;
      }
    }
    for (int k = 0; k < freeCount; k++) {
      if (isFree(free[k]) && Math.abs(v.reducedCost[free[k]]) > tolerance) {
        return false;
      }
    }
    for (int k = 0; k < movableCount; k++) {
      if (direction[movable[k]] * v.reducedCost[movable[k]] < -tolerance) {
        return false;
      }
    }
    return true;
  }

  /** Whether a variable of {@link #free} still rests at zero. */
  boolean isFree(int j) {
    return v.state[j] != Basis.BASIC;
  }

  boolean leansOnFarBound() {
    for (int j = 0, end = v.n + v.m; usesFarBound && j < end; j++) {
      if (direction[j] != 0
          && v.value[j] != v.lower[j]
          && v.value[j] != v.upper[j]
          && v.value[j] != 0) {
        return true;
      }
    }
    return false;
  }

  double objective() {
    double sum = 0;
    for (int j = 0; j < v.n; j++) {
      sum += v.cost[j] * v.value[j];
    }
    return sum;
  }
}
