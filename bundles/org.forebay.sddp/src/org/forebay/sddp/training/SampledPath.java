package org.forebay.sddp.training;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.Visit;

/**
 * One forward path.
 *
 * @param nodes the node of each step
 * @param states the state that each step started from, and then the one that the path ended in
 * @param starts each step's solution, as a start for solving it again
 * @param cost discounted
 * @param weight its probability, over its probability of being drawn
 */
public record SampledPath(
    int[] nodes, List<double[]> states, List<WarmStart> starts, double cost, double weight)
    implements Task.Result {
  /**
   * A start for a node: that of a step if the path had the node there, or else that of its first
   * visit.
   */
  WarmStart startFor(int node, int step) {
    if (step < nodes.length && nodes[step] == node) {
      return starts.get(step);
    }
    return IntStream.range(0, nodes.length)
        .filter(other -> nodes[other] == node)
        .mapToObj(starts::get)
        .findFirst()
        .orElse(WarmStart.COLD);
  }

  /** A start for each node of a new path, from one of some earlier paths if there are any. */
  static List<WarmStart> startsFor(int[] nodes, List<SampledPath> earlier, int which) {
    return IntStream.range(0, nodes.length)
        .mapToObj(
            step ->
                earlier.isEmpty()
                    ? WarmStart.COLD
                    : earlier.get(which % earlier.size()).startFor(nodes[step], step))
        .toList();
  }

  /** The same without its starts, which name cuts, for a policy that has other cuts. */
  SampledPath cold() {
    return new SampledPath(
        nodes,
        states,
        Collections.nCopies(nodes.length, WarmStart.COLD).stream().toList(),
        cost,
        weight);
  }

  /** The same with each state moved into some ranges, for a case in which those are narrower. */
  SampledPath within(List<StateVariable> ranges) {
    UnaryOperator<double[]> clamp =
        state ->
            IntStream.range(0, state.length)
                .mapToDouble(
                    k ->
                        Math.max(
                            ranges.get(k).lowest(), Math.min(ranges.get(k).highest(), state[k])))
                .toArray();
    return new SampledPath(nodes, states.stream().map(clamp).toList(), starts, cost, weight);
  }

  /** What it did with the reservoirs, whose features lead the state. */
  Visit visit(int features) {
    return new Visit(states.stream().map(state -> Arrays.copyOf(state, features)).toList(), cost);
  }

  /** The same at a further cost. */
  SampledPath costing(double more) {
    return new SampledPath(nodes, states, starts, cost + more, weight);
  }

  /** The steps of the longest of some paths. */
  static int mostSteps(List<SampledPath> paths) {
    return paths.stream().mapToInt(path -> path.nodes.length).max().orElse(0);
  }
}
