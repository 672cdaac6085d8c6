package org.forebay.sddp.training;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.graph.Node;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.sddp.SamplingScheme;
import org.junit.jupiter.api.Test;

/** The paths that a sampling scheme's weights lead to. */
class PathSamplerTest {
  private static PathSampler sampler(PolicyGraph graph, Snapshot snapshot, SamplingScheme scheme) {
    return new PathSampler(
        TrainingProblem.of(
            Textbook.context(snapshot, Settings.defaults().withForwardPaths(1)),
            new Textbook(),
            graph),
        scheme);
  }

  @Test
  void aPathsWeightIsItsLikelihoodRatio() throws InvalidInputException {
    Snapshot snapshot = Textbook.snapshot();
    PathSampler sampler =
        sampler(
            PolicyGraph.of(snapshot), snapshot, (node, iteration, step) -> new double[] {2, 1, 1});
    int dry = 0;
    for (int iteration = 0; iteration < 1000; iteration++) {
      PathSampler.Draw draw = sampler.draw(iteration, 0);
      long own = IntStream.of(draw.openings()).filter(opening -> opening == 0).count();
      assertEquals(Math.pow(2.0 / 3, own) * Math.pow(4.0 / 3, 3 - own), draw.weight(), 1e-12);
      dry += (int) own;
    }
    assertEquals(1500, dry, 100);
  }

  @Test
  void onACycleEverySecondPathGoesOnUntilTheDiscountHasHalvedAgain() throws InvalidInputException {
    Snapshot snapshot = Textbook.snapshot();
    var builder = new PolicyGraph.Builder();
    List<Node> nodes = snapshot.stages().stream().map(builder::add).toList();
    builder
        .root(nodes.get(0), 1)
        .connect(nodes.get(0), nodes.get(1), 1, 0.5)
        .connect(nodes.get(1), nodes.get(2), 1, 0.5)
        .connect(nodes.get(2), nodes.get(2), 1, 0.5);
    PathSampler sampler =
        sampler(builder.build(), snapshot, (node, iteration, step) -> new double[] {1, 1, 1});
    assertArrayEquals(
        new int[] {17, 4, 5, 4, 6, 4, 5, 4, 7},
        IntStream.range(0, 9)
            .map(iteration -> sampler.draw(iteration, 0).nodes().length)
            .toArray());
  }
}
