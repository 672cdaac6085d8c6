package org.forebay.sddp;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.StateVariable;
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
  int steps() {
    return states.size() - 1;
  }

  /** The same with each state moved into some ranges, for a case in which those are narrower. */
  ForwardPath within(List<StateVariable> ranges) {
    UnaryOperator<double[]> clamp =
        state ->
            IntStream.range(0, state.length)
                .mapToDouble(
                    k ->
                        Math.max(
                            ranges.get(k).lowest(), Math.min(ranges.get(k).highest(), state[k])))
                .toArray();
    return new ForwardPath(states.stream().map(clamp).toList(), starts, cost, weight);
  }

  /** The same without its starts, which name cuts, for a policy that has other ones. */
  ForwardPath cold() {
    return new ForwardPath(
        states, starts.stream().map(start -> WarmStart.COLD).toList(), cost, weight);
  }
}
