package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.DerivedCoordinates;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.search.Relaxation;
import org.forebay.solver.Basis;

/**
 * The future cost in a stage problem. Few of a stage's cuts ever bind together, so a cut gets its
 * row only once a solution violates it, and loses it again when it is slack. The draft's {@link
 * LazyRow}s come and go in the same way.
 */
final class CutRows implements Relaxation {
  private static final double TOLERANCE = 1e-9;
  private static final int SPARE_ROWS = 12;

  /** One more slack row is tolerated for each so many rows of the LP. */
  private static final int ROWS_PER_SPARE_ROW = 50;

  /** Stands in {@link #loaded} for the row that {@link #loosen} adds. */
  private static final int BLEND = -1;

  final int futureColumn;

  private final ScaledLp lp;
  private final Cuts cuts;
  private final int[] featureColumns;
  private final double money;
  private final int firstRow;
  private final double[] point;
  private final CutLevels levels;
  private final double floor;
  private final double discount;
  private final List<DerivedCoordinates> derived;

  private final LazyRows lazy;
  private final PartSums sums;

  /**
   * The cut of each row from {@link #firstRow} on, or the {@linkplain #code code} of its lazy row.
   */
  private final List<Integer> loaded = new ArrayList<>();

  private double[] values = new double[0];

  /** The cuts that have bound since the last restart. Copying one out of its stage is slow. */
  private final Map<Integer, Cut> copied = new HashMap<>();

  /** The objective's slopes in the outgoing past, while the cuts are loosened. */
  private Optional<double[]> loosened = Optional.empty();

  /** The slopes of the cut that the last solution's weights evade most; none if they evade none. */
  private @Nullable Optional<double[]> evaded;

  /** The draft must have all its other rows. */
  CutRows(
      StageDraft draft,
      CostToGo costToGo,
      List<StateFeature> features,
      int[] featureColumns,
      PastInflows past) {
    this.cuts = costToGo.cuts();
    this.levels =
        new CutLevels(cuts, featureColumns.length, past, IntStream.range(0, past.size()).toArray());
    this.floor = draft.scales().floorFrom(draft.stage().index() + 1);
    this.discount = draft.snapshot().discountFactor();
    this.lp = draft.lp();

    this.featureColumns = featureColumns;
    this.money = draft.scales().stageMoney();
    this.point = new double[cuts.width()];
    this.futureColumn = lp.addColumn(floor, ScaledLp.INFINITY, discount, money);
    this.derived =
        costToGo.parts().values().stream()
            .flatMap(part -> part.write(lp, features, k -> Terms.of(featureColumns[k], 1)).stream())
            .toList();
    for (DerivedCoordinates coordinates : derived) {
      draft.addChoice(
          coordinates.choice(
              () ->
                  evaded().map(slopes -> Math.max(0, coordinates.shortfall(slopes))).orElse(0.0)));
    }
    sums = new PartSums(draft, futureColumn, featureColumns, past);
    costToGo.parts().values().forEach(part -> part.attach(sums));
    this.firstRow = lp.rowCount();
    this.lazy = new LazyRows(draft);
    List<LazyRow> priced = draft.lazyRows();
    for (int k = 0; k < priced.size(); k++) {
      int code = code(k);
      priced
          .get(k)
          .priceBy(() -> loaded.contains(code) ? lp.dual(firstRow + loaded.indexOf(code)) : 0);
    }
  }

  /** Turns a lazy row's index into a number below {@link #BLEND}, and such a number back. */
  private static int code(int number) {
    return BLEND - 1 - number;
  }

  private Optional<double[]> evaded() {
    Optional<double[]> known = evaded;
    if (known == null) {
      int worst = mostViolated(cuts.extend(point), List.of(), lp.noise());
      known = worst < 0 ? Optional.empty() : Optional.of(cuts.cut(worst).slopes());
      evaded = known;
    }
    return known;
  }

  @Override
  public double solve(double cutoff) {
    return lp.solveWith(
            () -> (cutoff == ScaledLp.INFINITY || lp.objective() < cutoff) && loadViolated(), true)
        ? lp.objective()
        : ScaledLp.INFINITY;
  }

