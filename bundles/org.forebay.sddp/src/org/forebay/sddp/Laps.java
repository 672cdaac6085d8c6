package org.forebay.sddp;

import java.util.stream.IntStream;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;

/**
 * The steps of a forward path. Those are the stages, and under a periodic horizon further laps of
 * the repeated ones, which share their cuts (Shapiro and Ding's periodical SDDP).
 */
final class Laps {
  /** A path goes on until what follows it has this weight against the period's start. */
  private static final double WEIGHT_LEFT = 0.3;

  private static final int MOST_LAPS = 10;

  private final int stages;
  private final int period;
  private final int steps;

  Laps(Snapshot snapshot) {
    stages = snapshot.stages().size();
    period = snapshot.periodicStages();
    double laps =
        period == 0 ? 0 : Math.ceil(Math.log(WEIGHT_LEFT) / Math.log(snapshot.discount(period)));
    steps = stages + period * (int) Math.min(MOST_LAPS, laps);
  }

  int steps() {
    return steps;
  }

  int stage(int step) {
    return step < stages ? step : stages - period + (step - stages) % period;
  }

  /** The cuts on the cost from a stage on. The first stage has none, unless it repeats. */
  FutureCost cutsOn(int stage, Policy policy) {
    if (period > 0 && stage == stages - period) {
      return policy.stages().get(stages - 1);
    }
    return stage == 0 ? new FutureCost(0) : policy.stages().get(stage - 1);
  }

  /**
   * Gives the stage before the period what the last stage has gained, since the same stage follows
   * both.
   */
  void share(Policy policy) {
    if (period > 0 && period < stages) {
      FutureCost last = policy.stages().get(stages - 1);
      FutureCost before = policy.stages().get(stages - period - 1);
      last.bends().subList(before.bends().size(), last.bends().size()).forEach(before::add);
      IntStream.range(before.size(), last.size()).mapToObj(last::cut).forEach(before::add);
    }
  }
}
