package org.forebay.solver.ojalgo;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.solver.Basis;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.Row;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/**
 * An LP in ojAlgo. A new row or cost would force a rebuild there anyway, so each solve builds
 * afresh, without the fixed columns. An answer counts only if its duals prove it optimal.
 */
final class OjAlgoLp implements Lp {
  private static final double TOLERANCE = 1e-6;

  private final LinearProblem problem;
  private final double[] values;
  private final double[] reducedCosts;
  private double[] duals = new double[0];
  private double objective;

  OjAlgoLp(LinearProblem problem) {
    this.problem = problem;
    this.values = new double[problem.columnCount()];
    this.reducedCosts = new double[problem.columnCount()];
  }

  static LpStatus statusOf(Optimisation.State state) {
    if (state.isOptimal()) {
      return LpStatus.OPTIMAL;
    }
    if (state == Optimisation.State.INFEASIBLE) {
      return LpStatus.INFEASIBLE;
    }
    return state == Optimisation.State.UNBOUNDED ? LpStatus.UNBOUNDED : LpStatus.FAILED;
  }

  @Override
  public LpStatus solve() {
    LpStatus dense = solve(false);
    if (dense == LpStatus.OPTIMAL) {
      return dense;
    }
    LpStatus sparse = solve(true);
    return sparse == LpStatus.FAILED ? dense : sparse;
  }

  private LpStatus solve(boolean sparse) {
    int[] free =
        IntStream.range(0, values.length)
            .filter(j -> problem.lower(j) != problem.upper(j))
            .toArray();
    var options = new Optimisation.Options();
    options.sparse = sparse;
    options.linear().dual();
    LinearSolver solver = describe(free).build(options);
    Optimisation.Result result = solver.solve();
    LpStatus status = statusOf(result.getState());
    if (status != LpStatus.OPTIMAL) {
      return status;
    }
    Arrays.setAll(values, problem::lower);
    for (int k = 0; k < free.length; k++) {
      values[free[k]] = result.doubleValue(k);
    }
    duals = new double[problem.rowCount()];
    Arrays.setAll(duals, i -> -solver.getDualMultiplier(i));
    Arrays.setAll(reducedCosts, problem::cost);
    for (int i = 0; i < duals.length; i++) {
      Row row = problem.row(i);
      for (int k = 0; k < row.columns().length; k++) {
        reducedCosts[row.columns()[k]] -= duals[i] * row.values()[k];
      }
    }
    objective =
        IntStream.range(0, values.length).mapToDouble(j -> problem.cost(j) * values[j]).sum();
    return isOptimal() ? LpStatus.OPTIMAL : LpStatus.FAILED;
  }

  /** Each row becomes an equation with one more column, which carries the row's bounds. */
  private LinearSolver.Builder describe(int[] free) {
    int rows = problem.rowCount();
    int[] place = new int[values.length];
    Arrays.fill(place, -1);
    double[] costs = new double[free.length + rows];
    for (int k = 0; k < free.length; k++) {
      place[free[k]] = k;
      costs[k] = problem.cost(free[k]);
    }
    LinearSolver.Builder builder = LinearSolver.newBuilder(costs);
    Mutate2D matrix = builder.equalities(new double[rows]);
    for (int k = 0; k < free.length; k++) {
      builder.range(k, problem.lower(free[k]), problem.upper(free[k]));
    }
    for (int i = 0; i < rows; i++) {
      Row row = problem.row(i);
      double fixed = 0;
      for (int k = 0; k < row.columns().length; k++) {
        int column = row.columns()[k];
        if (place[column] < 0) {
          fixed += row.values()[k] * problem.lower(column);
        } else {
          matrix.set(i, place[column], row.values()[k]);
        }
      }
      matrix.set(i, free.length + i, -1.0);
      builder.range(free.length + i, row.lower() - fixed, row.upper() - fixed);
    }
    return builder;
  }

  private boolean isOptimal() {
    double dualTolerance = TOLERANCE * (1 + Math.abs(objective));
    return IntStream.range(0, values.length)
            .allMatch(
                j ->
                    fits(
                        values[j],
                        problem.lower(j),
                        problem.upper(j),
                        reducedCosts[j],
                        dualTolerance))
        && IntStream.range(0, duals.length)
            .allMatch(
                i ->
                    fits(
                        problem.row(i).activity(values),
                        problem.row(i).lower(),
                        problem.row(i).upper(),
                        duals[i],
                        dualTolerance));
  }

  /** Whether a value is within its bounds, and at the bound that its price says binds. */
  private static boolean fits(
      double value, double lower, double upper, double price, double dualTolerance) {
    double slack = TOLERANCE * (1 + Math.abs(value));
    return value >= lower - slack
        && value <= upper + slack
        && (price <= dualTolerance || value <= lower + slack)
        && (price >= -dualTolerance || value >= upper - slack);
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    problem.setColumnBounds(column, lower, upper);
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    problem.setRowBounds(row, lower, upper);
  }

  @Override
  public void setCost(int column, double cost) {
    problem.setCost(column, cost);
  }

  @Override
  public void setCoefficient(int row, int column, double value) {
    problem.setCoefficient(row, column, value);
  }

  @Override
  public void addRow(Row row) {
    problem.addRow(row);
  }

  @Override
  public void removeRows(int[] rows) {
    problem.removeRows(rows);
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public double value(int column) {
    return values[column];
  }

  @Override
  public double reducedCost(int column) {
    return reducedCosts[column];
  }

  @Override
  public double dual(int row) {
    return duals[row];
  }

  @Override
  public Basis basis() {
    return Basis.NONE;
  }

  @Override
  public void restart(Basis basis) {
    // Nothing outlives a solve.
  }

  @Override
  public void close() {
    // Nothing but heap memory is held.
  }
}
