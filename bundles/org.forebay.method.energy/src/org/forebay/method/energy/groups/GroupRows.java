package org.forebay.method.energy.groups;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Tranche;
import org.forebay.core.stage.StageDraft;

/**
 * The energy of one group in a stage, in mean MW.
 *
 * <pre>
 * output + spill = Σ productivity · flow + gain of head
 * Σ productivity · flow that its own reservoirs control  ≥  minimum outflow
 * </pre>
 *
 * <p>The spill is at least what the unregulated flows bring beyond the turbines.
 */
final class GroupRows {
  /** A row whose bound moves with the inflows, at so many MW for each m³/s of some plants. */
  private record Sum(int row, double constant, int[] plants, double[] mwPerM3s, double[] byPlant) {
    static Sum of(int row, double constant, double[] byPlant) {
      int[] plants = IntStream.range(0, byPlant.length).filter(i -> byPlant[i] != 0).toArray();
      return new Sum(
          row,
          constant,
          plants,
          IntStream.of(plants).mapToDouble(i -> byPlant[i]).toArray(),
          byPlant);
    }

    double bound(double[] netM3s) {
      double mw = constant;
      for (int k = 0; k < plants.length; k++) {
        mw -= mwPerM3s[k] * netM3s[plants[k]];
      }
      return mw;
    }
  }

  private final StageDraft draft;
  private final ScaledLp lp;
  private final Groups groups;
  private final Group group;
  private final RiverFlows flows;
  private final GroupOutput output;
  private final Sum energy;
  private final Sum outflow;

  GroupRows(StageDraft draft, Groups groups, GroupStore store, RiverFlows flows) {
    this.draft = draft;
    this.groups = groups;
    this.flows = flows;
    lp = draft.lp();
    group = store.group;
    output = new GroupOutput(draft, groups, store, flows);
    double size =
        Math.max(
            Groups.LEAST_PRODUCTIVITY,
            sum(plant -> output.productivity(plant) * draft.scales().flowM3s(plant)));
    // The productivities are those of half-full reservoirs.
    double headMw = sum(this::headMw);
    Terms balance = output.releasedMw().times(-1).add(store.share(), headMw);
    if (headMw != 0) {
      // Without flow, a low head would take away more than there is.
      balance.append(lp.addColumn(0, Math.abs(headMw), dearestMw(), size), 1);
    }
    int energyRow = lp.addRow(0, balance, 0, size);
    output.onFurtherRelease(mw -> lp.extendRow(energyRow, mw.times(-1)));
    energy =
        Sum.of(
            energyRow,
            headMw / 2,
            byEntry(top -> own(top).mapToDouble(output::productivity).sum()));
    outflow = addOutflow();
  }

  private double sum(ToDoubleFunction<HydroPlant> figure) {
    return group.plants().stream().mapToDouble(figure).sum();
  }

  private HydroLimits limits(HydroPlant plant) {
    return draft.stage().hydros().get(plant.index());
  }

  /** The group's plants from some plant downward. */
  private Stream<HydroPlant> own(HydroPlant top) {
    return groups.fromDownward(top).filter(plant -> groups.of(plant) == group);
  }

  private double[] byEntry(ToDoubleFunction<HydroPlant> figure) {
    return draft.snapshot().hydros().stream().mapToDouble(figure).toArray();
  }

  /** What a plant gains from empty to full, at its mean flow. */
  private double headMw(HydroPlant plant) {
    DoubleUnaryOperator factor =
        volume -> plant.production().factor(volume, plant.typicalFlowM3s());
    return output.productivity(plant) == 0
        ? 0
        : limits(plant).productionScale()
            * (factor.applyAsDouble(plant.volumeMaxHm3())
                - factor.applyAsDouble(plant.volumeMinHm3()))
            * Math.min(groups.meanNaturalM3s(plant), limits(plant).turbineMaxM3s());
  }

  /** A price for one MW that is above any use of it. */
  private double dearestMw() {
    return 2
            * draft.stage().hours()
            * draft.stage().blocks().stream()
                .flatMap(block -> block.deficit().stream())
                .flatMap(List::stream)
                .mapToDouble(Tranche::costPerMwh)
                .max()
                .orElse(0)
        + draft.scales().stageMoney() / draft.scales().powerMw();
  }

  private double weight(HydroPlant plant) {
    return Math.max(Groups.LEAST_PRODUCTIVITY, output.productivity(plant));
  }

  /**
   * Whether a plant's minimum outflow counts: that of a reservoir, or any in a group without one.
   */
  private boolean controls(HydroPlant plant) {
    return plant.hasStorage() || !group.hasStorage();
  }

  /** The row also keeps the group from storing water that never reaches its reservoirs. */
  private Sum addOutflow() {
    double[] controlled =
        byEntry(
            top -> own(top).dropWhile(plant -> !controls(plant)).mapToDouble(this::weight).sum());
    double least = 0;
    double penalty = 0;
    for (HydroPlant plant : group.plants().stream().filter(this::controls).toList()) {
      double reach =
          weight(plant)
              + own(plant)
                  .skip(1)
                  .takeWhile(below -> !controls(below))
                  .mapToDouble(this::weight)
                  .sum();
      least += reach * limits(plant).outflowMinM3s();
      penalty +=
          limits(plant).outflowMinM3s()
              * draft.stage().hm3PerM3s()
              * draft.snapshot().penalties(limits(plant)).softLimit();
    }
    Terms missed =
        least > 0 ? Terms.of(lp.addColumn(0, least, penalty / least, least), 1) : new Terms();
    double size = sum(plant -> weight(plant) * draft.scales().flowM3s(plant));
    return Sum.of(lp.addRow(0, missed, ScaledLp.INFINITY, size), least, controlled);
  }

  /** Takes in m³/s that join the river at a plant. */
  void receive(int plant, Terms m3s) {
    for (Sum sum : List.of(energy, outflow)) {
      if (sum.byPlant()[plant] != 0) {
        lp.extendRow(sum.row(), m3s.times(sum.byPlant()[plant]));
      }
    }
  }

  void load() {
    double bound = energy.bound(flows.netM3s);
    lp.setRowBounds(energy.row(), bound, bound);
    lp.setRowBounds(outflow.row(), outflow.bound(flows.netM3s), ScaledLp.INFINITY);
    output.load();
  }

  /** Adds the last solution's slopes in each plant's inflow, and in its unregulated flow. */
  void addSlopes(double[] byInflow, double[] byUnregulated) {
    addSlopes(energy, byInflow);
    addSlopes(outflow, byInflow);
    output.addSlopes(byUnregulated);
  }

  private void addSlopes(Sum sum, double[] byInflow) {
    double dual = lp.dual(sum.row());
    for (int k = 0; dual != 0 && k < sum.plants().length; k++) {
      byInflow[sum.plants()[k]] -= dual * sum.mwPerM3s()[k];
    }
  }
}
