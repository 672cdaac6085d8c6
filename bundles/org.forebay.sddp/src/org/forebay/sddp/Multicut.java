package org.forebay.sddp;

import java.util.stream.IntStream;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.OpeningCuts;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Openings;

/** Where training keeps {@link OpeningCuts}. */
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

  static double[] probabilities(Snapshot snapshot, int stage) {
    Openings openings = snapshot.stages().get(stage).openings();
    return IntStream.range(0, openings.count()).mapToDouble(openings::probability).toArray();
  }
}
