package org.forebay.core.lp;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.solver.Basis;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.Row;
import org.forebay.solver.choice.Backend;

/**
 * A minimisation in the case's own units. Each column states its typical size, and the back end
 * sees columns, rows and money divided by powers of two near theirs, because costs reach 1e11. All
 * columns are added before the first solve. One thread uses and closes it.
 */
public final class ScaledLp implements AutoCloseable {
  public static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Solvers solvers;
  private final double moneyUnit;
  private final LinearProblem scaled = new LinearProblem();
  private double[] columnUnits = new double[64];
  private double[] rowUnits = new double[64];
  private List<Backend> backends = List.of();
  private @Nullable Lp main;

  /** Another back end's copy, which holds the answer where the main one failed. */
  private @Nullable Lp standIn;

  /** What a back end threw in the present solve. */
  private Optional<RuntimeException> fault = Optional.empty();

  private final Consumer<RuntimeException> keepFault = thrown -> fault = Optional.of(thrown);

  ScaledLp(Solvers solvers, double moneyUnit) {
    this.solvers = solvers;
    this.moneyUnit = powerOfTwo(moneyUnit);
  }

  private static double powerOfTwo(double size) {
    return size > 0 && size < INFINITY ? Math.scalb(1.0, Math.getExponent(size * Math.sqrt(2))) : 1;
  }

  /** Adds a column whose values are of about the given size, and returns its index. */
  public int addColumn(double lower, double upper, double cost, double size) {
    if (main != null) {
      throw new IllegalStateException("Columns must be added before the first solve.");
    }
    double unit = powerOfTwo(size);
    int column = scaled.addColumn(lower / unit, upper / unit, cost * unit / moneyUnit);
    columnUnits = stored(columnUnits, column, unit);
    return column;
  }

  /** Adds a row that is scaled by its largest term, and returns its index. */
  public int addRow(double lower, Terms terms, double upper) {
    return addRow(lower, terms, upper, size(terms));
  }

  /** Adds a row whose error is measured against the given size, and returns its index. */
  public int addRow(double lower, Terms terms, double upper, double size) {
    double unit = powerOfTwo(size);
    int[] columns = new int[terms.size()];
    double[] values = new double[terms.size()];
    for (int k = 0; k < columns.length; k++) {
      columns[k] = terms.column(k);
      values[k] = terms.factor(k) * columnUnits[columns[k]] / unit;
    }
    var row = new Row(lower / unit, upper / unit, columns, values);
    int index = scaled.addRow(row);
    rowUnits = stored(rowUnits, index, unit);
    if (main != null) {
      main.addRow(row);
    }
    return index;
  }

  private static double[] stored(double[] values, int index, double value) {
    double[] room = index < values.length ? values : Arrays.copyOf(values, 2 * index);
    room[index] = value;
    return room;
  }

  /** Adds terms to a row, before the first solve. The row keeps its scale. */
  public void extendRow(int row, Terms terms) {
    if (main != null) {
      throw new IllegalStateException("Rows must be extended before the first solve.");
    }
    Row old = scaled.row(row);
    var all = new Terms();
    for (int k = 0; k < old.columns().length; k++) {
      all.append(old.columns()[k], old.values()[k]);
    }
    for (int k = 0; k < terms.size(); k++) {
      all.add(terms.column(k), terms.factor(k) * columnUnits[terms.column(k)] / rowUnits[row]);
    }
    scaled.setRow(
        row,
        new Row(
            old.lower(),
            old.upper(),
            IntStream.range(0, all.size()).map(all::column).toArray(),
            IntStream.range(0, all.size()).mapToDouble(all::factor).toArray()));
  }

  /** The least that an expression can be within its columns' present bounds. */
  public double lowest(Terms terms) {
    double sum = 0;
    for (int k = 0; k < terms.size(); k++) {
      int column = terms.column(k);
      double factor = terms.factor(k) * columnUnits[column];
      sum += factor == 0 ? 0 : factor * (factor > 0 ? scaled.lower(column) : scaled.upper(column));
    }
    return sum;
  }

  /** A column's cost for each unit. */
  public double cost(int column) {
    return scaled.cost(column) * moneyUnit / columnUnits[column];
  }

  /** The typical size of an expression: that of its largest term. */
  public double size(Terms terms) {
    double largest = 0;
    for (int k = 0; k < terms.size(); k++) {
      largest = Math.max(largest, Math.abs(terms.factor(k)) * columnUnits[terms.column(k)]);
    }
    return largest;
  }

  /** Removes rows, given in ascending order. Later rows move up. */
  public void removeRows(int[] rows) {
    if (rows.length == 0) {
      return;
    }
    for (int k = rows.length - 1; k >= 0; k--) {
      System.arraycopy(rowUnits, rows[k] + 1, rowUnits, rows[k], scaled.rowCount() - rows[k] - 1);
    }
    scaled.removeRows(rows);
    if (main != null) {
      main.removeRows(rows);
    }
  }

  public void setColumnBounds(int column, double lower, double upper) {
    double low = lower / columnUnits[column];
    double high = upper / columnUnits[column];
    scaled.setColumnBounds(column, low, high);
    if (main != null) {
      main.setColumnBounds(column, low, high);
    }
  }

  public void setRowBounds(int row, double lower, double upper) {
    double low = lower / rowUnits[row];
    double high = upper / rowUnits[row];
    scaled.setRowBounds(row, low, high);
    if (main != null) {
      main.setRowBounds(row, low, high);
    }
  }

  public void setCost(int column, double cost) {
    double value = cost * columnUnits[column] / moneyUnit;
    scaled.setCost(column, value);
    if (main != null) {
      main.setCost(column, value);
    }
  }

