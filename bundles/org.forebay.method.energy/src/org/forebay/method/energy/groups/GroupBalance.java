package org.forebay.method.energy.groups;

import java.util.Arrays;
import java.util.List;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.StageDraft;

/**
 * The hydro plants of a stage as equivalent reservoirs. The state is each group's stored energy.
 *
 * <p>The flow at a plant is its natural flow plus what the groups above it release. Each group's
 * rows add those flows up with its plants' productivities, so a release is worth energy in every
 * group that it passes.
 */
final class GroupBalance implements Hydraulics {
  private final StageDraft draft;
  private final Groups groups;
  private final List<GroupStore> stores;
  private final List<GroupStore> withStorage;
  private final List<GroupRows> rows;
  private final RiverFlows flows;

  GroupBalance(StageDraft draft, Groups groups) {
    this.draft = draft;
    this.groups = groups;
    double[] driestM3s = driestM3s(draft);
    stores =
        groups.all().stream()
            .map(group -> new GroupStore(draft, groups, group, driestM3s))
            .toList();
    withStorage = stores.stream().filter(store -> store.group.hasStorage()).toList();
    flows = new RiverFlows(draft, groups);
    rows = stores.stream().map(store -> new GroupRows(draft, groups, store, flows)).toList();
    for (HydroPlant plant : draft.snapshot().hydros()) {
      receive(plant.index(), stores.get(groups.of(plant).index()).releasedHm3(plant));
    }
  }

  private static double[] driestM3s(StageDraft draft) {
    double[] driest = draft.driestInflowsM3s();
    for (int opening = 0; opening < draft.stage().openings().count(); opening++) {
      double[] own = draft.stage().openings().flowsM3s(opening);
      Arrays.setAll(driest, i -> Math.min(driest[i], own[i]));
    }
    return driest;
  }

  @Override
  public void receive(int plant, Terms hm3) {
    Terms m3s = hm3.times(1 / draft.stage().hm3PerM3s());
    groups
        .fromDownward(draft.snapshot().hydros().get(plant))
        .map(below -> groups.of(below).index())
        .distinct()
        .forEach(group -> rows.get(group).receive(plant, m3s));
  }

  @Override
  public void load(double[] storedMwh, double[] inflowM3s) {
    for (int k = 0; k < withStorage.size(); k++) {
      draft.lp().setColumnBounds(withStorage.get(k).incoming.column(0), storedMwh[k], storedMwh[k]);
    }
    flows.load(inflowM3s);
    for (GroupRows own : rows) {
      own.load();
    }
  }

  @Override
  public int[] stateColumns() {
    return withStorage.stream().mapToInt(store -> store.outgoing.column(0)).toArray();
  }

  /** The state enters by columns. */
  @Override
  public int[] stateRows() {
    return new int[0];
  }

  @Override
  public double[] stateSlopes(ScaledLp lp) {
    double[] slopes = new double[withStorage.size()];
    Arrays.setAll(slopes, k -> lp.reducedCost(withStorage.get(k).incoming.column(0)));
    return slopes;
  }

  @Override
  public Terms fullness() {
    var terms = new Terms();
    withStorage.forEach(store -> terms.add(store.share(), 1));
    return terms;
  }

  @Override
  public double[] inflowSlopes() {
    double[] byInflow = new double[draft.snapshot().hydros().size()];
    double[] byUnregulated = new double[byInflow.length];
    for (GroupRows own : rows) {
      own.addSlopes(byInflow, byUnregulated);
    }
    flows.addSlopes(byUnregulated, byInflow);
    return byInflow;
  }
}
