package org.forebay.solver.simplex;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.forebay.solver.Basis;
import org.forebay.solver.LpStatus;

/**
 * The dual simplex iterations, with dual steepest edge (Forrest and Goldfarb) and a long-step ratio
 * test.
 */
final class DualSimplex {
  private static final double PIVOT_TOLERANCE = 1e-9;
  private static final double SMALLEST_WEIGHT = 1e-4;

  /** Devex weights only grow, and beyond this they say less than none would. */
  private static final double LARGEST_WEIGHT = 1e3;

  private static final int ROUNDS = 12;
  private static final int STALLED_PIVOTS = 10;

  private final Variables v;
  private final BasisInverse basis;
  private final Point point;
  private final RatioTest ratioTest = new RatioTest();

  private final PivotRow pivotRow;
  private final PivotColumn column = new PivotColumn();
  private int[] candidates = new int[0];

  /** By position, the products of the inverse's rows with the leaving one. */
  private double[] overlap = new double[0];

  // Whether the point's duals are those of the present basis and costs, and its values those of the
  // present bounds.
  private boolean dualsKnown;
  private boolean primalsKnown;

  /** Whether the duals have passed their check, and no variable has changed sides since. */
  private boolean dualsChecked;

  DualSimplex(Variables variables, BasisInverse basis) {
    this.v = variables;
    this.basis = basis;
    this.point = new Point(variables, basis);
    this.pivotRow = new PivotRow(variables);
  }

  /**
   * Pivots until the figures that it keeps say optimal. That answer has yet to pass {@link
   * #isAccurate}.
   */
  LpStatus advance() {
    point.resetFarBound();
    return pivotOn();
  }

  private LpStatus pivotOn() {
    reserve();
    if (!dualsKnown) {
      point.computeDuals();
    }
    if (!dualsKnown || !primalsKnown) {
      point.computePrimals();
      dualsChecked = false;
    } else {
      point.followBounds();
    }
    dualsKnown = true;
    primalsKnown = true;
    LpStatus status = iterate();
    point.publish();
    primalsKnown &= status == LpStatus.OPTIMAL;
    return status;
  }

  /** Whether an optimum holds against the problem's own data. */
  boolean isAccurate() {
    if (!dualsKnown) {
      // The reduced costs were perturbed.
      point.computeDuals();
      dualsKnown = true;
    }
    if (point.isPrimalAccurate() && (dualsChecked || point.isDualAccurate())) {
      dualsChecked = true;
      return true;
    }
    forgetDuals();
    return false;
  }

  boolean leansOnFarBound() {
    return point.leansOnFarBound();
  }

  /** Solves, and checks the answer. */
  LpStatus solve() {
    for (int round = 0; round < ROUNDS; round++) {
      LpStatus status = round == 0 ? advance() : pivotOn();
      if (status == LpStatus.INFEASIBLE) {
        return status;
      }
      if (status == LpStatus.OPTIMAL && isAccurate()) {
        if (!leansOnFarBound()) {
          return status;
        }
        if (!point.widenFarBound()) {
          forgetDuals();
          return LpStatus.UNBOUNDED;
        }
      } else if (status != LpStatus.OPTIMAL || round > 0) {
        if (leansOnFarBound()) {
          point.widenFarBound();
        }
        basis.refactor();
      }
      forgetDuals();
    }
    return LpStatus.FAILED;
  }

  double objective() {
    return point.objective();
  }

  void forgetDuals() {
    dualsKnown = false;
    dualsChecked = false;
  }

  /** Takes in that a variable's bounds have changed. */
  void boundsChanged(int variable, boolean wasFixed) {
    primalsKnown = dualsKnown && primalsKnown && point.shift(variable, wasFixed);
  }

  void rowAdded() {
    if (dualsKnown && primalsKnown) {
      point.addRow();
    }
  }

  private void reserve() {
    point.reserve();
    if (overlap.length <= v.m) {
      int room = v.m + v.m / 4 + 16;
      pivotRow.reserve(v.n + room);
      candidates = new int[v.n + room];
      column.reserve(room);
      overlap = new double[room];
    }
  }

  /** Takes in a basic column whose entries changed. Returns false if the basis became doubtful. */
  boolean replace(int variable) {
    reserve();
    basis.putColumn(variable, 1);
    column.load(basis, v.m);
    int position = basis.position[variable];
    if (Math.abs(column.values[position]) < 1e-3) {
      return false;
    }
    basis.pivot(position, variable, column);
    return true;
  }

  private LpStatus iterate() {
    int stalled = 0;
    for (int pivots = 0, limit = 200 + 20 * v.m; pivots < limit; pivots++) {
      int position = point.steepest();
      if (position < 0) {
        return LpStatus.OPTIMAL;
      }
      dualsChecked = false;
      if (basis.isOld() && !basis.refactor()) {
        break;
      }
      int leaving = basis.basic[position];
      boolean above = point.value[position] > v.upper[leaving];
      double target = above ? v.upper[leaving] : v.lower[leaving];
      basis.loadRow(position);
      int entering = chooseEntering(above ? 1 : -1, Math.abs(point.value[position] - target));
      if (entering < 0) {
        return rowProvesInfeasibility() ? LpStatus.INFEASIBLE : LpStatus.FAILED;
      }
      basis.putColumn(entering, 1);
      column.load(basis, v.m);
      double pivot = column.values[position];
      if (!(Math.abs(pivot - pivotRow.entries[entering]) <= 1e-6 * Math.abs(pivot))) {
        if (basis.isFresh() || !basis.refactor()) {
          break;
        }
        continue;
      }
      stalled += Math.abs(v.reducedCost[entering]) < 1e-12 ? 1 : 0;
      flipPassed();
      stepDuals(entering, leaving, above);
      double step = (point.value[position] - target) / pivot;
      point.move(step, column);
      point.value[position] = v.value[entering] + step;
      point.exchange(entering, leaving, above);
      updateWeights(position);
      basis.pivot(position, entering, column);
      point.bound(position);

      if (stalled > STALLED_PIVOTS) {
        perturb(pivots);
        stalled = 0;
      }
    }
    forgetDuals();
    return LpStatus.FAILED;
  }

