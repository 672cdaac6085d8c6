package org.forebay.sddp.training;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.Tangent;
import org.forebay.sddp.parts.Part;

/**
 * A piece of training that any thread or worker can do. Its result depends on the task and on the
 * policy alone.
 */
sealed interface Task extends Serializable {
  /** In place of a node that comes before, where there is none. */
  int NO_PARENT = -1;

  /**
   * Follows one path.
   *
   * @param number counted from the start of training
   * @param starts a basis for each step
   * @param weight see {@link SampledPath}
   * @param state the one to start from; empty for the initial state
   */
  record Forward(
      int generator,
      long number,
      int[] nodes,
      int[] openings,
      List<WarmStart> starts,
      double weight,
      double[] state)
      implements Task {
    /** Its first steps. */
    Forward until(int end) {
      return end >= nodes.length ? this : between(0, end, starts.subList(0, end), state);
    }

    /** Its steps from one on, from a state and with a start for each node. */
    Forward from(int first, double[] start, IntFunction<WarmStart> startOfNode) {
      return between(
          first,
          nodes.length,
          IntStream.of(nodes).skip(first).mapToObj(startOfNode).toList(),
          start);
    }

    private Forward between(int first, int end, List<WarmStart> bases, double[] start) {
      return new Forward(
          generator,
          number,
          Arrays.copyOfRange(nodes, first, end),
          Arrays.copyOfRange(openings, first, end),
          List.copyOf(bases),
          weight,
          start);
    }
  }

  /**
   * Solves a node at one trial state under some of its openings.
   *
   * @param generator the cut generator's index, or {@link #BOUND}
   * @param parent the node whose cost-to-go the tangents are for
   * @param firstState whether this is the round's first trial state
   * @param firstPart whether this is the first task of its trial state
   * @param summed whether the openings are all the outcomes, and only their expectation is wanted
   */
  record Backward(
      int generator,
      int node,
      int parent,
      boolean firstState,
      boolean firstPart,
      boolean summed,
      double[] state,
      WarmStart start,
      int[] openings)
      implements Task {
    /** Asks for proven bounds on the cost, and no slopes. */
    static final int BOUND = -1;
  }

  /**
   * Follows the nodes of a path, and draws each opening by the risk-adjusted weights that it has at
   * the state reached. The result is a {@link SampledPath} whose cost is the discounted sum by
   * which the cuts fall short.
   *
   * @param path its openings are not used
   */
  record Shortfall(Forward path) implements Task {}

  /** Asks for a {@link Measure} of each area's expected marginal cost in a first node. */
  record Prices(int node, WarmStart start) implements Task {}

  /** Some figures that only inform. */
  record Measure(double[] values) implements Result {}

  /** A task on the problem of one of the future cost's parts, in place of the whole. */
  record OnPart(int part, Task task) implements Task {}

  /**
   * Makes a part's cuts at one of its own states, which a node has left.
   *
   * @param starts a basis for each of the node's successors
   */
  record CutPart(int part, int parent, double[] state, List<WarmStart> starts) implements Task {}

  /** What a task gives. */
  sealed interface Result extends Serializable
      permits SampledPath, Tangents, PartCuts, Measure, WithUse {}

  /**
   * The result of a {@link CutPart}.
   *
   * @param cuts those that rise above the earlier cuts
   * @param costs by successor and opening
   * @param starts by successor, the basis of its first solve
   */
  record PartCuts(List<Part.PoolCut> cuts, double[][] costs, List<WarmStart> starts)
      implements Result {}

  /** A worker's result, with its {@linkplain CutSelection#takeUse use of cuts}. */
  record WithUse(Result result, int[] use) implements Result {}

  /**
   * The result of a backward task.
   *
   * @param planes one for each opening, or their expectation alone
   * @param values one for each opening
   * @param known what the parent's cuts so far say at the trial state. Only its first task works
   *     that out
   */
  record Tangents(List<Tangent> planes, double[] values, double known) implements Result {}
}
