package org.forebay.solver.simplex;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.forebay.solver.Basis;
import org.forebay.solver.LpStatus;

/**
 * The dual simplex iterations. A missing bound is replaced by a distant one, so that any basis is
 * made dual feasible by moving variables to their other bound, and no first phase is needed. Each
 * answer is checked against the problem's own data, not the updated figures.
 */
final class DualSimplex {
  private static final double PRIMAL_TOLERANCE = 1e-9;
  private static final double DUAL_TOLERANCE = 1e-7;
  private static final double PIVOT_TOLERANCE = 1e-9;
  private static final double NEAREST_FAR_BOUND = 1e5;
  private static final double FARTHEST_BOUND = 1e14;
  private static final int OLDEST_INVERSE = 500;
  private static final int ROUNDS = 12;
  private static final int STALLED_PIVOTS = 40;

  private final Variables v;
  private final BasisInverse basis;
  private final RatioTest ratioTest = new RatioTest();

  /** The variables that are neither basic nor fixed, and their entries in the pivot row. */
  private int[] movable = new int[0];

  private double[] pivotRow = new double[0];
  private int movableCount;

  private double[] byRow = new double[0];
  private double[] byPosition = new double[0];
  private double farBound;

  /** Whether {@link #duals} are those of the present basis and costs. Pivots keep them so. */
  private boolean dualsKnown;

  double[] duals = new double[0];
  double objective;

  DualSimplex(Variables variables, BasisInverse basis) {
    this.v = variables;
    this.basis = basis;
  }

  LpStatus solve() {
    reserve();
    farBound = NEAREST_FAR_BOUND;
    if (basis.age > OLDEST_INVERSE) {
      basis.refactor();
      forgetDuals();
    }
    for (int round = 0; round < ROUNDS; round++) {
      if (!dualsKnown || round > 0) {
        computeDuals();
      }
      placeNonbasics();
      correctPrimals();
      LpStatus status = iterate();
      if (status == LpStatus.INFEASIBLE) {
        return status;
      }
      if (status == LpStatus.OPTIMAL && isPrimalAccurate() && isDualAccurate()) {
        if (!leansOnFarBound()) {
          return status;
        }
        if (farBound >= FARTHEST_BOUND) {
          return LpStatus.UNBOUNDED;
        }
        farBound *= 1e3;
      } else if (status != LpStatus.OPTIMAL || round > 0) {
        if (leansOnFarBound() && farBound < FARTHEST_BOUND) {
          farBound *= 1e3;
        }
        basis.refactor();
      }
    }
    forgetDuals();
    return LpStatus.FAILED;
  }

  boolean hasDuals() {
    return dualsKnown;
  }

  void forgetDuals() {
    dualsKnown = false;
  }

  /** Rows after the given ones are basic, so their duals are zero. */
  void setDuals(double[] known, int count) {
    reserve();
    System.arraycopy(known, 0, duals, 0, count);
    Arrays.fill(duals, count, v.m, 0);
    dualsKnown = true;
  }

  void rowAdded() {
    reserve();
    duals[v.m - 1] = 0;
  }

  private void reserve() {
    if (movable.length < v.n + v.m) {
      int room = 2 * v.m + 16;
      movable = new int[v.n + room];
      pivotRow = new double[v.n + room];
      byRow = new double[room];
      byPosition = new double[room];
      duals = Arrays.copyOf(duals, room);
    }
  }

  private void computeDuals() {
    dualsKnown = true;
    Arrays.fill(duals, 0, v.m, 0);
    for (int p = 0; p < v.m; p++) {
      double cost = v.cost[basis.basic[p]];
      if (cost != 0) {
        basis.addRowTo(duals, cost, p);
      }
    }
  }

  /**
   * Puts each nonbasic variable at the bound that its reduced cost asks for, and basics at zero.
   */
  private void placeNonbasics() {
    movableCount = 0;
    for (int j = 0, end = v.n + v.m; j < end; j++) {
      if (v.state[j] == Basis.BASIC) {
        v.value[j] = 0;
      } else if (v.lower[j] == v.upper[j]) {
        v.value[j] = v.lower[j];
      } else {
        movable[movableCount++] = j;
        v.reducedCost[j] = v.cost[j] - v.dot(j, duals);
        place(j);
      }
    }
  }

