package org.forebay.sddp.training;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.method.Iteration;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.Visit;

/**
 * All that the next iteration depends on.
 *
 * @param gains see {@link BackwardPass}
 * @param sampling what the sampling scheme has learnt
 * @param fit the paths that the model was last fitted to, if any
 * @param generatorStarts see {@link GeneratorSchedule}
 * @param partStarts see {@link PartsPass}
 * @param continued see {@link AggregatedPass}
 * @param use see {@link CutSelection}
 */
public record Checkpoint(
    List<PolicyCursor.Update> policy,
    PathHistory.Saved paths,
    double[] gains,
    double[][] sampling,
    List<Visit> fit,
    List<Iteration> iterations,
    List<Integer> generatorStarts,
    WarmStart[][] partStarts,
    List<SampledPath> continued,
    List<CutSelection.Use> use)
    implements SavedTraining {
  /** A checkpoint that was saved without the last three has null there. */
  public Checkpoint {
    partStarts = requireNonNullElse(partStarts, new WarmStart[0][]);
    continued = requireNonNullElse(continued, List.of());
    use = requireNonNullElse(use, List.of());
  }

  @Override
  public Checkpoint current(PolicyGraph graph, StateLayout layout) {
    return this;
  }
}
