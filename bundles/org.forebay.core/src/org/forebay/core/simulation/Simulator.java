package org.forebay.core.simulation;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.forebay.core.io.PolicyChunks;
import org.forebay.core.io.Serial;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.PolicyCursor;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.WarmStart;
import org.forebay.core.tuning.Tuning;
import org.forebay.core.work.RemotePool;
import org.forebay.core.work.RemoteWorker;
import org.forebay.core.work.Workers;

/** Operates a case under a policy, scenario by scenario, and hands the results on in order. */
public final class Simulator {

  private static final int SAMPLED_BATCH = 4;
  private static final int TREE_BATCH = 32;

  private static final int BATCHES_PER_THREAD = 8;

  /** A wave's results are all held at once. */
  private static final int MOST_REMOTE_BATCHES = 512;

  /** What a cluster's workers are told first. The policy follows in {@link PolicyChunks}. */
  private record Job(
      StateLayout state,
      int[] owners,
      ReferenceTrajectories trajectories,
      List<WarmStart> starts,
      ControlVariate.Use control)
      implements Serializable {
    /** Each node has the cost-to-go of its owner. */
    Policy emptyPolicy() {
      List<CostToGo> all = Policy.empty(state, owners.length).costsToGo();
      return new Policy(state, IntStream.of(owners).mapToObj(all::get).toList());
    }
  }

  /** The scenarios from {@code first} up to {@code end}. */
  private record Batch(int first, int end) implements Serializable {
    Done run(ScenarioRunner runner, List<WarmStart> starts) {
      return new Done(runner.simulate(starts, first, end));
    }
  }

  private record Done(List<Trajectory> trajectories) implements Serializable {}

  private final Scenarios scenarios;
  private final Settings settings;
  private final ControlVariate.Use control;
  private final BooleanSupplier cancelled;

  public Simulator(
      Scenarios scenarios,
      Settings settings,
      ControlVariate.Use control,
      BooleanSupplier cancelled) {
    this.scenarios = scenarios;
    this.settings = settings;
    this.control = control;
    this.cancelled = cancelled;
  }

  /**
   * Simulates, here or on a cluster. Only a few scenarios are held at a time, and the sink runs on
   * the calling thread.
   *
   * @throws CancellationException when cancelled
   */
  public void run(
      Policy policy,
      ReferenceTrajectories trajectories,
      Solvers solvers,
      Optional<RemotePool.Source> cluster,
      Consumer<Trajectory> sink) {
    try (Workers<ScenarioRunner> workers =
        workers(policy, trajectories, solvers, cluster.isPresent() ? 1 : settings.threads())) {
      List<WarmStart> starts = workers.map(1, (runner, index) -> runner.typicalStarts()).get(0);
      if (cluster.isEmpty()) {
        inWaves(
            scenarios.exact() ? TREE_BATCH : SAMPLED_BATCH,
            () -> BATCHES_PER_THREAD * settings.threads(),
            batches ->
                workers.map(batches.size(), (runner, k) -> batches.get(k).run(runner, starts)),
            sink);
        return;
      }
      try (RemotePool pool = cluster.get().open()) {
        pool.tell(
            Serial.write(
                new Job(
                    policy.layout(),
                    policy.costsToGo().stream().mapToInt(policy.costsToGo()::indexOf).toArray(),
                    trajectories,
                    starts,
                    control)));
        PolicyChunks.inMessages(new PolicyCursor(policy).advance())
            .forEach(message -> pool.tell(Serial.write(message)));
        inWaves(
            scenarios.exact() ? TREE_BATCH : 1,
            () -> Math.min(MOST_REMOTE_BATCHES, BATCHES_PER_THREAD * Math.max(1, pool.threads())),
            batches ->
                pool.map(batches.stream().map(Serial::write).toList(), cancelled).stream()
                    .map(bytes -> Serial.read(bytes, Done.class))
                    .toList(),
            sink);
      }
    }
  }

  /**
   * The reference trajectories that a policy's decisions are kept near. There are none unless the
   * {@link Tuning} asks for regularisation. They depend on the case and the policy alone.
   */
  public static ReferenceTrajectories trajectories(
      Snapshot snapshot,
      Settings settings,
      Policy policy,
      Solvers solvers,
      BooleanSupplier cancelled) {
    if (!Tuning.of(snapshot, settings, policy.layout(), 1).regularisation()) {
      return ReferenceTrajectories.NONE;
    }
    Settings own =
        Settings.defaults()
            .withSolver(settings.solver())
            .withScenarios(ReferenceTrajectories.PILOT_PATHS)
            .withSample(-1)
            .withNodeLimit(1);
    var pilot =
        new Simulator(Scenarios.of(snapshot, own), own, ControlVariate.Use.LEFT_OUT, cancelled);
    try (Workers<ScenarioRunner> workers =
        pilot.workers(policy, ReferenceTrajectories.NONE, solvers, settings.threads())) {
      List<WarmStart> starts = workers.map(1, (runner, index) -> runner.typicalStarts()).get(0);
      return ReferenceTrajectories.of(
          snapshot,
          workers.map(
              ReferenceTrajectories.PILOT_PATHS,
              (runner, k) -> runner.simulate(starts, k, k + 1).get(0)));
    }
  }

  private Workers<ScenarioRunner> workers(
      Policy policy, ReferenceTrajectories trajectories, Solvers solvers, int threads) {
    var results = new ResultLayout(scenarios.snapshot());
    return new Workers<>(
        threads,
        () ->
            new ScenarioRunner(
                scenarios, policy, trajectories, results, settings, solvers, control, cancelled),
        ScenarioRunner::close);
  }

  private void inWaves(
      int size,
      IntSupplier count,
      Function<List<Batch>, List<Done>> runner,
      Consumer<Trajectory> sink) {
    for (int done = 0; done < scenarios.count(); ) {
      int end = Math.min(scenarios.count(), done + size * count.getAsInt());
      runner
          .apply(
              IntStream.iterate(done, first -> first < end, first -> first + size)
                  .mapToObj(first -> new Batch(first, Math.min(end, first + size)))
                  .toList())
          .forEach(batch -> batch.trajectories().forEach(sink));
      done = end;
    }
  }

  /** The other side of a simulation on a cluster. */
  public static RemoteWorker worker(
      Snapshot snapshot, Settings settings, Solvers solvers, BooleanSupplier cancelled) {
    return new RemoteWorker() {
      private Optional<Workers<ScenarioRunner>> workers = Optional.empty();
      private List<WarmStart> starts = List.of();
      private Optional<Policy> learnt = Optional.empty();

      @Override
      public void learn(byte[] bytes) {
        if (learnt.isPresent()) {
          Serial.read(bytes, PolicyChunks.class).forEach(update -> update.addTo(learnt.get()));
          return;
        }
        Job job = Serial.read(bytes, Job.class);
        Policy policy = job.emptyPolicy();
        learnt = Optional.of(policy);
        starts = job.starts();
        workers =
            Optional.of(
                new Simulator(Scenarios.of(snapshot, settings), settings, job.control(), cancelled)
                    .workers(policy, job.trajectories(), solvers, settings.threads()));
      }

      @Override
      public List<byte[]> run(List<byte[]> items) {
        return workers
            .orElseThrow()
            .map(
                items.size(),
                (runner, k) ->
                    Serial.write(Serial.read(items.get(k), Batch.class).run(runner, starts)));
      }

      @Override
      public void close() {
        workers.ifPresent(Workers::close);
      }
    };
  }
}
