package org.forebay.solver.simplex;

import java.util.Arrays;
import org.forebay.solver.Basis;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.Row;

/** Keeps the inverse of the basis in step with changes to the problem. */
final class SimplexLp implements Lp {
  private final Variables variables;
  private final BasisInverse basis;
  private final DualSimplex simplex;
  private boolean inverted;

  SimplexLp(LinearProblem problem) {
    variables = new Variables(problem);
    basis = new BasisInverse(variables);
    simplex = new DualSimplex(variables, basis);
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    variables.lower[column] = lower;
    variables.upper[column] = upper;
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    setColumnBounds(variables.n + row, lower, upper);
  }

  @Override
  public void setCost(int column, double cost) {
    variables.cost[column] = cost;
  }

  @Override
  public void setCoefficient(int row, int column, double value) {
    variables.setCoefficient(row, column, value);
    if (inverted && variables.state[column] == Basis.BASIC) {
      inverted = basis.replace(column);
    }
  }

  @Override
  public void addRow(Row row) {
    variables.addRow(row);
    if (inverted) {
      basis.appendRow(row);
    }
  }

  @Override
  public void removeRows(int[] rows) {
    if (rows.length == 0) {
      return;
    }
    int[] newIndex = new int[variables.m];
    for (int i = 0, dropped = 0; i < variables.m; i++) {
      if (dropped < rows.length && rows[dropped] == i) {
        dropped++;
        newIndex[i] = -1;
        inverted &= variables.state[variables.n + i] == Basis.BASIC;
      } else {
        newIndex[i] = i - dropped;
      }
    }
    if (inverted) {
      basis.renumberRows(newIndex);
    }
    variables.renumberRows(newIndex, rows[0]);
  }

  @Override
  public LpStatus solve() {
    if (!inverted) {
      basis.refactor();
    }
    inverted = true;
    LpStatus status = simplex.solve();
    if (status == LpStatus.FAILED) {
      restart(Basis.NONE);
      basis.refactor();
      inverted = true;
      status = simplex.solve();
    }
    return status;
  }

  @Override
  public double objective() {
    return simplex.objective;
  }

  @Override
  public double value(int column) {
    return variables.value[column];
  }

  @Override
  public double reducedCost(int column) {
    return variables.state[column] == Basis.BASIC
        ? 0
        : variables.cost[column] - variables.dot(column, simplex.duals);
  }

  @Override
  public double dual(int row) {
    return variables.state[variables.n + row] == Basis.BASIC ? 0 : simplex.duals[row];
  }

  @Override
  public Basis basis() {
    int n = variables.n;
    return new Basis(
        Arrays.copyOf(variables.state, n), Arrays.copyOfRange(variables.state, n, n + variables.m));
  }

  @Override
  public void restart(Basis start) {
    int n = variables.n;
    if (start.fits(n, variables.m)) {
      System.arraycopy(start.columns(), 0, variables.state, 0, n);
      System.arraycopy(start.rows(), 0, variables.state, n, variables.m);
    } else {
      Arrays.fill(variables.state, 0, n, Basis.AT_LOWER);
      Arrays.fill(variables.state, n, n + variables.m, Basis.BASIC);
    }
    inverted = false;
  }

  @Override
  public void close() {
    // Nothing but heap memory is held.
  }
}
