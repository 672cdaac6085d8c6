package org.forebay.core.stage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.extension.Catalog;
import org.forebay.extension.Contribution;
import org.forebay.inflow.Openings;

/**
 * Finds which of a base's cuts still hold for a variant of it, by asking every component about
 * every stage.
 */
final class CutReuse {
  private CutReuse() {}

  /** See {@link StageChange#firstValidStage}. */
  static int firstValidStage(Snapshot base, Snapshot variant) {
    int stages = base.stages().size();
    if (base.surplusCostPerMwh() != variant.surplusCostPerMwh()
        || base.violationCostPerHm3() != variant.violationCostPerHm3()
        || !haveSameRanges(base.assets().survey().states(), variant.assets().survey().states())) {
      return stages;
    }
    List<Component> assets =
        Catalog.read(Assembler.ASSETS, Component.class).entries().stream()
            .filter(kind -> !variant.assets().rows(kind.id()).isEmpty())
            .map(Contribution::create)
            .toList();
    int first = stages;
    while (first > 0 && costsNoLess(base, variant, first - 1, assets)) {
      first--;
    }
    // Each stage of a cycle is followed by all the others.
    return first > stages - base.periodicStages() ? stages : first;
  }

  /** A Lagrangian cut holds only within the range of states that it was made for. */
  private static boolean haveSameRanges(List<StateVariable> base, List<StateVariable> variant) {
    return base.size() == variant.size()
        && IntStream.range(0, base.size())
            .allMatch(
                k ->
                    base.get(k).lowest() == variant.get(k).lowest()
                        && base.get(k).highest() == variant.get(k).highest());
  }

  private static boolean costsNoLess(
      Snapshot base, Snapshot variant, int stage, List<Component> assets) {
    Openings before = base.stages().get(stage).openings();
    Openings after = variant.stages().get(stage).openings();
    if (before.count() != after.count()) {
      return false;
    }
    return IntStream.range(0, before.count())
        .allMatch(
            opening -> {
              var change = new StageChange(base, variant, stage, opening);
              return before.probability(opening) == after.probability(opening)
                  && Arrays.equals(before.flowsM3s(opening), after.flowsM3s(opening))
                  && WaterBalance.costsNoLess(change)
                  && ThermalUnits.costsNoLess(change)
                  && new Links().costsNoLess(change)
                  && Network.costsNoLess(change)
                  && assets.stream().allMatch(component -> component.costsNoLess(change));
            });
  }
}
