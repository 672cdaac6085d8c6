package org.forebay.sddp.training;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.graph.Node;
import org.forebay.core.graph.PolicyGraph;
import org.forebay.core.method.ForwardCost;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopRule;
import org.forebay.core.method.Training;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.tuning.Tuning;
import org.forebay.inflow.Openings;
import org.forebay.model.check.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Training on a graph with one node for each inflow of the textbook example. */
class MarkovGraphTest {
  /**
   * Independent inflows give the example's own optimum. Inflows that stay as they begin give the
   * mean of three deterministic optima: 17,500, 5,000 and 0.
   */
  @ParameterizedTest
  @CsvSource({
    "false, no, 8333.333333",
    "false, yes, 8333.333333",
    "true, no, 7500",
    "true, yes, 7500"
  })
  void theBoundAndTheForwardCostEndAtTheOptimum(boolean persistent, String multicut, double optimum)
      throws InvalidInputException {
    Snapshot snapshot = Textbook.snapshot();
    Settings settings =
        Settings.defaults()
            .withForwardPaths(50)
            .withIterations(20)
            .withStopRule(StopRule.NONE)
            .withOption(Tuning.MULTICUT, multicut);
    Training training =
        TrainingLoop.train(
            Textbook.context(snapshot, settings), new Textbook(), graph(snapshot, persistent));
    assertEquals(optimum, training.lowerBound(), 1e-3);
    var forward = ForwardCost.of(training.iterations().subList(5, 20), 50);
    assertEquals(optimum, forward.mean(), 3.5 * forward.standardError());
  }

  @Test
  void nodesShareACostToGoOnlyIfTheyHaveTheSameSuccessors() throws InvalidInputException {
    PolicyGraph independent = graph(Textbook.snapshot(), false);
    PolicyGraph persistent = graph(Textbook.snapshot(), true);
    assertEquals(3, independent.owner(independent.nodes().get(5)).index());
    assertEquals(5, persistent.owner(persistent.nodes().get(5)).index());
  }

  @Test
  void transitionsMustBeADistribution() throws InvalidInputException {
    var builder = new PolicyGraph.Builder();
    builder.root(builder.add(Textbook.snapshot().stages().get(0)), 0.9);
    assertThrows(IllegalArgumentException.class, builder::build);
  }

  private static PolicyGraph graph(Snapshot snapshot, boolean persistent) {
    var builder = new PolicyGraph.Builder();
    List<Node> before = List.of();
    for (Stage stage : snapshot.stages()) {
      List<Node> nodes =
          IntStream.range(0, 3).mapToObj(opening -> builder.add(withOnly(stage, opening))).toList();
      for (int to = 0; to < 3; to++) {
        if (before.isEmpty()) {
          builder.root(nodes.get(to), 1.0 / 3);
        } else if (persistent) {
          builder.connect(before.get(to), nodes.get(to), 1, 1);
        } else {
          for (Node from : before) {
            builder.connect(from, nodes.get(to), 1.0 / 3, 1);
          }
        }
      }
      before = nodes;
    }
    return builder.build();
  }

  private static Stage withOnly(Stage stage, int opening) {
    return new Stage(
        stage.index(),
        stage.label(),
        stage.hours(),
        stage.blocks(),
        stage.hydros(),
        Openings.equallyLikely(new double[][] {stage.openings().flowsM3s(opening)}));
  }
}
