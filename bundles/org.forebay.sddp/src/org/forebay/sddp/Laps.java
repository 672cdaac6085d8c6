package org.forebay.sddp;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;

/**
 * The steps of a forward path. Those are the stages, and under a periodic horizon further laps of
 * the repeated ones, which share their cuts (Shapiro and Ding's periodical SDDP).
 *
 * <p>The discount decides how many laps. Every path goes on until it has halved, every second path
 * until it has halved twice, and so on. A late part of the horizon thus gets about as many paths as
 * its weight deserves.
 */
final class Laps {
  /** The longest paths leave a weight of 2^-14, which is below the stop rule's tolerance. */
  private static final int MOST_HALVINGS = 14;

  /** One path in so many is of the longest kind, so that the stop rule's window holds some. */
  private static final int LONGEST_EVERY = 64;

  /** A path keeps a state and a basis for each step. */
  private static final int MOST_STEPS = 20_000;

  private final int stages;
  private final int period;
  private final double lapDiscount;

  Laps(Snapshot snapshot) {
    stages = snapshot.stages().size();
    period = snapshot.periodicStages();
    lapDiscount = snapshot.discount(period);
  }

  /** The steps of a path, which is counted from 0 over all iterations. */
  int steps(long path) {
    return stepsFor(
        path % LONGEST_EVERY == 0 ? MOST_HALVINGS : 1 + Long.numberOfTrailingZeros(path));
  }

  /** The steps of the shortest path. */
  int fewestSteps() {
    return stepsFor(1);
  }

  private int stepsFor(int halvings) {
    return period == 0
        ? stages
        : stages
            + period
                * (int)
                    Math.min(Math.max(1, MOST_STEPS / period), Math.ceil(lapsToHalve() * halvings));
  }

  private double lapsToHalve() {
    return Math.log(2) / Math.abs(Math.log(lapDiscount));
  }

  /** A remark, if even the longest path ends while what follows it still counts. */
  Optional<String> truncation() {
    int steps = stepsFor(MOST_HALVINGS);
    double weight = period == 0 ? 0 : Math.pow(lapDiscount, (steps - stages) / (double) period);
    return weight < 1e-3
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The discount rate is so low that the longest paths, of %,d stages, end with %.1f %% of the weight still ahead. The bound may miss costs that only begin after them.",
                steps,
                100 * weight));
  }

  int stage(int step) {
    return step < stages ? step : stages - period + (step - stages) % period;
  }

  /** What a path has for a step. A shorter path gives what it has for the same stage. */
  <T> T at(List<T> path, int step) {
    return path.get(step < path.size() ? step : stage(step));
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