  private void place(int j) {
    double reducedCost = v.reducedCost[j];
    boolean hasLower = v.lower[j] > Double.NEGATIVE_INFINITY;
    boolean hasUpper = v.upper[j] < Double.POSITIVE_INFINITY;
    if (reducedCost > DUAL_TOLERANCE) {
      v.state[j] = Basis.AT_LOWER;
      v.value[j] = hasLower ? v.lower[j] : Math.min(0, v.upper[j]) - farBound;
    } else if (reducedCost < -DUAL_TOLERANCE) {
      v.state[j] = Basis.AT_UPPER;
      v.value[j] = hasUpper ? v.upper[j] : Math.max(0, v.lower[j]) + farBound;
    } else if (hasUpper && (v.state[j] == Basis.AT_UPPER || !hasLower)) {
      v.state[j] = Basis.AT_UPPER;
      v.value[j] = v.upper[j];
    } else {
      v.state[j] = Basis.AT_LOWER;
      v.value[j] = hasLower ? v.lower[j] : 0;
    }
  }

  /** Moves the basic variables so that the rows hold. */
  private void correctPrimals() {
    computeResidual();
    absorbResidual();
  }

  private void computeResidual() {
    Arrays.fill(byRow, 0, v.m, 0);
    objective = 0;
    for (int j = 0, end = v.n + v.m; j < end; j++) {
      double value = v.value[j];
      if (value != 0) {
        v.scatter(j, value, byRow);
        objective += v.cost[j] * value;
      }
    }
  }

  private void absorbResidual() {
    basis.solve(byRow, byPosition);
    for (int p = 0; p < v.m; p++) {
      v.value[basis.basic[p]] -= byPosition[p];
    }
  }

  private LpStatus iterate() {
    int stalled = 0;
    for (int pivots = 0, limit = 200 + 20 * v.m; pivots < limit; pivots++) {
      int position = chooseLeaving();
      if (position < 0) {
        return LpStatus.OPTIMAL;
      }
      int leaving = basis.basic[position];
      boolean above = v.value[leaving] > v.upper[leaving];
      double target = above ? v.upper[leaving] : v.lower[leaving];
      basis.loadRow(position);
      int slot = chooseEntering(above ? 1 : -1, Math.abs(v.value[leaving] - target));
      if (slot < 0) {
        return rowProvesInfeasibility() ? LpStatus.INFEASIBLE : LpStatus.FAILED;
      }
      int entering = movable[slot];
      basis.loadColumn(entering);
      double pivot = basis.column[position];
      if (Math.abs(pivot - pivotRow[slot]) > 1e-6 * Math.abs(pivot)) {
        return LpStatus.FAILED;
      }
      stalled = Math.abs(v.reducedCost[entering]) < 1e-12 ? stalled + 1 : 0;
      flipPassed();
      stepDuals(slot, leaving, above);
      stepPrimals(entering, (v.value[leaving] - target) / pivot);
      v.value[leaving] = target;
      v.state[leaving] = above ? Basis.AT_UPPER : Basis.AT_LOWER;
      v.state[entering] = Basis.BASIC;
      basis.pivot(position, entering);
      movable[slot] = v.lower[leaving] == v.upper[leaving] ? movable[--movableCount] : leaving;
      if (stalled > STALLED_PIVOTS) {
        perturb(pivots);
        stalled = 0;
      }
    }
    return LpStatus.FAILED;
  }

  private int chooseLeaving() {
    int best = -1;
    double steepest = 0;
    for (int p = 0; p < v.m; p++) {
      int j = basis.basic[p];
      double value = v.value[j];
      double excess = value > v.upper[j] ? value - v.upper[j] : v.lower[j] - value;
      if (excess > PRIMAL_TOLERANCE
          && excess > PRIMAL_TOLERANCE * Math.abs(value)
          && excess * excess > steepest * basis.weight[p]) {
        steepest = excess * excess / basis.weight[p];
        best = p;
      }
    }
    return best;
  }

  /** Returns a slot of {@link #movable}. The sign is +1 if the leaving variable must fall. */
  private int chooseEntering(int sign, double infeasibility) {
    ratioTest.clear(movableCount);
    for (int slot = 0; slot < movableCount; slot++) {
      int j = movable[slot];
      double entry = v.dot(j, basis.row);
      pivotRow[slot] = entry;
      double pull = sign * entry;
      if (pull > PIVOT_TOLERANCE) {
        if (v.state[j] == Basis.AT_LOWER) {
          ratioTest.offer(slot, pull, v.reducedCost[j], v.upper[j] - v.lower[j]);
        }
      } else if (pull < -PIVOT_TOLERANCE && (v.state[j] == Basis.AT_UPPER || isFreeAtZero(j))) {
        ratioTest.offer(slot, -pull, -v.reducedCost[j], v.upper[j] - v.lower[j]);
      }
    }
    return ratioTest.choose(infeasibility, PRIMAL_TOLERANCE);
  }

