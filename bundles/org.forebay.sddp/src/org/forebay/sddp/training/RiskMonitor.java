package org.forebay.sddp.training;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.RiskGap;

/**
 * Measures the {@link RiskGap} of a risk-averse training on a graph with one node for each stage.
 */
final class RiskMonitor {
  /** The gap is measured on one path for each so many of training, within the two limits below. */
  private static final int TRAINED_PER_PATH = 16;

  private static final int FEWEST_PATHS = 4;
  private static final int MOST_PATHS = 64;

  private final TrainingProblem<?> problem;
  private final boolean applies;

  RiskMonitor(TrainingProblem<?> problem) {
    this.problem = problem;
    applies =
        problem.settings().risk().isAverse()
            && problem.graph().roots().size() == 1
            && problem.graph().nodes().stream().allMatch(node -> node.successors().size() <= 1);
  }

  /** How many of the latest iterations a price's range is taken over. */
  private static int window(int iterations) {
    return Math.min(iterations, 1 + Math.max(2, iterations / 4));
  }

  /**
   * The first stage's prices in the areas with demand, now that an iteration has followed others.
   */
  List<RiskGap.Price> prices(TaskRunner<?> runner, SampledPath path, List<Iteration> earlier) {
    if (!applies) {
      return List.of();
    }
    double[] now =
        runner
            .run(
                List.of(new Task.Prices(path.nodes()[0], path.starts().get(0))), Task.Measure.class)
            .get(0)
            .values();
    List<Iteration> watched =
        earlier.subList(earlier.size() + 1 - window(earlier.size() + 1), earlier.size());
    return IntStream.range(0, now.length)
        .filter(
            area ->
                problem.snapshot().stages().get(0).blocks().stream()
                    .anyMatch(block -> block.demandMw()[area] > 0))
        .mapToObj(
            area -> {
              String name = problem.snapshot().areas().get(area);
              DoubleSummaryStatistics range =
                  watched.stream()
                      .flatMap(iteration -> iteration.prices().stream())
                      .filter(price -> price.area().equals(name))
                      .mapToDouble(RiskGap.Price::last)
                      .summaryStatistics();
              range.accept(now[area]);
              return new RiskGap.Price(name, now[area], range.getMin(), range.getMax());
            })
        .toList();
  }

  /** Follows further paths, after some iterations. */
  Optional<RiskGap> measure(Phase<?> phase, List<Iteration> iterations, int generator) {
    if (!applies) {
      return Optional.empty();
    }
    int count = iterations.size();
    int paths =
        (int)
            Math.max(
                FEWEST_PATHS,
                Math.min(MOST_PATHS, (long) count * problem.paths() / TRAINED_PER_PATH));
    var gaps = new SummaryStatistics();
    DoubleStream.of(phase.shortfalls(count, generator, paths)).forEach(gaps::addValue);
    return Optional.of(
        new RiskGap(
            paths,
            gaps.getMean(),
            gaps.getStandardDeviation() / Math.sqrt(paths),
            iterations.get(count - 1).prices(),
            window(count)));
  }
}
