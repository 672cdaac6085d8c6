package org.forebay.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.Summary;
import org.forebay.report.tally.CostSample;
import org.forebay.store.result.SimulatedPolicy;
import org.forebay.store.result.Summaries;
import org.forebay.store.result.TrainedPolicy;

/**
 * Collects the methods' results into an {@link Outcome}. It keeps no policy, since a policy may
 * take gigabytes.
 */
final class Results {
  /** A simulated method. The sample lets it be compared with the others scenario by scenario. */
  private record Simulated(MethodResult result, CostSample sample, MethodSink sink) {}

  private final Monitor monitor;
  private final List<Summary> trained = new ArrayList<>();
  private final List<Simulated> simulated = new ArrayList<>();
  private final Map<String, Solution> solutions = new LinkedHashMap<>();
  private boolean warnedOfEmptyEnd;

  Results(Monitor monitor) {
    this.monitor = monitor;
  }

  /** Adds a training that its sink already has. */
  void add(TrainedPolicy training, MethodSink sink) {
    trained.add(Summaries.of(training));
    solutions.put(
        training.method(), new Solution(training.method(), training.boundCaveats(), sink.source()));
  }

  /** Adds a simulation, and passes it to its sink. */
  void add(SimulatedPolicy simulation, CostSample sample, MethodSink sink) throws IOException {
    if (simulation.emptyEnd().isPresent() && !warnedOfEmptyEnd) {
      warnedOfEmptyEnd = true;
      monitor.warning(Summaries.warning(simulation.emptyEnd().get()));
    }
    MethodResult result = Summaries.of(simulation);
    simulated.add(new Simulated(result, sample, sink));
    solutions.put(
        result.id(), new Solution(result.id(), simulation.bound().caveats(), sink.source()));
    sink.simulated(result, sample);
    markRefutedBounds();
  }

  /**
   * Marks each bound that lies above the cost of a simulated policy, also in the files of the
   * bound's own method.
   */
  private void markRefutedBounds() throws IOException {
    Comparison all = comparison();
    for (int k = 0; k < simulated.size(); k++) {
      Simulated each = simulated.get(k);
      Optional<String> refuter = all.refuter(each.result());
      if (refuter.isPresent() && each.result().summary().boundRefutedBy() == null) {
        MethodResult marked = each.result().with(each.result().summary().refutedBy(refuter.get()));
        simulated.set(k, new Simulated(marked, each.sample(), each.sink()));
        each.sink().revised(marked, each.sample());
      }
    }
  }

  private Comparison comparison() {
    return CostSample.compare(
        simulated.stream().map(Simulated::result).toList(),
        simulated.stream().map(Simulated::sample).toList());
  }

  Outcome outcome(Attempts attempts) {
    return new Outcome(
        List.copyOf(trained),
        simulated.isEmpty() ? Optional.empty() : Optional.of(comparison()),
        attempts.failures(),
        attempts.wasCancelled(),
        List.copyOf(solutions.values()));
  }
}
