package org.forebay.solver.highs;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.solver.Basis;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.Row;

/** An LP in HiGHS. Bound changes are sent in one call, just before they matter. */
final class HighsLp implements Lp {
  private static final double TOLERANCE = 1e-8;
  private static final int NO_SCALING = 0;
  private static final int EQUILIBRATION = 2;

  private final LinearProblem problem;
  private final BitSet changedColumns = new BitSet();
  private final BitSet changedRows = new BitSet();
  private final double[] values;
  private final double[] reducedCosts;
  private double[] duals = new double[0];
  private double objective;
  private HighsInstance highs;

  HighsLp(LinearProblem problem) {
    this.problem = problem;
    this.values = new double[problem.columnCount()];
    this.reducedCosts = new double[problem.columnCount()];
    this.highs = load(problem, NO_SCALING);
  }

  private static HighsInstance load(LinearProblem problem, int scaling) {
    var instance = new HighsInstance(problem);
    HighsApi.setStringOptionValue(instance.handle, "presolve", "off");
    HighsApi.setStringOptionValue(instance.handle, "solver", "simplex");
    HighsApi.setIntOptionValue(instance.handle, "simplex_scale_strategy", scaling);
    HighsApi.setDoubleOptionValue(instance.handle, "primal_feasibility_tolerance", TOLERANCE);
    return instance;
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    problem.setColumnBounds(column, lower, upper);
    changedColumns.set(column);
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    problem.setRowBounds(row, lower, upper);
    changedRows.set(row);
  }

  @Override
  public void setCost(int column, double cost) {
    problem.setCost(column, cost);
    HighsApi.changeColCost(highs.handle, column, cost);
  }

  @Override
  public void setCoefficient(int row, int column, double value) {
    problem.setCoefficient(row, column, value);
    HighsApi.changeCoeff(highs.handle, row, column, value);
  }

  @Override
  public void addRow(Row row) {
    problem.addRow(row);
    HighsApi.addRow(
        highs.handle, row.lower(), row.upper(), row.columns().length, row.columns(), row.values());
  }

  @Override
  public void removeRows(int[] rows) {
    sendBounds();
    problem.removeRows(rows);
    HighsApi.deleteRowsBySet(highs.handle, rows.length, rows);
  }

  private void sendBounds() {
    if (!changedColumns.isEmpty()) {
      int[] set = changedColumns.stream().toArray();
      HighsApi.changeColsBoundsBySet(
          highs.handle, set.length, set, pick(set, problem::lower), pick(set, problem::upper));
      changedColumns.clear();
    }
    if (!changedRows.isEmpty()) {
      int[] set = changedRows.stream().toArray();
      HighsApi.changeRowsBoundsBySet(
          highs.handle,
          set.length,
          set,
          pick(set, i -> problem.row(i).lower()),
          pick(set, i -> problem.row(i).upper()));
      changedRows.clear();
    }
  }

  private static double[] pick(int[] indices, IntToDoubleFunction source) {
    double[] picked = new double[indices.length];
    Arrays.setAll(picked, k -> source.applyAsDouble(indices[k]));
    return picked;
  }

  @Override
  public LpStatus solve() {
    sendBounds();
    LpStatus status = highs.run();
    // A warm solve sometimes ends without a status, or sees a ray that is only rounding.
    if (isDoubtful(status)) {
      HighsApi.clearSolver(highs.handle);
      status = highs.run();
    }
    if (isDoubtful(status)) {
      reload(EQUILIBRATION);
      status = highs.run();
    }
    if (status == LpStatus.OPTIMAL) {
      duals = new double[problem.rowCount()];
      HighsApi.getSolution(highs.handle, values, reducedCosts, new double[duals.length], duals);
      objective = HighsApi.getObjectiveValue(highs.handle);
    }
    return status;
  }

  private static boolean isDoubtful(LpStatus status) {
    return status == LpStatus.FAILED || status == LpStatus.UNBOUNDED;
  }

  private void reload(int scaling) {
    HighsInstance old = highs;
    highs = load(problem, scaling);
    old.close();
    changedColumns.clear();
    changedRows.clear();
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
    int[] columns = new int[problem.columnCount()];
    int[] rows = new int[problem.rowCount()];
    HighsApi.getBasis(highs.handle, columns, rows);
    return new Basis(narrow(columns), narrow(rows));
  }

  /** A cleared HiGHS object still carries its random state and edge weights, so take a new one. */
  @Override
  public void restart(Basis basis) {
    reload(NO_SCALING);
    if (basis.fits(problem.columnCount(), problem.rowCount())) {
      HighsApi.setBasis(highs.handle, widen(basis.columns()), widen(basis.rows()));
    }
  }

  // HiGHS numbers the three common states as Basis does; its others are free columns at zero.
  private static byte[] narrow(int[] states) {
    byte[] narrow = new byte[states.length];
    for (int k = 0; k < states.length; k++) {
      narrow[k] = states[k] > Basis.AT_UPPER ? Basis.AT_LOWER : (byte) states[k];
    }
    return narrow;
  }

  private static int[] widen(byte[] states) {
    return IntStream.range(0, states.length).map(k -> states[k]).toArray();
  }

  @Override
  public void close() {
    highs.close();
  }
}
