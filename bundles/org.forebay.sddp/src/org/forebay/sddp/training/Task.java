package org.forebay.sddp.training;

import java.io.Serializable;
import java.util.List;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.Tangent;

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
   */
  record Forward(
      int generator,
      long number,
      int[] nodes,
      int[] openings,
      List<WarmStart> starts,
      double weight)
      implements Task {}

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
   * the state reached. The result is a {@link Measure} of the discounted sum by which the cuts fall
   * short.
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

  /** What a task gives. */
  sealed interface Result extends Serializable permits SampledPath, Tangents, Measure {}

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
