package org.forebay.core.stage;

import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.FutureCostDraft;

/**
 * The cuts of one {@linkplain FutureCostDraft#addPart part} of a future cost, as rows under its
 * column.
 */
final class PartRows implements RowFamily {
  /** More cuts than any part gets. The rows of a stage are numbered before its cuts exist. */
  private static final int MOST_CUTS = 1 << 20;

  /** A row is added only if it raises the part by this share of a stage's money. */
  private static final double LEAST_VIOLATION = 3e-6;

  final int column;
  final double floor;
  private final Cuts cuts;
  private final int[] columns;
  private final int[] lags;
  private final CutLevels levels;
  private final double money;
  private final double[] point;
  private double[] values = new double[0];

  PartRows(StageDraft draft, PastInflows past, Cuts cuts, int[] columns, int[] lags, double floor) {
    this.cuts = cuts;
    this.columns = columns;
    this.lags = lags;
    this.floor = floor;
    money = draft.scales().stageMoney();
    column = draft.lp().addColumn(floor, ScaledLp.INFINITY, 0, money);
    levels = new CutLevels(cuts, columns.length, past, lags);
    point = new double[cuts.width()];
  }

  @Override
  public int size() {
    return MOST_CUTS;
  }

  @Override
  public double scale() {
    return money;
  }

  @Override
  public boolean reload(int condition) {
    return levels.update();
  }

  @Override
  public int mostViolated(ScaledLp lp) {
    if (values.length < cuts.size()) {
      values = new double[2 * cuts.size()];
    }
    for (int k = 0; k < columns.length; k++) {
      point[k] = lp.value(columns[k]);
    }
    levels.evaluate(point, values);
    double highest = lp.value(column) + LEAST_VIOLATION * money;
    int worst = NONE;
    for (int cut = 0; cut < cuts.size(); cut++) {
      if (values[cut] > highest) {
        highest = values[cut];
        worst = cut;
      }
    }
    return worst;
  }

  @Override
  public Terms terms(int row) {
    Terms terms = Terms.of(column, 1);
    for (int k = 0; k < columns.length; k++) {
      if (cuts.slope(row, k) != 0) {
        terms.append(columns[k], -cuts.slope(row, k));
      }
    }
    return terms;
  }

  @Override
  public double least(int row) {
    return cuts.intercept(row) + levels.of(row);
  }

  /** Adds a multiple of a cut's slopes in the past inflows to those of the whole past. */
  void addLagSlopes(int row, double factor, double[] slopes) {
    for (int k = 0; k < lags.length; k++) {
      slopes[lags[k]] += factor * cuts.slope(row, columns.length + k);
    }
  }

  void markUsed(int row) {
    cuts.markUsed(row);
  }
}
