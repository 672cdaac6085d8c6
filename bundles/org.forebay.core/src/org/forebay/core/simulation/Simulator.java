package org.forebay.core.simulation;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Policy;
import org.forebay.core.stage.WarmStart;
import org.forebay.core.work.Workers;

/** Operates a case under a policy, scenario by scenario, and hands the results on in order. */
public final class Simulator {
  private static final int SAMPLED_BATCH = 4;
  private static final int TREE_BATCH = 32;
  private static final int BATCHES_A_THREAD = 8;

  private final Scenarios scenarios;
  private final Settings settings;
  private final boolean withLuck;
  private final BooleanSupplier cancelled;

  /** See {@link Dispatch#luck} for the flag, which needs sampled openings. */
  public Simulator(
      Scenarios scenarios, Settings settings, boolean withLuck, BooleanSupplier cancelled) {
    this.scenarios = scenarios;
    this.settings = settings;
    this.withLuck = withLuck;
    this.cancelled = cancelled;
  }

  /**
   * Simulates. Only a few scenarios are held at a time, and the sink runs on the calling thread.
   *
   * @throws CancellationException when cancelled
   */
  public void run(Policy policy, Solvers solvers, Consumer<Trajectory> sink) {
    try (var workers =
        new Workers<ScenarioRunner>(
            settings.threads(),
            () -> new ScenarioRunner(scenarios, policy, settings, solvers, withLuck, cancelled),
            ScenarioRunner::close)) {
      List<WarmStart> starts = workers.map(1, (runner, index) -> runner.typicalStarts()).get(0);
      int batch = scenarios.exact() ? TREE_BATCH : SAMPLED_BATCH;
      int wave = batch * BATCHES_A_THREAD * settings.threads();
      for (int done = 0; done < scenarios.count(); done += wave) {
        int first = done;
        int end = Math.min(scenarios.count(), first + wave);
        workers
            .map(
                (end - first + batch - 1) / batch,
                (runner, k) ->
                    runner.simulate(
                        starts, first + k * batch, Math.min(end, first + (k + 1) * batch)))
            .forEach(trajectories -> trajectories.forEach(sink));
      }
    }
  }
}
