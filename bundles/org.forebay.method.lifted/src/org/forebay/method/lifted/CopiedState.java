package org.forebay.method.lifted;

import java.util.List;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.Bend;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.core.stage.BentVolume;
import org.forebay.core.stage.CopyConstraints;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.ProductionModel;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.WaterBalance;
import org.forebay.inflow.Range;

/**
 * The reference model with a copy of the state that it starts from. The copy is normally held at
 * the trial state. Set free, at a price for each slope of a cut, the optimum is that cut's value at
 * the trial state.
 */
final class CopiedState implements Hydraulics {
  private final ScaledLp lp;
  private final List<HydroPlant> reservoirs;
  private final FutureCost cuts;
  private final WaterBalance water;

  // By reservoir: the trial volume, and the copy's distance from it.
  private final int[] trials;
  private final int[] shifts;
  private final CopyConstraints others;
  private final List<BentVolume> bent;
  private double[] prices;

  CopiedState(StageDraft draft) {
    lp = draft.lp();
    reservoirs = draft.snapshot().reservoirs();
    cuts = draft.ownCuts();
    others = draft.copies();
    trials =
        reservoirs.stream().mapToInt(plant -> lp.addColumn(0, 0, 0, plant.usefulHm3())).toArray();
    shifts =
        reservoirs.stream().mapToInt(plant -> lp.addColumn(0, 0, 0, plant.usefulHm3())).toArray();
    water = WaterBalance.of(draft, ProductionModel::exact);
    for (int k = 0; k < shifts.length; k++) {
      water.receive(reservoirs.get(k).index(), Terms.of(shifts[k], 1));
    }
    bent =
        BentVolume.of(
            lp,
            cuts,
            StateFeature.volumes(draft.snapshot()),
            k -> Terms.of(trials[k], 1).add(shifts[k], 1));
    prices = new double[cuts.width()];
    for (BentVolume volume : bent) {
      draft.addChoice(
          volume.choice(
              () -> {
                double gain = -volume.shortfall(prices);
                return gain > lp.noise() ? gain : 0;
              }));
    }
  }

  @Override
  public void load(double[] volumesHm3, double[] inflowM3s) {
    water.load(volumesHm3, inflowM3s);
    for (int k = 0; k < trials.length; k++) {
      lp.setColumnBounds(trials[k], volumesHm3[k], volumesHm3[k]);
    }
  }

  @Override
  public int[] stateColumns() {
    return water.stateColumns();
  }

  @Override
  public int[] stateRows() {
    return water.stateRows();
  }

  @Override
  public double[] inflowSlopes() {
    return water.inflowSlopes();
  }

  @Override
  public Terms fullness() {
    return water.fullness();
  }

  /** A state followed by its volume above each bend. */
  double[] extend(double[] state) {
    return cuts.bends().isEmpty() ? state : cuts.extend(state);
  }

  /**
   * The range of each straight part of the state that is copied, then that of each bend's volume.
   */
  double[] ranges(int size) {
    double[] ranges = new double[size];
    for (int k = 0; k < shifts.length; k++) {
      ranges[k] = reservoirs.get(k).usefulHm3();
    }
    int next = shifts.length;
    for (StateVariable other : others.variables()) {
      ranges[next++] = other.highest() - other.lowest();
    }
    for (int k = 0; k < cuts.bends().size(); k++) {
      ranges[size - cuts.bends().size() + k] =
          reservoirs.get(cuts.bends().get(k).feature()).usefulHm3();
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
      HydroPlant plant = reservoirs.get(k);
      lp.setColumnBounds(
          shifts[k], plant.volumeMinHm3() - trial[k], plant.volumeMaxHm3() - trial[k]);
      lp.setCost(shifts[k], -slopes[k]);
    }
    double offset = others.release(trial, slopes);
    bent.forEach(volume -> volume.credit(lp, slopes));
    for (int k = trial.length - cuts.bends().size(); k < trial.length; k++) {
      offset += slopes[k] * trial[k];
    }
    return offset;
  }

  boolean isBent() {
    return !bent.isEmpty();
  }

  List<Bend> bends() {
    return cuts.bends();
  }

  /** The breakpoints of the first reservoir, with its limits. */
  double[] lines(Snapshot snapshot) {
    return BentVolume.lines(cuts, 0, StateFeature.volumes(snapshot).get(0));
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
    bent.forEach(volume -> volume.read(point));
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
    bent.forEach(volume -> volume.credit(lp, prices));
  }
}
