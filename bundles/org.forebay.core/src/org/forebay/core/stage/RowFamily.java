package org.forebay.core.stage;

import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;

/**
 * Numbered rows {@code terms >= least}, of which a solution needs few at a time. Each is in the LP
 * only while it is needed.
 */
public interface RowFamily {
  int NONE = -1;

  /** The number of rows. */
  int size();

  /** The size that a row's error is measured against. */
  double scale();

  /**
   * Takes in the state, inflows and condition that have just been loaded. Returns whether its rows
   * changed with them.
   */
  boolean reload(int condition);

  /** The row that the last solution violates most, or {@link #NONE}. */
  int mostViolated(ScaledLp lp);

  Terms terms(int row);

  double least(int row);

  /**
   * Brings a row, which has an index in the LP, up to date after a {@link #reload}. By default only
   * its bound changes.
   */
  default void refresh(int row, ScaledLp lp, int index) {
    lp.setRowBounds(index, least(row), ScaledLp.INFINITY);
  }
}
