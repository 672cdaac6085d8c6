package org.forebay.sddp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.OpeningCuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;

/** Where training keeps {@link OpeningCuts}, and how they travel. */
final class Multicut {
  private Multicut() {}

  /** Whether the cost from a stage on has cuts by opening. */
  static boolean covers(TrainingContext context, Formulation<?> formulation, int stage) {
    Snapshot snapshot = context.snapshot();
    return formulation.cutsEachOpening()
        && !context.settings().risk().isAverse()
        && snapshot.hydrology().par().isEmpty()
        && snapshot.periodicStages() == 0
        && stage > 0
        && stage < snapshot.stages().size()
        && snapshot.stages().get(stage).openings().count() > 1;
  }

  /** By stage, how many states a policy has them for. */
  static int[] counts(Policy policy) {
    return policy.stages().stream().mapToInt(future -> future.byOpening().count()).toArray();
  }

  /** By stage, what a copy with some counts lacks. It is empty if that is nothing. */
  static List<OpeningCuts.Update> since(Policy policy, int[] known) {
    return Arrays.equals(known, counts(policy))
        ? List.of()
        : IntStream.range(0, known.length)
            .mapToObj(t -> policy.stages().get(t).byOpening().since(known[t]))
            .toList();
  }

  static void addTo(Policy policy, List<OpeningCuts.Update> updates) {
    for (int t = 0; t < updates.size(); t++) {
      policy.stages().get(t).byOpening().add(updates.get(t));
    }
  }
}
