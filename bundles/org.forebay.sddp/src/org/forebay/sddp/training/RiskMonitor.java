package org.forebay.sddp.training;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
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

  /** By iteration, each area's marginal cost in the first stage. */
  private final List<double[]> prices = new ArrayList<>();

  RiskMonitor(TrainingProblem<?> problem) {
    this.problem = problem;
    applies =
        problem.settings().risk().isAverse()
            && problem.graph().roots().size() == 1
            && problem.graph().nodes().stream().allMatch(node -> node.successors().size() <= 1);
  }

  List<double[]> saved() {
    return List.copyOf(prices);
  }

  void restore(List<double[]> saved) {
    prices.addAll(saved);
  }

  /** Notes the prices after an iteration. */
  void watch(TaskRunner<?> runner, SampledPath path) {
    if (applies) {
      prices.add(
          runner
              .run(
                  List.of(new Task.Prices(path.nodes()[0], path.starts().get(0))),
                  Task.Measure.class)
              .get(0)
              .values());
    }
  }

  /** Follows further paths, after so many iterations. */
  Optional<RiskGap> measure(Phase<?> phase, int iterations, int generator) {
    if (!applies) {
      return Optional.empty();
    }
    int paths =
        (int)
            Math.max(
                FEWEST_PATHS,
                Math.min(MOST_PATHS, (long) iterations * problem.paths() / TRAINED_PER_PATH));
    var gaps = new SummaryStatistics();
    phase
        .runner
        .run(
            phase.draw(iterations, generator, 0, paths).stream().map(Task.Shortfall::new).toList(),
            Task.Measure.class)
        .forEach(path -> gaps.addValue(path.values()[0]));
    List<double[]> late =
        prices.subList(
            Math.max(0, prices.size() - 1 - Math.max(2, prices.size() / 4)), prices.size());
    return Optional.of(
        new RiskGap(
            paths,
            gaps.getMean(),
            gaps.getStandardDeviation() / Math.sqrt(paths),
            IntStream.range(0, late.isEmpty() ? 0 : problem.snapshot().areas().size())
                .filter(
                    area ->
                        problem.snapshot().stages().get(0).blocks().stream()
                            .anyMatch(block -> block.demandMw()[area] > 0))
                .mapToObj(
                    area -> {
                      DoubleSummaryStatistics own =
                          late.stream().mapToDouble(each -> each[area]).summaryStatistics();
                      return new RiskGap.Price(
                          problem.snapshot().areas().get(area),
                          late.get(late.size() - 1)[area],
                          own.getMin(),
                          own.getMax());
                    })
                .toList(),
            late.size()));
  }
}