  /** The sign is +1 if the leaving variable must fall. */
  private int chooseEntering(int sign, double infeasibility) {
    pivotRow.load(basis.row);
    double[] entries = pivotRow.entries;
    double[] direction = point.direction;
    for (int k = 0; k < point.freeCount; k++) {
      int j = point.free[k];
      direction[j] = !point.isFree(j) ? 0 : sign * entries[j] < 0 ? -1 : 1;
    }
    int[] movable = pivotRow.isListed ? pivotRow.places : point.movable;
    int[] pulled = candidates;
    int count = 0;
    for (int k = 0, last = pivotRow.isListed ? pivotRow.count : point.movableCount; k < last; k++) {
      int j = movable[k];
      pulled[count] = j;
      // The sign bit counts it, because a branch here would be mispredicted half the time.
      count +=
          (int)
              (Double.doubleToRawLongBits(PIVOT_TOLERANCE - sign * entries[j] * direction[j])
                  >>> 63);
    }
    ratioTest.clear(count, infeasibility);
    for (int k = 0; k < count; k++) {
      int j = pulled[k];
      double pull = Math.abs(entries[j]);
      double slack = v.reducedCost[j] * direction[j];
      if (ratioTest.mayReach(pull, slack)) {
        ratioTest.offer(j, pull, slack, v.upper[j] - v.lower[j]);
      }
    }
    return ratioTest.choose(Point.PRIMAL_TOLERANCE);
  }

  private void flipPassed() {
    for (int k = 0; k < ratioTest.flipCount(); k++) {
      int j = ratioTest.flipped(k);
      boolean rising = v.state[j] == Basis.AT_LOWER;
      double value = rising ? v.upper[j] : v.lower[j];
      basis.putColumn(j, value - v.value[j]);
      v.value[j] = value;
      v.state[j] = rising ? Basis.AT_UPPER : Basis.AT_LOWER;
      point.direction[j] = rising ? -1 : 1;
    }
    if (ratioTest.flipCount() > 0) {
      point.absorb();
    }
  }

  private void stepDuals(int entering, int leaving, boolean above) {
    double step = v.reducedCost[entering] / pivotRow.entries[entering];
    // A reduced cost that is wrong within the tolerance must not turn the step backwards.
    if (above ? step > 0 : step < 0) {
      pivotRow.stepDuals(step);
      v.reducedCost[leaving] = -step;
    } else {
      v.reducedCost[leaving] = 0;
    }
  }

  /**
   * Exact weights for a warm basis would cost a solve for each row, and wrong ones mislead, so it
   * gets Harris's devex weights.
   */
  private void updateWeights(int position) {
    double[] weight = basis.weight;
    double[] entries = column.values;
    double scale = 1 / entries[position];
    if (!basis.hasExactWeights) {
      double own = weight[position] * scale * scale;
      for (int k = 0; k < column.count; k++) {
        int p = column.places[k];
        weight[p] = Math.max(weight[p], entries[p] * entries[p] * own);
      }
      weight[position] = Math.max(1, own);
      if (own > LARGEST_WEIGHT) {
        Arrays.fill(weight, 1);
      }
      return;
    }
    SparseVector row = basis.row;
    for (int k = 0; k < row.count; k++) {
      basis.put(row.places[k], row.values[row.places[k]]);
    }
    basis.solve(overlap);
    double own = row.squaredNorm() * scale * scale;
    for (int k = 0; k < column.count; k++) {
      int p = column.places[k];
      weight[p] =
          Math.max(
              SMALLEST_WEIGHT,
              weight[p] + entries[p] * (entries[p] * own - 2 * scale * overlap[p]));
    }
    weight[position] = Math.max(SMALLEST_WEIGHT, own);
  }

  /**
   * Breaks ties among zero reduced costs, by less than the dual tolerance, so that no cycle lasts.
   */
  private void perturb(int seed) {
    var random = new SplittableRandom(seed);
    for (int k = 0; k < point.movableCount; k++) {
      int j = point.movable[k];
      double shift = Point.DUAL_TOLERANCE * random.nextDouble(0.05, 0.25);
      if (Math.abs(v.reducedCost[j]) < shift) {
        v.reducedCost[j] = point.direction[j] * shift;
      }
    }
    forgetDuals();
  }

  /**
   * Farkas: the loaded row combines the equations into one that no point within the bounds meets.
   */
  private boolean rowProvesInfeasibility() {
    double least = 0;
    double most = 0;
    for (int j = 0, end = v.n + v.m; j < end; j++) {
      double entry = j < v.n ? 0 : pivotRow.entries[j];
      for (int k = 0; j < v.n && k < v.length[j]; k++) {
        entry += v.entry[j][k] * basis.row.values[v.rowOf[j][k]];
      }
      if (Math.abs(entry) > PIVOT_TOLERANCE) {
        least += entry * (entry > 0 ? v.lower[j] : v.upper[j]);
        most += entry * (entry > 0 ? v.upper[j] : v.lower[j]);
      }
    }
    return least > Point.PRIMAL_TOLERANCE / 2 || most < -Point.PRIMAL_TOLERANCE / 2;
  }
}
