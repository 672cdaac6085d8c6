package org.forebay.method.energy.groups;

import java.util.List;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.StageDraft;

/** The flows of a stage that no decision changes, under the loaded inflows. */
final class RiverFlows {
  private final int[] downwards;

  /** By plant, the next plant if that is run-of-river and this one is too, and else none. */
  private final int[] next;

  private final boolean[] regulated;
  private final boolean[] diverted;
  private final double[] lostM3s;

  /** By plant, its incremental inflow less its withdrawal and what evaporates when it is empty. */
  final double[] netM3s;

  /** By run-of-river plant, the flow that reaches it without passing a reservoir. */
  final double[] unregulatedM3s;

  RiverFlows(StageDraft draft, Groups groups) {
    List<HydroPlant> plants = draft.snapshot().hydros();
    downwards = groups.downwards();
    next =
        plants.stream()
            .mapToInt(
                plant ->
                    plant.hasStorage()
                            || plant.downstream() == HydroPlant.NONE
                            || plants.get(plant.downstream()).hasStorage()
                        ? HydroPlant.NONE
                        : plant.downstream())
            .toArray();
    regulated = new boolean[plants.size()];
    draft.snapshot().reservoirs().stream()
        .flatMap(groups::fromDownward)
        .forEach(plant -> regulated[plant.index()] = true);
    diverted = new boolean[plants.size()];
    // A waterway moves water too, so nothing is known beforehand at or below its ends.
    draft.snapshot().assets().rows().stream()
        .flatMap(row -> row.cells().stream())
        .flatMap(cell -> cell.reference().stream())
        .filter(thing -> thing.table().equals(Thing.HYDROS))
        .flatMap(thing -> groups.fromDownward(plants.get(thing.index())))
        .forEach(plant -> diverted[plant.index()] = true);
    lostM3s =
        draft.stage().hydros().stream()
            .mapToDouble(
                limits ->
                    limits.withdrawalM3s() + limits.evaporationHm3() / draft.stage().hm3PerM3s())
            .toArray();
    netM3s = new double[plants.size()];
    unregulatedM3s = new double[plants.size()];
  }

  /** Whether a decision can change the flow at a plant. */
  boolean isRegulated(HydroPlant plant) {
    return regulated[plant.index()] || isDiverted(plant);
  }

  /** Whether an asset may move water at or above a plant. */
  boolean isDiverted(HydroPlant plant) {
    return diverted[plant.index()];
  }

  void load(double[] inflowM3s) {
    for (int i = 0; i < netM3s.length; i++) {
      netM3s[i] = inflowM3s[i] - lostM3s[i];
      unregulatedM3s[i] = netM3s[i];
    }
    for (int i : downwards) {
      if (next[i] != HydroPlant.NONE) {
        unregulatedM3s[next[i]] += unregulatedM3s[i];
      }
    }
  }

  /**
   * Adds to slopes in the inflows what follows from slopes in the unregulated flows, which it uses
   * up.
   */
  void addSlopes(double[] byUnregulated, double[] byInflow) {
    for (int k = downwards.length - 1; k >= 0; k--) {
      int i = downwards[k];
      byUnregulated[i] += next[i] == HydroPlant.NONE ? 0 : byUnregulated[next[i]];
      byInflow[i] += byUnregulated[i];
    }
  }
}
