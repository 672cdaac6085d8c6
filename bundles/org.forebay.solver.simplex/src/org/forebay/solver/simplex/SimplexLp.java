package org.forebay.solver.simplex;

import java.util.Arrays;
import java.util.List;
import org.forebay.solver.Basis;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.Row;

/** Keeps the factors of the basis in step with changes to the problem. */
final class SimplexLp implements Lp {
  private final Variables variables;
  private final BasisInverse basis;
  private final DualSimplex simplex;
  private final List<Bookmark> bookmarks;

  /** Whether the basis lists the basic variables, and whether it has their factors too. */
  private boolean listed;

  private boolean factored;

  private boolean deferred;

  /** Replaced whenever bookmarks go out of date. */
  private Object version = new Object();

  SimplexLp(LinearProblem problem, List<Bookmark> bookmarks, Factoriser factoriser) {
    this.bookmarks = bookmarks;
    variables = new Variables(problem);
    basis = new BasisInverse(variables, factoriser);
    simplex = new DualSimplex(variables, basis);
  }

  @Override
  public void setColumnBounds(int column, double lower, double upper) {
    if (variables.lower[column] != lower || variables.upper[column] != upper) {
      boolean wasFixed = variables.lower[column] == variables.upper[column];
      variables.lower[column] = lower;
      variables.upper[column] = upper;
      simplex.boundsChanged(column, wasFixed);
    }
  }

  @Override
  public void setRowBounds(int row, double lower, double upper) {
    setColumnBounds(variables.n + row, lower, upper);
  }

  @Override
  public void setCost(int column, double cost) {
    if (variables.cost[column] != cost) {
      variables.cost[column] = cost;
      simplex.forgetDuals();
    }
  }

  @Override
  public void setCoefficient(int row, int column, double value) {
    variables.setCoefficient(row, column, value);
    matrixChanged();
    if (factored && variables.state[column] == Basis.BASIC) {
      factored = !basis.isOld() && simplex.replace(column);
    }
  }

  @Override
  public void addRow(Row row) {
    variables.addRow(row);
    if (listed) {
      appendRow();
      simplex.rowAdded();
    }
  }

  private void appendRow() {
    factored &= basis.hasRoom();
    basis.appendRow(factored);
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
        listed &= variables.state[variables.n + i] == Basis.BASIC;
      } else {
        newIndex[i] = i - dropped;
      }
    }
    if (listed) {
      basis.renumberRows(newIndex);
    }
    factored = false;
    variables.renumberRows(newIndex, rows[0]);
    matrixChanged();
  }

  private void matrixChanged() {
    version = new Object();
    simplex.forgetDuals();
  }

  @Override
  public void remember(int slot) {
    while (bookmarks.size() <= slot) {
      bookmarks.add(new Bookmark());
    }
    Bookmark mark = bookmarks.get(slot);
    mark.version = factored ? version : null;
    if (factored) {
      mark.reserve(variables.m, variables.n);
      basis.copyTo(mark);
      System.arraycopy(variables.state, 0, mark.state, 0, variables.n + variables.m);
    }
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
    factored = true;
    for (int i = mark.size; i < variables.m; i++) {
      appendRow();
    }
    simplex.forgetDuals();
  }

  private void prepare() {
    if (!listed) {
      variables.rows.sleep(variables.lower, variables.upper);
      basis.adopt();
    }
    if (!factored && !basis.refactor()) {
      simplex.forgetDuals();
    }
    listed = true;
    factored = true;
  }

  @Override
  public void deferCheck() {
    deferred = true;
  }

  @Override
  public LpStatus solve() {
    prepare();
    if (deferred) {
      deferred = false;
      return solveUnchecked();
    }
    LpStatus status = simplex.solve();
    if (status == LpStatus.FAILED) {
      restart(Basis.NONE);
      prepare();
      status = simplex.solve();
    }
    return status;
  }

  private LpStatus solveUnchecked() {
    LpStatus status = simplex.advance();
    if (status == LpStatus.INFEASIBLE || status == LpStatus.OPTIMAL && !simplex.leansOnFarBound()) {
      return status;
    }
    simplex.forgetDuals();
    return solve();
  }

  @Override
  public boolean check() {
    return simplex.isAccurate();
  }

  @Override
  public double objective() {
    return simplex.objective();
  }

  @Override
  public double value(int column) {
    return variables.value[column];
  }

  @Override
  public double reducedCost(int column) {
    return variables.state[column] == Basis.BASIC ? 0 : variables.priced(column);
  }

  @Override
  public double dual(int row) {
    int activity = variables.n + row;
    return variables.state[activity] == Basis.BASIC ? 0 : variables.reducedCost[activity];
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
    listed = false;
    factored = false;
    matrixChanged();
  }

  @Override
  public void close() {
    // Nothing but heap memory is held.
  }
}
