package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.FutureCostDraft;

/**
 * What value functions attach to a stage's future cost: parts with cuts of their own, and sums of
 * them.
 */
final class PartSums implements FutureCostDraft {
  /** A row of a part that has a positive dual in the last solution. */
  record Binding(PartRows part, int row, double dual) {}

  private record Sum(int row, double constant, Terms parts) {}

  private final StageDraft draft;
  private final ScaledLp lp;
  private final int futureColumn;
  private final int[] stateColumns;
  private final PastInflows past;
  private final List<PartRows> parts = new ArrayList<>();
  final Terms preferred = new Terms();
  private final List<Sum> sums = new ArrayList<>();

  PartSums(StageDraft draft, int futureColumn, int[] stateColumns, PastInflows past) {
    this.draft = draft;
    this.lp = draft.lp();
    this.futureColumn = futureColumn;
    this.stateColumns = stateColumns;
    this.past = past;
  }

  @Override
  public StageDraft stage() {
    return draft;
  }

  @Override
  public int futureColumn() {
    return futureColumn;
  }

  @Override
  public int[] stateColumns() {
    return stateColumns.clone();
  }

  @Override
  public int addPart(Cuts cuts, int[] columns, int[] lags, double floor) {
    var part = new PartRows(draft, past, cuts, columns, lags, floor);
    parts.add(part);
    draft.addRowFamily(part);
    return part.column;
  }

  @Override
  public void addSum(double constant, Terms terms) {
    int row =
        lp.addRow(
            constant,
            Terms.of(futureColumn, 1).add(terms, -1),
            ScaledLp.INFINITY,
            draft.scales().stageMoney());
    sums.add(new Sum(row, constant, terms));
  }

  @Override
  public void prefer(Terms terms) {
    preferred.add(terms, 1);
  }

  List<PartRows> parts() {
    return parts;
  }

  /** The sum of the duals of the sums in the last solution. */
  double weight() {
    return sums.isEmpty() ? 0 : sums.stream().mapToDouble(this::dual).sum();
  }

  private double dual(Sum sum) {
    return Math.max(0, lp.dual(sum.row()));
  }

  /**
   * Adds up the sums under the last solution's duals, with each part replaced by its binding cuts
   * and its floor.
   *
   * @param terms takes the result's terms in the stage's columns
   * @return the result's constant, which includes the loaded past
   */
  double blend(List<Binding> binding, Terms terms) {
    double constant = 0;
    var all = new Terms();
    for (Sum sum : sums) {
      constant += dual(sum) * sum.constant();
      all.add(sum.parts(), dual(sum));
    }
    for (Binding cut : binding) {
      constant += cut.dual() * cut.part().least(cut.row());
      all.add(cut.part().terms(cut.row()), -cut.dual());
    }
    for (int k = 0; k < all.size(); k++) {
      int column = all.column(k);
      Optional<PartRows> part = parts.stream().filter(each -> each.column == column).findFirst();
      if (part.isPresent()) {
        constant += all.factor(k) * part.get().floor;
      } else {
        terms.append(column, all.factor(k));
      }
    }
    return constant;
  }

  /** Lets the sums bind the future cost, or sets them aside. */
  void enforce(boolean enforced) {
    sums.forEach(
        sum ->
            lp.setRowBounds(
                sum.row(), enforced ? sum.constant() : -ScaledLp.INFINITY, ScaledLp.INFINITY));
  }
}
