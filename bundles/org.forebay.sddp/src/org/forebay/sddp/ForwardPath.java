package org.forebay.sddp;

import java.util.List;
import org.forebay.core.stage.WarmStart;

/**
 * One sampled path through the stages.
 *
 * @param states the state that each {@linkplain Laps step} started from, and then the one that the
 *     path ends in
 * @param starts each step's solution, as a start for solving it again
 * @param cost discounted
 * @param weight its chance to happen, over its {@linkplain Tilt chance to be drawn}
 */
record ForwardPath(List<double[]> states, List<WarmStart> starts, double cost, double weight)
    implements Item.Result {
  /** The same without its starts, which name cuts, for a policy that has other ones. */
  ForwardPath cold() {
    return new ForwardPath(
        states, starts.stream().map(start -> WarmStart.COLD).toList(), cost, weight);
  }
}
