package org.forebay.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.forebay.core.lp.Solvers;
import org.forebay.core.policy.Policy;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.report.result.MethodResult;
import org.forebay.report.tally.CostSample;
import org.forebay.store.CheckpointStore;
import org.forebay.store.MemoryCheckpoints;
import org.forebay.store.MemoryTables;
import org.forebay.store.SavedTraining;
import org.forebay.store.TrajectorySink;
import org.forebay.store.result.TrainedPolicy;

/**
 * Keeps one method's policy and simulated scenarios in memory. The summaries are in the run's
 * outcome.
 */
final class MemorySink implements MethodSink {
  /** What a solution keeps, which excludes the checkpoints. */
  private record Kept(TrainedPolicy training, Optional<MemoryTables> tables)
      implements Solution.Source {
    @Override
    public Policy policy() {
      return training.policy();
    }

    @Override
    public void readTable(String table, BiConsumer<List<String>, List<String>> sink)
        throws InvalidInputException {
      if (tables.isEmpty()) {
        throw new InvalidInputException(
            List.of(
                Problem.error("", "the policy of " + training.method() + " was not simulated.")));
      }
      tables.get().read(table, sink);
    }
  }

  private Optional<MemoryCheckpoints> checkpoints = Optional.empty();
  private Optional<TrainedPolicy> latest = Optional.empty();
  private Optional<MemoryTables> tables = Optional.empty();

  @Override
  public CheckpointStore checkpoints(Map<String, String> identity, Solvers solvers) {
    checkpoints =
        Optional.of(
            checkpoints
                .map(earlier -> earlier.resume(solvers))
                .orElseGet(() -> new MemoryCheckpoints(solvers)));
    return checkpoints.get();
  }

  @Override
  public void trained(TrainedPolicy training) {
    latest = Optional.of(training);
  }

  @Override
  public void chose(String method, Map<String, String> choices) {}

  @Override
  public void adopt(SavedTraining saved) {
    trained(saved.training());
  }

  @Override
  public void discardSimulation(TrainedPolicy training) {
    tables = Optional.empty();
  }

  @Override
  public TrajectorySink openTables(Scenarios scenarios, ResultLayout layout) {
    tables = Optional.of(new MemoryTables(scenarios, layout));
    return tables.get();
  }

  @Override
  public void simulated(MethodResult result, CostSample sample) {}

  @Override
  public void revised(MethodResult result, CostSample sample) {}

  @Override
  public String logFault(String message, Throwable fault) {
    System.getLogger("org.forebay.study").log(System.Logger.Level.ERROR, message, fault);
    return "";
  }

  @Override
  public String saveFailedLp(String mps) {
    return "";
  }

  @Override
  public Solution.Source source() {
    return new Kept(latest.orElseThrow(), tables.filter(MemoryTables::isComplete));
  }
}
