package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;

/**
 * The energy inequalities of one reservoir in one stage. The grid's weights may not pair high
 * volumes with high flows more than the water allows that the reservoir starts with and receives.
 * There is a row for each {@link StoredHead.Bound} and each of McCormick's planes for the flow from
 * the reservoirs above. docs/proofs.md has the proof.
 */
public final class EnergyRows implements RowFamily {
  /**
   * A row is added only for a violation of this share of its scale. Less is not worth the pivots.
   */
  private static final double LEAST_VIOLATION = 3e-3;

  /** Keeps rounding from making a row infeasible where it is exact. */
  private static final double ROUNDING = 1e-6;

  private final StageDraft draft;
  private final ScaledLp lp;
  private final WaterBalance water;
  private final StoredHead head;
  private final HydroLimits limits;
  private final double hm3PerM3s;
  private final int lines;

  /** The plant, and those above it whose inflow reaches it without passing a reservoir. */
  private final List<HydroPlant> reach = new ArrayList<>();

  /** The hm³ that the nearest reservoirs above turbine, and the most that they can. */
  private final Terms above = new Terms();

  private double mostAboveHm3;

  private final Terms startHm3;
  private final Terms startStored;
  private final int factorColumn;
  private final int[][] weights;

  /** By plane, then by volume line: what the flow from above adds. */
  private final double[][] planes;

  /** By volume line, the terms that all rows share. */
  private final double[] shared;

  /** The rest of the shared terms. They are known once the assets are in the stage. */
  private Optional<Terms> others = Optional.empty();

  private Terms received = new Terms();

  /** The hm³ that are sure to arrive under the loaded inflows. */
  private double sureHm3;

  private boolean holds;

  private EnergyRows(
      StageDraft draft, WaterBalance water, StoredHead head, Terms startHm3, Terms startStored) {
    this.draft = draft;
    this.lp = draft.lp();
    this.water = water;
    this.head = head;
    this.startHm3 = startHm3;
    this.startStored = startStored;
    limits = draft.stage().hydros().get(head.plant.index());
    hm3PerM3s = draft.stage().hm3PerM3s();
    lines = head.volume.length;
    collect(head.plant);
    PlantColumns columns = water.plant(head.plant.index());
    weights = new int[lines][head.grid.flowCount()];
    factorColumn = lp.addColumn(-ScaledLp.INFINITY, ScaledLp.INFINITY, 0, 1);
    Terms factor = Terms.of(factorColumn, -1);
    for (int n = 0; n < lines; n++) {
      for (int m = 0; m < weights[n].length; m++) {
        weights[n][m] = columns.weightColumn(n, m);
        if (head.factor[n] != 0) {
          factor.append(weights[n][m], head.factor[n]);
        }
      }
    }
    lp.addRow(0, factor, 0);
    planes = new double[mostAboveHm3 > 0 ? lines : 1][lines];
    for (int k = 0; k < planes.length; k++) {
      double level = head.factor[k];
      Arrays.setAll(planes[k], n -> mostAboveHm3 * Math.max(0, head.factor[n] - level));
    }
    shared = shared();
  }

  /**
   * Adds the rows to a stage whose production is {@link ProductionModel#exact}. With past inflows
   * in the state they are of no use for cuts, since they multiply a column by the inflow.
   *
   * @param startHm3 the volume at the start of the stage
   * @param startStored the {@linkplain StoredHead#feature stored head} then. It must be at least
   *     that of the volume
   */
  public static void add(
      StageDraft draft, WaterBalance water, StoredHead head, Terms startHm3, Terms startStored) {
    var rows =
        new EnergyRows(
            draft,
            water,
            head,
            startHm3.times(1).add(draft.constant(head.plant.volumeMinHm3()), -1),
            startStored);
    water.onLoad((volumes, inflows) -> rows.load(inflows));
    draft.addRowFamily(rows);
  }

  /**
   * The same where the stage starts from the loaded volume, with just the stored head that this
   * has.
   */
  public static void add(StageDraft draft, WaterBalance water, StoredHead head) {
    ScaledLp lp = draft.lp();
    int start = lp.addColumn(0, 0, 0, head.plant.usefulHm3());
    int stored = lp.addColumn(0, 0, 0, head.plant.usefulHm3());
    int place = draft.snapshot().reservoirs().indexOf(head.plant);
    PiecewiseLinear shape = head.feature().shape();
    water.onLoad(
        (volumes, inflows) -> {
          lp.setColumnBounds(start, volumes[place], volumes[place]);
          lp.setColumnBounds(stored, shape.at(volumes[place]), shape.at(volumes[place]));
        });
    add(draft, water, head, Terms.of(start, 1), Terms.of(stored, 1));
  }

  private void collect(HydroPlant plant) {
    reach.add(plant);
    for (HydroPlant upper : draft.snapshot().directlyUpstream(plant)) {
      if (upper.hasStorage()) {
        above.add(water.plant(upper.index()).turbinedTerms(), hm3PerM3s);
        mostAboveHm3 += hm3PerM3s * draft.stage().hydros().get(upper.index()).turbineMaxM3s();
      } else {
        collect(upper);
      }
    }
  }

