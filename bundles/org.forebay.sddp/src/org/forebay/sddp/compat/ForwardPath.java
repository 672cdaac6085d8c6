package org.forebay.sddp.compat;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.stage.WarmStart;
import org.forebay.sddp.training.SampledPath;

/** A forward path in a checkpoint of format 3. */
record ForwardPath(List<double[]> states, List<WarmStart> starts, double cost, double weight)
    implements Serializable {
  SampledPath upgraded(PolicyGraph graph) {
    int[] nodes =
        IntStream.iterate(
                0,
                node ->
                    graph.nodes().get(node).successors().stream()
                        .mapToInt(edge -> edge.to().index())
                        .findFirst()
                        .orElse(node))
            .limit(starts.size())
            .toArray();
    return new SampledPath(nodes, states, starts, cost, weight);
  }
}