  @Override
  public double solveFeasible() {
    lp.solveWith(this::loadViolated, false);
    for (int k = 0; k < loaded.size(); k++) {
      int index = loaded.get(k);
      if (index != BLEND && lp.dual(firstRow + k) > 0) {
        if (index > BLEND) {
          cuts.markUsed(index);
        } else {
          lazy.markUsed(code(index));
        }
      }
    }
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

  /** The cut that is furthest above the last solution's future cost at a point, or -1. */
  private int mostViolated(double[] at, List<Integer> except, double slack) {
    if (values.length < cuts.size()) {
      values = new double[2 * cuts.size()];
    }
    levels.evaluate(at, values);
    for (int cut : except) {
      if (cut > BLEND) {
        values[cut] = Double.NEGATIVE_INFINITY;
      }
    }
    double future = lp.value(futureColumn);
    double highest = future + slack + TOLERANCE * Math.max(money, Math.abs(future));
    int worst = -1;
    for (int cut = 0; cut < cuts.size(); cut++) {
      if (values[cut] > highest) {
        highest = values[cut];
        worst = cut;
      }
    }
    return worst;
  }

  private boolean loadViolated() {
    evaded = null;
    List<Integer> violated = new ArrayList<>();
    IntConsumer sink =
        number -> {
          if (!loaded.contains(code(number))) {
            violated.add(code(number));
          }
        };
    lazy.findAmongUsed(sink);
    int worst = cuts.size() == 0 ? -1 : mostViolatedCut();
    if (worst >= 0) {
      violated.add(worst);
    }
    if (violated.isEmpty()) {
      lazy.findAmongOthers(sink);
    }
    violated.forEach(this::load);
    return !violated.isEmpty();
  }

  private int mostViolatedCut() {
    for (int k = 0; k < featureColumns.length; k++) {
      point[k] = lp.value(featureColumns[k]);
    }
    for (DerivedCoordinates coordinates : derived) {
      coordinates.read(point);
    }
    return mostViolated(point, loaded, 0);
  }

  private void load(int index) {
    if (index > BLEND) {
      // The past inflows may be thousands, and are in the level.
      double[] slopes = new double[featureColumns.length];
      Arrays.setAll(slopes, k -> cuts.slope(index, k));
      load(
          index,
          derived.isEmpty() ? new Cut(cuts.intercept(index), slopes) : cuts.cut(index),
          levels.of(index),
          Terms.of(futureColumn, 1));
    } else {
      lazy.add(code(index));
      loaded.add(index);
    }
  }

  /** The terms are those of the row before it gets the cut's. */
  private void load(int index, Cut cut, double level, Terms terms) {
    for (int k = 0; k < featureColumns.length; k++) {
      if (cut.slopes()[k] != 0) {
        if (index == BLEND) {
          terms.add(featureColumns[k], -cut.slopes()[k]);
        } else {
          terms.append(featureColumns[k], -cut.slopes()[k]);
        }
      }
    }
    for (DerivedCoordinates coordinates : derived) {
      terms.add(coordinates.terms(cut.slopes()), -1);
    }
    lp.addRow(
        cut.intercept() + level,
        terms,
        ScaledLp.INFINITY,
        Math.max(money, Math.abs(cut.intercept()) / 64));
    loaded.add(index);
  }

  private double weight(int slot) {
    return loaded.get(slot) < BLEND ? 0 : Math.max(0, lp.dual(firstRow + slot));
  }

  /** The sum of the duals of the cuts, of the sums of parts and of the floor. */
  private double totalWeight() {
    return Math.max(
        discount,
        IntStream.range(0, loaded.size()).mapToDouble(this::weight).sum() + sums.weight());
  }

  /**
   * The mean of the cuts and the floor, weighted by the last solution's duals. Its intercept
   * includes the past. Here the sums of parts count as the floor.
   */
  private Cut blend() {
    double[] slopes = new double[cuts.width()];
    double total = totalWeight();
    double intercept = floor;
    for (int k = 0; k < loaded.size(); k++) {
      double share = weight(k) / total;
      if (share > 0) {
        Cut cut = copied.computeIfAbsent(loaded.get(k), cuts::cut);
        intercept += share * (cut.intercept() + levels.of(loaded.get(k)) - floor);
        double[] own = cut.slopes();
        for (int j = 0; j < slopes.length; j++) {
          slopes[j] += share * own[j];
        }
      }
    }
    return new Cut(intercept, slopes);
  }

  /** The parts' cuts that bind in the last solution. */
  List<PartSums.Binding> bindingInParts() {
    List<PartSums.Binding> binding = new ArrayList<>();
    for (int k = 0; k < loaded.size() && !sums.parts().isEmpty(); k++) {
      if (loaded.get(k) < BLEND && lp.dual(firstRow + k) > 0) {
        lazy.asCutOfPart(code(loaded.get(k)), lp.dual(firstRow + k)).ifPresent(binding::add);
      }
    }
    return binding;
  }

  /** See {@link FutureCostDraft#prefer}. */
  Terms preferred() {
    return sums.preferred;
  }

  List<PartRows> parts() {
    return sums.parts();
  }

  /**
   * The slopes in the past of the cuts and the parts, as a mean under the last solution's duals.
   */
  private double[] meanLagSlopes() {
    double[] slopes = levels.lagSlopes(blend().slopes());
    double total = totalWeight();
    bindingInParts().forEach(cut -> cut.part().addLagSlopes(cut.row(), cut.dual() / total, slopes));
    return slopes;
  }

  /** The objective's slopes in the past that the stage leaves. */
  double[] lagSlopes() {
    return loosened.orElseGet(
        () -> {
          double[] slopes = meanLagSlopes();
          for (int k = 0; k < slopes.length; k++) {
            slopes[k] *= discount;
          }
          return slopes;
        });
  }

  /** See {@link Subproblem.Solution#fixLagSlopes}. */
  void loosen() {
    if (loosened.isPresent()) {
      return;
    }
    Cut blend = blend();
    double[] lagSlopes = meanLagSlopes();
    double total = totalWeight();
    var ofParts = new Terms();
    double level = (sums.blend(bindingInParts(), ofParts) - sums.weight() * floor) / total;
    loosened = Optional.of(lagSlopes());
    // The parts' cuts hold for the loaded past alone, so only their share of the mean stays.
    sums.enforce(false);
    lp.setColumnBounds(futureColumn, floor - levels.lowerTo(lagSlopes), ScaledLp.INFINITY);
    moveRows();
    load(BLEND, blend, level, Terms.of(futureColumn, 1).add(ofParts, -1 / total));
  }

  private void tighten() {
    if (loosened.isPresent()) {
      lp.setColumnBounds(futureColumn, floor, ScaledLp.INFINITY);
      sums.enforce(true);
      loosened = Optional.empty();
    }
    int slot = loaded.indexOf(BLEND);
    if (slot >= 0) {
      loaded.remove(slot);
      lp.removeRows(new int[] {firstRow + slot});
    }
  }

  private void moveRows() {
    for (int k = 0; k < loaded.size(); k++) {
      int index = loaded.get(k);
      if (index > BLEND) {
        lp.setRowBounds(firstRow + k, cuts.intercept(index) + levels.of(index), ScaledLp.INFINITY);
      }
    }
  }

  /**
   * Readies the rows for a condition, and for the state and the inflows that have just been loaded.
   */
  void reload(int condition) {
    tighten();
    prune();
    if (levels.update()) {
      moveRows();
    }
    lazy.reload(condition);
    for (int k = 0; k < loaded.size(); k++) {
      if (loaded.get(k) < BLEND) {
        lazy.refresh(code(loaded.get(k)), firstRow + k);
      }
    }
  }

  /** Drops the rows of slack cuts, if there are many. */
  private void prune() {
    if (loaded.size() <= SPARE_ROWS + featureColumns.length / 2) {
      return;
    }
    Basis basis = lp.basis();
    int[] slack = IntStream.range(0, loaded.size()).filter(k -> !binds(basis, k)).toArray();
    // Dropping rows costs new factors, which a few do not repay.
    if (slack.length < SPARE_ROWS + lp.rowCount() / ROWS_PER_SPARE_ROW) {
      return;
    }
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
    copied.clear();
    lazy.restart();

    // The first restart opens the back end, which must be chosen by the rows without cuts.
    lp.open();
    for (int cut : start.cuts()) {
      load(cut);
    }
    lp.restart(start.basis());
  }
}
