package org.forebay.sddp.training;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.forebay.core.io.PolicyChunks;
import org.forebay.core.io.Serial;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.Scales;
import org.forebay.core.work.RemotePool;
import org.forebay.core.work.Workers;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Visit;

/** Has tasks done, by this machine's threads or by a cluster's workers. */
final class TaskRunner<H extends Hydraulics> implements AutoCloseable {
  /**
   * What workers do not have yet.
   *
   * @param fit the paths that the model is fitted to. Only the first message on a new fit has any
   */
  record Message(List<PolicyCursor.Update> updates, List<Visit> fit) implements Serializable {}

  final CutSelection selection;
  private final boolean selects;
  private final int nodes;
  private final BooleanSupplier stopped;
  private final Workers<TaskSolver<H>> threads;
  private final Optional<RemotePool> pool;
  private final PolicyCursor sent;
  private List<Visit> unsentFit;
  private boolean closed;

  /** Tasks throw {@link CancellationException} once {@code stopped} holds. */
  TaskRunner(
      TrainingProblem<H> problem,
      Formulation<H> formulation,
      List<Visit> fit,
      Policy policy,
      BooleanSupplier stopped) {
    this.nodes = Math.min(problem.graph().nodes().size(), problem.byPlantSteps());
    selection = new CutSelection(policy);
    selects = problem.tuning().cutSelection();
    this.unsentFit = fit;
    this.stopped = stopped;
    var scales = new Scales(problem.snapshot());
    pool = problem.context().pool().map(RemotePool.Source::open);
    threads =
        new Workers<>(
            pool.isPresent() ? 1 : problem.settings().threads(),
            () -> new TaskSolver<>(problem, formulation, policy, scales, stopped),
            TaskSolver::close);
    sent = new PolicyCursor(policy);
  }

  /** Whether every subproblem by plant is an LP. Asking builds them all. */
  boolean isConvex() {
    return threads.map(nodes, (solver, node) -> solver.whole.isConvex(node)).stream()
        .allMatch(Boolean::booleanValue);
  }

  /** The results, in the order of the tasks. */
  <R extends Task.Result> List<R> run(List<? extends Task> tasks, Class<R> type) {
    if (pool.isEmpty()) {
      return threads.map(tasks.size(), (solver, k) -> type.cast(solver.run(tasks.get(k))));
    }
    if (!unsentFit.isEmpty()) {
      pool.get().tell(Serial.write(new Message(List.of(), unsentFit)));
      unsentFit = List.of();
    }
    for (List<PolicyCursor.Update> updates : PolicyChunks.inMessages(sent.advance())) {
      pool.get().tell(Serial.write(new Message(updates, List.of())));
    }
    List<Task.Result> results =
        pool.get().map(tasks.parallelStream().map(Serial::write).toList(), stopped).parallelStream()
            .map(result -> Serial.read(result, Task.Result.class))
            .toList();
    return results.stream().map(this::withoutUse).map(type::cast).toList();
  }

  /** Does the tasks of all batches at once, and then hands each batch its results. */
  void run(List<Batch> batches) {
    List<Task> tasks = batches.stream().<Task>flatMap(batch -> batch.tasks().stream()).toList();
    List<Task.Result> results = tasks.isEmpty() ? List.of() : run(tasks, Task.Result.class);
    int first = 0;
    for (Batch batch : batches) {
      batch.then().accept(results.subList(first, first + batch.tasks().size()));
      first += batch.tasks().size();
    }
  }

  private Task.Result withoutUse(Task.Result result) {
    if (result instanceof Task.WithUse own) {
      selection.addUse(own.use());
      return own.result();
    }
    return result;
  }

  /**
   * Does tasks that came as bytes, on this machine. Their results arrive together or not at all, so
   * the first tells which cuts they all used.
   */
  List<byte[]> runSerialised(List<byte[]> tasks) {
    List<Task.Result> results =
        threads.map(tasks.size(), (solver, k) -> solver.run(Serial.read(tasks.get(k), Task.class)));
    return threads.map(
        results.size(),
        (solver, k) ->
            Serial.write(
                k == 0 && selects
                    ? new Task.WithUse(results.get(k), selection.takeUse())
                    : results.get(k)));
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      threads.close();
      pool.ifPresent(RemotePool::close);
    }
  }
}
