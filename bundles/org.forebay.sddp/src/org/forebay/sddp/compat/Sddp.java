package org.forebay.sddp.compat;

import java.util.List;
import java.util.function.Function;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.method.Iteration;
import org.forebay.core.policy.OpeningCuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.policy.PolicyUpdate;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.Visit;
import org.forebay.sddp.training.Checkpoint;
import org.forebay.sddp.training.PathHistory;
import org.forebay.sddp.training.SampledPath;
import org.forebay.sddp.training.SavedTraining;

/** Holds a record of checkpoints of format 3, under the name that it was saved with. */
@SuppressWarnings("deprecation")
final class Sddp {
  private Sddp() {}

  record Progress(
      List<PolicyUpdate> policy,
      Passes.Memory memory,
      List<Visit> fit,
      List<Iteration> iterations,
      List<Integer> firsts)
      implements SavedTraining {
    @Override
    public Checkpoint current(PolicyGraph graph, StateLayout layout) {
      Policy copy = Policy.empty(layout, graph);
      // The format lists a shared cost-to-go for each of its stages.
      policy.stream()
          .filter(
              update -> graph.owner(graph.nodes().get(update.stage())).index() == update.stage())
          .forEach(update -> update.addTo(copy));
      OpeningCuts.addTo(copy, memory.byOpening());
      Function<List<ForwardPath>, List<SampledPath>> upgrade =
          paths -> paths.stream().map(path -> path.upgraded(graph)).toList();
      // It has the gains by the stage that was solved, which follows the node that was cut.
      double[] gains =
          graph.nodes().stream()
              .mapToDouble(
                  node ->
                      node.successors().stream()
                          .mapToDouble(edge -> memory.gains()[edge.to().index()])
                          .sum())
              .toArray();
      return new Checkpoint(
          new PolicyCursor(copy).advance(),
          new PathHistory.Saved(
              upgrade.apply(memory.lastPaths()),
              upgrade.apply(memory.kept()),
              memory.visits(),
              memory.paths()),
          gains,
          memory.chances(),
          fit,
          iterations,
          firsts,
          new WarmStart[0][],
          List.of(),
          List.of());
    }
  }
}
