package org.forebay.method.energy.groups;

import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.StageDraft;
import org.forebay.sddp.Aggregation;
import org.forebay.sddp.Formulation;

/**
 * Equivalent energy reservoirs, after Arvanitidis and Rosing, and as Marcato describes them for
 * NEWAVE. It takes the change from volume to stored energy to whole groups of plants.
 */
public final class EnergyAggregation implements Aggregation {
  @Override
  public double[][] storedMwhPerHm3(Snapshot snapshot) {
    var groups = new Groups(snapshot);
    return groups.all().stream()
        .filter(Group::hasStorage)
        .map(
            group ->
                snapshot.reservoirs().stream()
                    .mapToDouble(plant -> groups.of(plant) == group ? groups.mwhPerHm3(plant) : 0)
                    .toArray())
        .toArray(double[][]::new);
  }

  @Override
  public Formulation<?> formulate(Snapshot snapshot) {
    var groups = new Groups(snapshot);
    return new Formulation<GroupBalance>() {
      @Override
      public GroupBalance build(StageDraft draft) {
        return Assembler.begin(draft, Commitment.RELAXED, own -> new GroupBalance(own, groups));
      }

      @Override
      public boolean boundIsValid(Snapshot any) {
        return false;
      }
    };
  }
}
