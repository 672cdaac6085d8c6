package org.forebay.solver;

/**
 * A minimisation that is changed and solved again many times. One thread opens, uses and closes it.
 *
 * <p>Results may be read after a solve that ended {@link LpStatus#OPTIMAL}, until the next change.
 */
public interface Lp extends AutoCloseable {
  void setColumnBounds(int column, double lower, double upper);

  void setRowBounds(int row, double lower, double upper);

  void setCost(int column, double cost);

  /** Changes an entry that the row was added with. */
  void setCoefficient(int row, int column, double value);

  /** Appends a row, which gets the next index. */
  void addRow(Row row);

  /** Removes rows, given in ascending order. Later rows move up. */
  void removeRows(int[] rows);

  LpStatus solve();

  /**
   * Says that the caller will most likely add rows after the next solve, which may therefore leave
   * the checks of its optimum to {@link #check}. This is a hint, which a back end may ignore.
   */
  default void deferCheck() {}

  /** Whether an optimum passes the checks that were deferred. If not, solve again. */
  default boolean check() {
    return true;
  }

  double objective();

  double value(int column);

  /** The rate at which the objective rises with the column's binding bound. */
  double reducedCost(int column);

  /** The rate at which the objective rises with the row's binding bound. */
  double dual(int row);

  /** The basis of the last solve. A back end that keeps none returns {@link Basis#NONE}. */
  Basis basis();

  /**
   * Forgets all earlier solves and starts the next from this basis. From here on, equal problems
   * and equal calls must give equal bits: that is what makes results independent of the thread
   * count.
   */
  void restart(Basis basis);

  /** Keeps the present basis under a small number. This is a hint, which a back end may ignore. */
  default void remember(int slot) {}

  /**
   * Starts the next solve from a remembered basis, if the back end still has it. Rows that were
   * added since stay. A restart forgets all slots.
   */
  default void recall(int slot) {}

  @Override
  void close();
}
