package org.forebay.sddp.multicut;

import java.util.Arrays;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.Cuts;
import org.forebay.core.stage.RowFamily;

/** The multicuts of one outcome, as rows under the column of that outcome's cost. */
final class OutcomeRows implements RowFamily {
  /**
   * A row is added only if it raises the opening's cost by this share. Less is not worth the
   * pivots.
   */
  private static final double LEAST_VIOLATION = 1e-3;

  private final Cuts own;
  private final int column;
  private final int[] stateColumns;
  private final double money;
  private final double[] point;
  private final double[] values = new double[Multicut.SLOTS];

  OutcomeRows(Cuts own, int column, int[] stateColumns, double money) {
    this.own = own;
    this.column = column;
    this.stateColumns = stateColumns;
    this.money = money;
    point = new double[stateColumns.length];
  }

  @Override
  public int size() {
    return Multicut.SLOTS;
  }

  @Override
  public double scale() {
    return money;
  }

  @Override
  public boolean reload(int condition) {
    return false;
  }

  @Override
  public int mostViolated(ScaledLp lp) {
    if (own.size() == 0) {
      return NONE;
    }
    Arrays.setAll(point, k -> lp.value(stateColumns[k]));

    own.evaluate(point, values);
    double cost = lp.value(column);
    double highest = cost + LEAST_VIOLATION * Math.max(Math.abs(cost), money / 100);
    int worst = NONE;
    for (int slot = 0; slot < own.size(); slot++) {
      if (values[slot] > highest) {
        highest = values[slot];
        worst = slot;
      }
    }
    return worst;
  }

  @Override
  public Terms terms(int row) {

    Terms terms = Terms.of(column, 1);
    for (int k = 0; k < stateColumns.length; k++) {
      if (own.slope(row, k) != 0) {
        terms.add(stateColumns[k], -own.slope(row, k));
      }
    }
    return terms;
  }

  @Override
  public double least(int row) {
    return own.intercept(row);
  }
}
