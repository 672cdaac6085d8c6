package org.forebay.method.energy.groups;

import java.util.function.ToDoubleFunction;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.HydroLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Penalties;
import org.forebay.core.stage.StageDraft;

/**
 * What one group does with its water in a stage. All its reservoirs stand at the same share of
 * their useful volume, and all its plants miss the same share of their withdrawals.
 */
final class GroupStore {
  final Group group;
  private final StageDraft draft;
  private final ScaledLp lp;

  /** The stored MWh at the start and at the end. They have no term in a group without storage. */
  final Terms incoming = new Terms();

  final Terms outgoing = new Terms();

  /** The shares of the withdrawals that are not met, and of the water that may be added. */
  private final Terms unmet;

  private final Terms added;
  private final double[] mostAddedHm3;

  /** The array gives each plant's least incremental inflow. */
  GroupStore(StageDraft draft, Groups groups, Group group, double[] driestM3s) {
    this.draft = draft;
    this.group = group;
    lp = draft.lp();
    double hm3PerM3s = draft.stage().hm3PerM3s();
    mostAddedHm3 = new double[driestM3s.length];
    group
        .plants()
        .forEach(
            plant ->
                mostAddedHm3[plant.index()] =
                    limits(plant).mostAddedHm3(hm3PerM3s * driestM3s[plant.index()]));
    unmet =
        addShare(
            sum(plant -> withdrawalHm3(plant) * penalties(plant).withdrawal()),
            sum(this::withdrawalHm3));
    added =
        addShare(
            sum(plant -> mostAddedHm3[plant.index()] * penalties(plant).addedWater()),
            sum(plant -> mostAddedHm3[plant.index()]));
    if (!group.hasStorage()) {
      return;
    }
    double ceiling =
        sum(plant -> groups.mwhPerHm3(plant) * aboveMinimum(plant, limits(plant).ceilingHm3()));
    incoming.append(lp.addColumn(0, 0, 0, group.fullMwh()), 1);
    outgoing.append(lp.addColumn(0, ceiling, 0, group.fullMwh()), 1);
    double floor =
        sum(plant -> groups.mwhPerHm3(plant) * aboveMinimum(plant, limits(plant).floorHm3()));
    if (floor > 0) {
      double penalty =
          sum(
              plant ->
                  aboveMinimum(plant, limits(plant).floorHm3()) * penalties(plant).softLimit());
      draft.addSoftLimit(outgoing, floor, 1, penalty / floor);
    }
  }

  private static double aboveMinimum(HydroPlant plant, double volumeHm3) {
    return plant.hasStorage() ? Math.max(0, volumeHm3 - plant.volumeMinHm3()) : 0;
  }

  private Terms addShare(double cost, double hm3) {
    return hm3 > 0 ? Terms.of(lp.addColumn(0, 1, cost, 1), 1) : new Terms();
  }

  private double sum(ToDoubleFunction<HydroPlant> figure) {
    return group.plants().stream().mapToDouble(figure).sum();
  }

  private HydroLimits limits(HydroPlant plant) {
    return draft.stage().hydros().get(plant.index());
  }

  private Penalties penalties(HydroPlant plant) {
    return draft.snapshot().penalties(limits(plant));
  }

  private double withdrawalHm3(HydroPlant plant) {
    return Math.max(0, limits(plant).withdrawalM3s()) * draft.stage().hm3PerM3s();
  }

  /** The share of the useful volume at which its reservoirs end the stage. */
  Terms share() {
    return group.hasStorage() ? outgoing.times(1 / group.fullMwh()) : new Terms();
  }

  /** The hm³ that the group's decisions add to the river at one of its plants. */
  Terms releasedHm3(HydroPlant plant) {
    Terms hm3 = unmet.times(withdrawalHm3(plant)).add(added, mostAddedHm3[plant.index()]);
    return plant.hasStorage()
        ? hm3.add(incoming, plant.usefulHm3() / group.fullMwh())
            .add(share(), -plant.usefulHm3() * (1 + limits(plant).evaporationSlope()))
        : hm3;
  }
}
