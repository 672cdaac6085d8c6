package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.search.Relaxation;
import org.forebay.solver.Basis;

/**
 * The future cost in a stage problem. Few of a stage's cuts ever bind together, so a cut gets its
 * row only once a solution violates it, and loses it again when it is slack.
 */
final class CutRows implements Relaxation {
  private static final double TOLERANCE = 1e-9;
  private static final int SPARE_ROWS = 12;

  final int futureColumn;

  private final ScaledLp lp;
  private final FutureCost cuts;
  private final int[] featureColumns;
  private final double money;
  private final int firstRow;
  private final double[] point;

  /** The cut of each row from {@link #firstRow} on. */
  private final List<Integer> loaded = new ArrayList<>();

  private double[] values = new double[0];

  /** The draft must have all its other rows. */
  CutRows(StageDraft draft, FutureCost cuts, int[] featureColumns) {
    this.lp = draft.lp();
    this.cuts = cuts;
    this.featureColumns = featureColumns;
    this.money = draft.scales().stageMoney();
    this.point = new double[featureColumns.length];
    this.firstRow = lp.rowCount();
    this.futureColumn =
        lp.addColumn(
            draft.scales().floorFrom(draft.stage().index() + 1),
            ScaledLp.INFINITY,
            draft.snapshot().discountFactor(),
            money);
  }

  @Override
  public double solve(double cutoff) {
    while (lp.solve()) {
      double value = lp.objective();
      if (value >= cutoff || !loadViolated()) {
        return value;
      }
    }
    return ScaledLp.INFINITY;
  }

  @Override
  public double solveFeasible() {
    do {
      lp.solveFeasible();
    } while (loadViolated());
    return lp.objective();
  }

  @Override
  public double noise() {
    return lp.noise();
  }

  @Override
  public void remember(int slot) {
    lp.remember(slot);
  }

  @Override
  public void recall(int slot) {
    lp.recall(slot);
  }

  private boolean loadViolated() {
    if (values.length < cuts.size()) {
      values = new double[2 * cuts.size()];
    }
    for (int k = 0; k < point.length; k++) {
      point[k] = lp.value(featureColumns[k]);
    }
    cuts.evaluate(point, values);
    for (int cut : loaded) {
      values[cut] = Double.NEGATIVE_INFINITY;
    }
    double future = lp.value(futureColumn);
    double highest = future + TOLERANCE * Math.max(money, Math.abs(future));
    int worst = -1;
    for (int cut = 0; cut < cuts.size(); cut++) {
      if (values[cut] > highest) {
        highest = values[cut];
        worst = cut;
      }
    }
    if (worst >= 0) {
      load(worst);
    }
    return worst >= 0;
  }

  private void load(int index) {
    Cut cut = cuts.cut(index);
    Terms terms = Terms.of(futureColumn, 1);
    for (int k = 0; k < featureColumns.length; k++) {
      if (cut.slopes()[k] != 0) {
        terms.add(featureColumns[k], -cut.slopes()[k]);
      }
    }
    lp.addRow(
        cut.intercept(), terms, ScaledLp.INFINITY, Math.max(money, Math.abs(cut.intercept()) / 64));
    loaded.add(index);
  }

  /** Drops the rows of slack cuts, if there are many. */
  void prune() {
    if (loaded.size() <= SPARE_ROWS + point.length / 2) {
      return;
    }
    Basis basis = lp.basis();
    int[] slack = IntStream.range(0, loaded.size()).filter(k -> !binds(basis, k)).toArray();
    for (int k = slack.length - 1; k >= 0; k--) {
      loaded.remove(slack[k]);
    }
    lp.removeRows(IntStream.of(slack).map(k -> firstRow + k).toArray());
  }

  private boolean binds(Basis basis, int slot) {
    return basis.fits(lp.columnCount(), lp.rowCount())
        && basis.rows()[firstRow + slot] != Basis.BASIC;
  }

  WarmStart warmStart() {
    Basis basis = lp.basis();
    if (!basis.fits(lp.columnCount(), lp.rowCount())) {
      return WarmStart.COLD;
    }
    int[] binding =
        IntStream.range(0, loaded.size()).filter(k -> binds(basis, k)).map(loaded::get).toArray();
    byte[] rows = Arrays.copyOf(basis.rows(), firstRow + binding.length);
    Arrays.fill(rows, firstRow, rows.length, Basis.AT_LOWER);
    return new WarmStart(new Basis(basis.columns(), rows), binding);
  }

  void restart(WarmStart start) {
    lp.removeRows(IntStream.range(firstRow, lp.rowCount()).toArray());
    loaded.clear();
    // The first restart opens the back end, which must be chosen by the rows without cuts.
    lp.open();
    for (int cut : start.cuts()) {
      load(cut);
    }
    lp.restart(start.basis());
  }
}
