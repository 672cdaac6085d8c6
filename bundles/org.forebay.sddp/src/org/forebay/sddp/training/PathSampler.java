package org.forebay.sddp.training;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.core.graph.Edge;
import org.forebay.core.graph.Node;
import org.forebay.inflow.Draws;
import org.forebay.inflow.Openings;
import org.forebay.sddp.SamplingScheme;

/**
 * Draws the nodes and openings of forward paths.
 *
 * <p>On a cyclic graph the discount decides how long a path is. Every path goes on beyond the last
 * stage until the discount has halved, every second path until it has halved twice, and so on. A
 * late part of the horizon thus gets about as many paths as its weight deserves.
 */
final class PathSampler {
  /** The longest paths leave a weight of 2^-14, which is below the stopping rule's tolerance. */
  private static final int MOST_HALVINGS = 14;

  /** One path in so many is of the longest kind, so that the stopping rule's window holds some. */
  private static final int LONGEST_EVERY = 64;

  /** A path keeps a state and a basis for each step. */
  private static final int MOST_STEPS = 20_000;

  /**
   * The steps of a path.
   *
   * @param weight see {@link SampledPath}
   * @param weightLeft the discount from the end of the last stage to the end of the path
   */
  record Draw(int[] nodes, int[] openings, double weight, double weightLeft) {}

  private final TrainingProblem<?> problem;
  private final SamplingScheme scheme;
  private final int lastStage;
  private final int mostSteps;

  PathSampler(TrainingProblem<?> problem, SamplingScheme scheme) {
    this.problem = problem;
    this.scheme = scheme;
    lastStage = problem.snapshot().stages().size() - 1;
    mostSteps =
        problem.hybrid().map(own -> own.mostSteps(problem.snapshot())).orElse(Integer.MAX_VALUE);
  }

  /** A whole path from the initial state, without bases. */
  Task.Forward task(int iteration, int path) {
    Draw draw = draw(iteration, path);
    return new Task.Forward(
        0,
        (long) iteration * problem.paths() + path,
        draw.nodes(),
        draw.openings(),
        List.of(),
        draw.weight(),
        new double[0]);
  }

  Draw draw(int iteration, int path) {
    long number = (long) iteration * problem.paths() + path;
    double wanted =
        Math.scalb(
            1.0,
            number % LONGEST_EVERY == 0 ? -MOST_HALVINGS : -1 - Long.numberOfTrailingZeros(number));
    IntStream.Builder nodes = IntStream.builder();
    IntStream.Builder openings = IntStream.builder();
    double weight = 1;
    double left = 1;
    List<Edge> edges = problem.graph().roots();
    for (int step = 0; !edges.isEmpty(); step++) {
      Edge edge =
          edges.size() == 1
              ? edges.get(0)
              : edges.get(
                  distribution(edges.stream().mapToDouble(Edge::probability).toArray())
                      .select(
                          Draws.TRAINING.uniform(
                              problem.settings().seed(), iteration, path, step, 1)));
      Node node = edge.to();
      Openings drawn = distribution(scheme.weights(node, iteration, step));
      int opening =
          drawn.select(Draws.TRAINING.uniform(problem.settings().seed(), iteration, path, step));
      weight *=
          scheme.followsRisk()
              ? 1
              : node.stage().openings().probability(opening) / drawn.probability(opening);
      left *= step > lastStage ? edge.discount() : 1;
      nodes.add(node.index());
      openings.add(opening);
      // A path ends only with the last stage, whose subproblem knows the value of what follows.
      edges =
          step + 1 == mostSteps
                  || node.stage().index() == lastStage && (left <= wanted || step >= MOST_STEPS)
              ? List.of()
              : node.successors();
    }
    return new Draw(nodes.build().toArray(), openings.build().toArray(), weight, left);
  }

  private static Openings distribution(double[] weights) {
    return new Openings(new double[0][], weights);
  }

  /** A remark, if even the longest path ends while what follows it still counts. */
  Optional<String> truncation() {
    return Optional.of(draw(0, 0))
        .filter(longest -> problem.snapshot().periodicStages() > 0 && longest.weightLeft() >= 1e-3)
        .map(
            longest ->
                String.format(
                    Locale.ROOT,
                    "The discount rate is so low that the longest paths, of %,d stages, end with %.1f %% of the weight still ahead. The bound may miss costs that only begin after them.",
                    longest.nodes().length,
                    100 * longest.weightLeft()));
  }
}
