package org.forebay.method.lifted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.DerivedCoordinates;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.core.stage.CopyConstraints;
import org.forebay.core.stage.EnergyRows;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.ProductionModel;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StoredHead;
import org.forebay.core.stage.WaterBalance;
import org.forebay.inflow.Range;

/**
 * The reference model with a copy of the state that it starts from. The copy is normally held at
 * the trial state. Set free, at a price for each slope of a cut, the optimum is that cut's value at
 * the trial state.
 */
final class CopiedState implements Hydraulics {
  private final ScaledLp lp;
  private final List<StateFeature> features;
  private final int reservoirs;

  private final Cuts cuts;
  private final List<Breakpoints.Point> breakpoints;
  private final WaterBalance water;

  // By feature: the trial value, and the copy's distance from it.
  private final int[] trials;
  private final int[] shifts;
  private final CopyConstraints others;
  private final List<DerivedCoordinates> weights;
  private double[] prices;

  CopiedState(StageDraft draft, List<StoredHead> heads) {
    lp = draft.lp();
    features = features(draft.snapshot(), heads);
    reservoirs = features.size() - heads.size();
    cuts = draft.incomingCostToGo().cuts();
    breakpoints = Breakpoints.of(draft.incomingCostToGo());
    others = draft.copies();
    trials = features.stream().mapToInt(feature -> lp.addColumn(0, 0, 0, range(feature))).toArray();
    shifts = features.stream().mapToInt(feature -> lp.addColumn(0, 0, 0, range(feature))).toArray();
    water = WaterBalance.of(draft, ProductionModel::exact);
    for (int k = 0; k < reservoirs; k++) {
      water.receive(features.get(k).hydro(), Terms.of(shifts[k], 1));
    }
    water.useFeatures(features);

    for (int k = reservoirs; k < features.size(); k++) {
      addHead(draft, k, heads.get(k - reservoirs));
    }
    weights =
        draft.incomingCostToGo().parts().values().stream()
            .flatMap(part -> part.write(lp, features, this::start).stream())
            .toList();
    prices = new double[cuts.width()];
    for (DerivedCoordinates volume : weights) {
      draft.addChoice(
          volume.choice(
              () -> {
                double gain = -volume.shortfall(prices);
                return gain > lp.noise() ? gain : 0;
              }));
    }
  }

  /** The volumes, then the stored heads. */
  static List<StateFeature> features(Snapshot snapshot, List<StoredHead> heads) {
    return Stream.concat(
            StateFeature.volumes(snapshot).stream(), heads.stream().map(StoredHead::feature))
        .toList();
  }

  private static double range(StateFeature feature) {
    return feature.highest() - feature.lowest();
  }

  private void addHead(StageDraft draft, int place, StoredHead head) {

    EnergyRows.add(
        draft,
        water,
        head,
        start(draft.snapshot().reservoirs().indexOf(head.plant())),
        start(place));
  }

  private Terms start(int feature) {
    return Terms.of(trials[feature], 1).add(shifts[feature], 1);
  }

  @Override
  public void load(double[] state, double[] inflowM3s) {
    water.load(state, inflowM3s);
    for (int k = 0; k < trials.length; k++) {
      lp.setColumnBounds(trials[k], state[k], state[k]);
    }
  }

  @Override
  public int[] stateColumns() {
    return water.featureColumns();
  }

  @Override
  public int[] stateRows() {
    return water.stateRows();
  }

  /** The energy rows read the trial columns, so those have a price besides the water's. */
  @Override
  public double[] stateSlopes(ScaledLp solved) {
    double[] slopes = Arrays.copyOf(water.stateSlopes(solved), trials.length);
    if (trials.length > reservoirs) {
      Arrays.setAll(slopes, k -> slopes[k] + solved.reducedCost(trials[k]));
    }
    return slopes;
  }

  @Override
  public double[] inflowSlopes() {
    return water.inflowSlopes();
  }

  @Override
  public Terms fullness() {
    return water.fullness();
  }

  /** A state followed by its volume above each breakpoint. */
  double[] extend(double[] state) {
    return breakpoints.isEmpty() ? state : cuts.extend(state);
  }

  /**
   * The range of each straight part of the state that is copied, then that of each breakpoint's
   * volume.
   */
  double[] ranges(int size) {
    double[] ranges = new double[size];
    for (int k = 0; k < shifts.length; k++) {
      ranges[k] = range(features.get(k));
    }
    int next = shifts.length;
    for (StateVariable other : others.variables()) {
      ranges[next++] = other.highest() - other.lowest();
    }
    for (int k = 0; k < breakpoints.size(); k++) {
      ranges[size - breakpoints.size() + k] = ranges[breakpoints.get(k).feature()];
    }
    return ranges;
  }

  /**
   * Sets the copy free at these prices, until {@link #hold}.
   *
   * @return what to add to the optimum to get the cut's value at the extended trial state
   */
  double release(double[] trial, double[] slopes) {
    prices = slopes;
    for (int k = 0; k < shifts.length; k++) {
      StateFeature feature = features.get(k);
      lp.setColumnBounds(
          shifts[k],
          Math.min(0, feature.lowest() - trial[k]),
          Math.max(0, feature.highest() - trial[k]));
      lp.setCost(shifts[k], -slopes[k]);
    }
    double offset = others.release(trial, slopes);
    weights.forEach(volume -> volume.credit(slopes));
    for (int k = trial.length - breakpoints.size(); k < trial.length; k++) {
      offset += slopes[k] * trial[k];
    }
    return offset;
  }

  List<Breakpoints.Point> breakpoints() {
    return breakpoints;
  }

  /** The breakpoints of the first reservoir, with its limits. */
  double[] lines(Snapshot snapshot) {
    return Breakpoints.lines(breakpoints, 0, StateFeature.volumes(snapshot).get(0));
  }

  /**
   * Lets the first reservoir's copy lie within two distances from the trial volume, at one price,
   * until {@link #hold}.
   */
  void releaseBetween(double lowHm3, double highHm3, double slope) {
    lp.setColumnBounds(shifts[0], lowHm3, highHm3);
    lp.setCost(shifts[0], -slope);
  }

  /** Lets the inflows move as other pasts would move them, at these prices, until {@link #hold}. */
  void releaseInflows(double[] rowPrices, Range[] leewayM3s) {
    water.relaxInflows(rowPrices, leewayM3s);
  }

  double[] rowPrices() {
    return water.prices();
  }

  /** How many parts of the state are copied. Past inflows follow them. */
  int copied() {
    return shifts.length + others.size();
  }

  /** The copy in the last solution, as an extended state. */
  double[] copy(double[] trial) {
    double[] point = trial.clone();
    for (int k = 0; k < shifts.length; k++) {
      point[k] += lp.value(shifts[k]);
    }
    others.read(point);
    weights.forEach(volume -> volume.read(point));
    return point;
  }

  /** Holds the copy again. */
  void hold() {
    prices = new double[prices.length];
    water.enforceRows();
    for (int shift : shifts) {
      lp.setColumnBounds(shift, 0, 0);
      lp.setCost(shift, 0);
    }
    others.hold();
    weights.forEach(volume -> volume.credit(prices));
  }
}
