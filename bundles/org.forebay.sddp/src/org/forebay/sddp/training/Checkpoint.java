package org.forebay.sddp.training;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.method.Iteration;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.policy.StateLayout;
import org.forebay.sddp.Visit;

/**
 * All that the next iteration depends on.
 *
 * @param gains see {@link BackwardPass}
 * @param sampling what the sampling scheme has learnt
 * @param fit the paths that the model was last fitted to, if any
 * @param generatorStarts see {@link GeneratorSchedule}
 * @param partPaths see {@link PartsPass}
 * @param prices see {@link RiskMonitor}
 */
public record Checkpoint(
    List<PolicyCursor.Update> policy,
    PathHistory.Saved paths,
    double[] gains,
    double[][] sampling,
    List<Visit> fit,
    List<Iteration> iterations,
    List<Integer> generatorStarts,
    List<SampledPath> partPaths,
    List<double[]> prices)
    implements SavedTraining {
  /** A checkpoint that was saved without the last two lists has null there. */
  public Checkpoint {
    partPaths = requireNonNullElse(partPaths, List.of());
    prices = requireNonNullElse(prices, List.of());
  }

  @Override
  public Checkpoint current(PolicyGraph graph, StateLayout layout) {
    return this;
  }

  /** The same with copies of its cuts, so that it can be written. */
  Checkpoint detached() {
    return new Checkpoint(
        policy.stream().map(PolicyCursor.Update::detached).toList(),
        paths,
        gains,
        sampling,
        fit,
        iterations,
        generatorStarts,
        partPaths,
        prices);
  }
}
