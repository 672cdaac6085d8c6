package org.forebay.core.stage;

import java.util.Arrays;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.OpeningCuts;

/** The {@link OpeningCuts} of one opening, as rows under a column for that opening's cost. */
final class OpeningRows implements RowFamily {
  /**
   * A row is added only if it raises the opening's cost by this share. Less is not worth the
   * pivots.
   */
  private static final double WORTH_A_ROW = 1e-3;

  private final OpeningCuts cuts;
  private final int opening;
  private final int column;
  private final int[] stateColumns;
  private final double money;
  private final double[] point;
  private final double[] values = new double[OpeningCuts.SLOTS];

  private OpeningRows(OpeningCuts cuts, int opening, int column, int[] stateColumns, double money) {
    this.cuts = cuts;
    this.opening = opening;
    this.column = column;
    this.stateColumns = stateColumns;
    this.money = money;
    point = new double[stateColumns.length];
  }

  /** Asks that the future cost is at least the mean of the next stage's openings' costs. */
  static void add(StageDraft draft, OpeningCuts cuts, int futureColumn, int[] stateColumns) {
    int next = draft.stage().index() + 1;
    double[] probabilities = draft.openingProbabilities();
    double money = draft.scales().stageMoney();
    Terms excess = Terms.of(futureColumn, 1);
    for (int j = 0; j < probabilities.length; j++) {
      int column =
          draft.lp().addColumn(draft.scales().floorFrom(next), ScaledLp.INFINITY, 0, money);
      excess.append(column, -probabilities[j]);
      draft.addRowFamily(new OpeningRows(cuts, j, column, stateColumns, money));
    }
    draft.lp().addRow(0, excess, ScaledLp.INFINITY, money);
  }

  @Override
  public int size() {
    return OpeningCuts.SLOTS;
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
    if (cuts.count() == 0) {
      return NONE;
    }
    Arrays.setAll(point, k -> lp.value(stateColumns[k]));
    FutureCost own = cuts.under(opening);
    own.evaluate(point, values);
    double cost = lp.value(column);
    double highest = cost + WORTH_A_ROW * Math.max(Math.abs(cost), money / 100);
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
    FutureCost own = cuts.under(opening);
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
    return cuts.under(opening).intercept(row);
  }
}
