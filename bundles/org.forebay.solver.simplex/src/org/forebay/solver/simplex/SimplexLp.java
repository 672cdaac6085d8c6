package org.forebay.solver.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  private final List<Bookmark> bookmarks;
  private final List<Row> addedRows = new ArrayList<>();
  private boolean inverted;
  private int costChanges;

  /** Replaced whenever bookmarks go out of date. {@link #addedRows} are those since then. */
  private Object version = new Object();

  SimplexLp(LinearProblem problem, List<Bookmark> bookmarks) {
    this.bookmarks = bookmarks;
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
    if (variables.cost[column] == cost) {
      return;
    }
    variables.cost[column] = cost;
    costChanges++;
    simplex.forgetDuals();
  }

  @Override
  public void setCoefficient(int row, int column, double value) {
    variables.setCoefficient(row, column, value);
    matrixChanged();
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
    addedRows.add(row);
    simplex.rowAdded();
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
    matrixChanged();
  }

  private void matrixChanged() {
    version = new Object();
    addedRows.clear();
    simplex.forgetDuals();
  }

  @Override
  public void remember(int slot) {
    while (bookmarks.size() <= slot) {
      bookmarks.add(new Bookmark());
    }
    Bookmark mark = bookmarks.get(slot);
    mark.version = inverted && simplex.hasDuals() ? version : null;
    if (mark.version == null) {
      return;
    }
    mark.reserve(variables.m, variables.n);
    basis.copyTo(mark);
    System.arraycopy(variables.state, 0, mark.state, 0, variables.n + variables.m);
    System.arraycopy(simplex.duals, 0, mark.duals, 0, variables.m);
    mark.costChanges = costChanges;
  }

  @Override
  public void recall(int slot) {
    if (slot >= bookmarks.size() || bookmarks.get(slot).version != version) {
      return;
    }
    Bookmark mark = bookmarks.get(slot);
    System.arraycopy(mark.state, 0, variables.state, 0, variables.n + mark.size);
    Arrays.fill(variables.state, variables.n + mark.size, variables.n + variables.m, Basis.BASIC);
    basis.copyFrom(mark);
    addedRows
        .subList(addedRows.size() - (variables.m - mark.size), addedRows.size())
        .forEach(basis::appendRow);
    if (mark.costChanges == costChanges) {
      simplex.setDuals(mark.duals, mark.size);
    } else {
      simplex.forgetDuals();
    }
    inverted = true;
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
    matrixChanged();
  }

  @Override
  public void close() {
    // Nothing but heap memory is held.
  }
}