  /** Changes a term that the row was added with. */
  public void setCoefficient(int row, int column, double factor) {
    double value = factor * columnUnits[column] / rowUnits[row];
    scaled.setCoefficient(row, column, value);
    if (main != null) {
      main.setCoefficient(row, column, value);
    }
  }

  public int rowCount() {
    return scaled.rowCount();
  }

  public int columnCount() {
    return scaled.columnCount();
  }

  /**
   * Solves. After a failure it tries from no basis, then on a fresh copy in each back end in turn.
   *
   * @return false if there is no feasible point
   * @throws SolveException if no back end finds an optimum or proves that there is none
   */
  public boolean solve() {
    return solve(true);
  }

  /**
   * Solves again and again, while a separator finds rows to add. Only the last answer is checked.
   *
   * @param separator reads a solution, and returns whether it added a row
   * @return false if there is no feasible point, where that is allowed
   */
  public boolean solveWith(BooleanSupplier separator, boolean mayBeInfeasible) {
    closeStandIn();
    Lp lp = main();
    LpStatus status;
    do {
      lp.deferCheck();
      status = solvers.solve(lp, backends.get(0), keepFault);
    } while (status == LpStatus.OPTIMAL && separator.getAsBoolean());
    if (status == LpStatus.OPTIMAL && lp.check()) {
      return true;
    }
    if (status == LpStatus.INFEASIBLE && mayBeInfeasible) {
      return false;
    }
    do {
      if (!solve(mayBeInfeasible)) {
        return false;
      }
    } while (separator.getAsBoolean());
    return true;
  }

  private boolean solve(boolean mayBeInfeasible) {
    fault = Optional.empty();
    closeStandIn();
    LpStatus status = solvers.solve(main(), backends.get(0), keepFault);
    if (status != LpStatus.OPTIMAL && !(status == LpStatus.INFEASIBLE && mayBeInfeasible)) {
      main().restart(Basis.NONE);
      status = solvers.solve(main(), backends.get(0), keepFault);
    }
    for (int next = 0; status != LpStatus.OPTIMAL; next++) {
      if (status == LpStatus.INFEASIBLE && mayBeInfeasible) {
        return false;
      }
      closeStandIn();
      if (next == backends.size()) {
        throw failure(backends.get(next - 1), status);
      }
      Lp other = backends.get(next).solver().open(scaled);
      standIn = other;
      status = solvers.solve(other, backends.get(next), keepFault);
    }
    return true;
  }

  private SolveException failure(Backend last, LpStatus status) {
    var failure =
        new SolveException(
            fault
                .map(
                    thrown ->
                        "a solver threw "
                            + thrown
                            + ". That is a fault in the solver, not in the case.")
                .orElse(
                    "the solver "
                        + last.id()
                        + " ended with the status "
                        + status.name().toLowerCase(Locale.ROOT)
                        + ". The likely cause is a number far larger or smaller than the case's others."),
            Mps.of(scaled, moneyUnit));
    fault.ifPresent(failure::initCause);
    return failure;
  }

  /**
   * Solves a problem that is known to be feasible.
   *
   * @throws SolveException if no back end finds an optimum
   */
  public void solveFeasible() {
    solve(false);
  }

  /** Loads the LP into the back end that suits its present size, unless that is done. */
  public void open() {
    main();
  }

  private Lp main() {
    Lp lp = main;
    if (lp == null) {
      backends = solvers.forRows(scaled.rowCount());
      lp = backends.get(0).solver().open(scaled);
      main = lp;
    }
    return lp;
  }

  private Lp answer() {
    Lp other = standIn;
    return other == null ? main() : other;
  }

  public double objective() {
    return answer().objective() * moneyUnit;
  }

  /** A column's value, never outside its bounds. */
  public double value(int column) {
    double value = answer().value(column);
    if (value <= scaled.lower(column)) {
      value = scaled.lower(column);
    } else if (value > scaled.upper(column)) {
      value = scaled.upper(column);
    }
    return value * columnUnits[column];
  }

  public double value(Terms terms) {
    double sum = 0;
    for (int k = 0; k < terms.size(); k++) {
      sum += terms.factor(k) * value(terms.column(k));
    }
    return sum;
  }

  /** The objective without one column's part. */
  public double objectiveWithout(int excluded) {
    double sum = 0;
    for (int j = 0; j < scaled.columnCount(); j++) {
      if (j != excluded && scaled.cost(j) != 0) {
        sum += scaled.cost(j) * value(j) / columnUnits[j];
      }
    }
    return sum * moneyUnit;
  }

  public double reducedCost(int column) {
    return answer().reducedCost(column) * moneyUnit / columnUnits[column];
  }

  /** The rate at which the objective rises with the row's binding bound. */
  public double dual(int row) {
    return answer().dual(row) * moneyUnit / rowUnits[row];
  }

  /** A difference of objectives that is only rounding. */
  public double noise() {
    return 1e-7 * moneyUnit;
  }

  public Basis basis() {
    return main().basis();
  }

  /** See {@link Lp#restart}. */
  public void restart(Basis basis) {
    main().restart(basis);
  }

  /** See {@link Lp#remember}. */
  public void remember(int slot) {
    main().remember(slot);
  }

  /** See {@link Lp#recall}. */
  public void recall(int slot) {
    main().recall(slot);
  }

  /** Counts one search in the run's work. */
  public void countSearch() {
    solvers.countSearch();
  }

  private void closeStandIn() {
    if (standIn != null) {
      standIn.close();
    }
    standIn = null;
  }

  @Override
  public void close() {
    closeStandIn();
    if (main != null) {
      main.close();
    }
    main = null;
  }
}