  /**
   * The volume and the evaporation at {@code 1 - ρ}, and the allowance for weights that lie on a
   * cell's diagonal.
   */
  private double[] shared() {
    double widestHm3 =
        hm3PerM3s
            * IntStream.range(1, head.grid.flowCount())
                .mapToDouble(m -> head.grid.flowM3s(m) - head.grid.flowM3s(m - 1))
                .max()
                .orElseThrow();
    double[] values = new double[lines];
    Arrays.setAll(
        values, n -> head.volume[n] + (1 - head.factor[n]) * limits.evaporatedHm3(head.volume[n]));
    return StoredHead.raised(
        values,
        n ->
            (head.factor[n + 1] - head.factor[n])
                * (widestHm3
                    + Math.max(0, limits.evaporationSlope())
                        * (head.volume[n + 1] - head.volume[n]))
                / 4);
  }

  /** Own spill and what assets take, less the starting volume and the flow from above. */
  private Terms others() {
    if (others.isEmpty()) {
      PlantColumns columns = water.plant(head.plant.index());
      Terms terms = new Terms().add(columns.spillTerms(), hm3PerM3s);
      reach.forEach(plant -> received.add(water.received(plant.index()), 1));
      for (int k = 0; k < received.size(); k++) {
        if (received.factor(k) < 0) {
          terms.add(received.column(k), -received.factor(k));
        }
      }
      others = Optional.of(terms);
    }
    return others.get();
  }

  /** Takes in the inflows, before the {@link #reload}. */
  private void load(double[] inflowM3s) {
    sureHm3 = 0;
    for (HydroPlant plant : reach) {
      HydroLimits own = draft.stage().hydros().get(plant.index());
      sureHm3 +=
          hm3PerM3s * (inflowM3s[plant.index()] - own.withdrawalM3s())
              - (plant == head.plant ? 0 : own.evaporationHm3());
    }
  }

  @Override
  public boolean reload(int condition) {
    others();
    holds = true;
    for (int k = 0; k < received.size(); k++) {
      // The proof needs the sign of each term of an asset's water, from any state.
      holds &=
          !draft.copies().isIncoming(received.column(k))
              && lp.lowest(Terms.of(received.column(k), 1)) >= 0;
    }
    return true;
  }

  @Override
  public int size() {
    return head.bounds.size() * planes.length;
  }

  @Override
  public double scale() {
    return hm3PerM3s * head.plant.turbineMaxM3s();
  }

  /** What a node's weight has in a row, apart from its volume line's figure. */
  private double flowTerm(int n, int m) {
    return (1 - head.factor[n]) * hm3PerM3s * head.grid.flowM3s(m);
  }

  @Override
  public int mostViolated(ScaledLp solved) {
    if (!holds) {
      return NONE;
    }
    int[] used = new int[lines];
    double[] shares = new double[lines];
    int count = 0;
    double sum = lp.value(others()) + sureHm3 * lp.value(factorColumn) - least(0);
    for (int n = 0; n < lines; n++) {
      for (int m = 0; m < weights[n].length; m++) {
        double weight = lp.value(weights[n][m]);
        if (weight != 0) {
          shares[n] += weight;
          sum += weight * (flowTerm(n, m) + shared[n]);
        }
      }
      if (shares[n] > 0) {
        used[count++] = n;
      }
    }
    if (count == 1) {
      return NONE;
    }
    double start = lp.value(startHm3);
    double stored = lp.value(startStored);
    int bound = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < head.bounds.size(); k++) {
      StoredHead.Bound each = head.bounds.get(k);
      double value =
          each.weight() * stored
              + (each.slope() - 1) * start
              + dot(each.rest(), shares, used, count);
      if (value < lowest) {
        lowest = value;
        bound = k;
      }
    }
    sum += lowest;
    double fromAbove = lp.value(above);
    int plane = 0;
    lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < planes.length; k++) {
      double value = (head.factor[k] - 1) * fromAbove + dot(planes[k], shares, used, count);
      if (value < lowest) {
        lowest = value;
        plane = k;
      }
    }
    return sum + lowest < -LEAST_VIOLATION * scale() ? bound * planes.length + plane : NONE;
  }

  private static double dot(double[] values, double[] shares, int[] used, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += values[used[k]] * shares[used[k]];
    }
    return sum;
  }

  @Override
  public Terms terms(int row) {
    StoredHead.Bound bound = head.bounds.get(row / planes.length);
    int plane = row % planes.length;
    Terms terms =
        Terms.of(factorColumn, sureHm3)
            .add(others(), 1)
            .add(startHm3, bound.slope() - 1)
            .add(startStored, bound.weight());
    for (int k = 0; k < above.size(); k++) {
      terms.append(above.column(k), (head.factor[plane] - 1) * above.factor(k));
    }
    for (int n = 0; n < lines; n++) {
      for (int m = 0; m < weights[n].length; m++) {
        terms.append(
            weights[n][m], flowTerm(n, m) + shared[n] + bound.rest()[n] + planes[plane][n]);
      }
    }
    return terms;
  }

  @Override
  public double least(int row) {
    return holds ? sureHm3 - ROUNDING * (scale() + head.plant.usefulHm3()) : -ScaledLp.INFINITY;
  }

  @Override
  public void refresh(int row, ScaledLp target, int index) {
    target.setCoefficient(index, factorColumn, sureHm3);
    RowFamily.super.refresh(row, target, index);
  }
}