  private boolean isFreeAtZero(int j) {
    return v.lower[j] == Double.NEGATIVE_INFINITY && v.value[j] == 0;
  }

  private void flipPassed() {
    if (ratioTest.flipCount() == 0) {
      return;
    }
    Arrays.fill(byRow, 0, v.m, 0);
    for (int k = 0; k < ratioTest.flipCount(); k++) {
      int j = movable[ratioTest.flipped(k)];
      boolean rising = v.state[j] == Basis.AT_LOWER;
      double value = rising ? v.upper[j] : v.lower[j];
      v.scatter(j, value - v.value[j], byRow);
      v.value[j] = value;
      v.state[j] = rising ? Basis.AT_UPPER : Basis.AT_LOWER;
    }
    absorbResidual();
  }

  private void stepDuals(int slot, int leaving, boolean above) {
    double step = v.reducedCost[movable[slot]] / pivotRow[slot];
    // A reduced cost that is wrong within the tolerance must not turn the step backwards.
    if (above ? step < 0 : step > 0) {
      step = 0;
    }
    for (int k = 0; k < movableCount; k++) {
      v.reducedCost[movable[k]] -= step * pivotRow[k];
    }
    v.reducedCost[leaving] = -step;
    BasisInverse.add(duals, step, basis.row, v.m);
  }

  private void stepPrimals(int entering, double step) {
    for (int p = 0; p < v.m; p++) {
      v.value[basis.basic[p]] -= step * basis.column[p];
    }
    v.value[entering] += step;
  }

  /**
   * Breaks ties among zero reduced costs, by less than the dual tolerance, so that no cycle lasts.
   */
  private void perturb(int seed) {
    var random = new SplittableRandom(seed);
    forgetDuals();
    for (int k = 0; k < movableCount; k++) {
      int j = movable[k];
      double shift = DUAL_TOLERANCE * random.nextDouble(0.05, 0.25);
      if (Math.abs(v.reducedCost[j]) < shift) {
        v.reducedCost[j] = v.state[j] == Basis.AT_LOWER ? shift : -shift;
      }
    }
  }

  /**
   * Farkas: the loaded row combines the equations into one that no point within the bounds meets.
   */
  private boolean rowProvesInfeasibility() {
    double least = 0;
    double most = 0;
    for (int j = 0, end = v.n + v.m; j < end; j++) {
      double entry = v.dot(j, basis.row);
      if (Math.abs(entry) > PIVOT_TOLERANCE) {
        least += entry * (entry > 0 ? v.lower[j] : v.upper[j]);
        most += entry * (entry > 0 ? v.upper[j] : v.lower[j]);
      }
    }
    return least > PRIMAL_TOLERANCE / 2 || most < -PRIMAL_TOLERANCE / 2;
  }

  /** Checks the rows, after one step of refinement if they need it. Also sets the objective. */
  private boolean isPrimalAccurate() {
    computeResidual();
    if (isResidualBelow(PRIMAL_TOLERANCE / 100)) {
      return true;
    }
    absorbResidual();
    computeResidual();
    return isResidualBelow(PRIMAL_TOLERANCE) && chooseLeaving() < 0;
  }

  private boolean isResidualBelow(double tolerance) {
    double scale = 1;
    for (int p = 0; p < v.m; p++) {
      double size = Math.abs(v.value[basis.basic[p]]);
      if (size > scale) {
        scale = size;
      }
    }
    for (int i = 0; i < v.m; i++) {
      if (!(Math.abs(byRow[i]) <= tolerance * scale)) {
        return false;
      }
    }
    return true;
  }

  private boolean isDualAccurate() {
    double tolerance = 2 * DUAL_TOLERANCE;
    for (int p = 0; p < v.m; p++) {
      int j = basis.basic[p];
      double error = v.cost[j] - v.dot(j, duals);
      if (!(Math.abs(error) <= tolerance + 1e-11 * Math.abs(v.cost[j]))) {
        return false;
      }
    }
    for (int k = 0; k < movableCount; k++) {
      int j = movable[k];
      double reducedCost = v.cost[j] - v.dot(j, duals);
      if (reducedCost > tolerance && (v.state[j] == Basis.AT_UPPER || isFreeAtZero(j))
          || reducedCost < -tolerance && v.state[j] == Basis.AT_LOWER) {
        return false;
      }
    }
    return true;
  }

  private boolean leansOnFarBound() {
    for (int k = 0; k < movableCount; k++) {
      int j = movable[k];
      if (v.value[j] != v.lower[j] && v.value[j] != v.upper[j] && v.value[j] != 0) {
        return true;
      }
    }
    return false;
  }
}
