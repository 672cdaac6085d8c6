package org.forebay.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.WarmStart;
import org.forebay.core.work.StageCache;
import org.forebay.core.work.Workers;

/** Operates a case under a policy, scenario by scenario, and hands the results on in order. */
public final class Simulator {
  private static final int SAMPLED_BATCH = 4;
  private static final int TREE_BATCH = 32;
  private static final int BATCHES_A_THREAD = 8;

  private final Scenarios scenarios;
  private final Snapshot snapshot;
  private final Settings settings;
  private final BooleanSupplier cancelled;
  private final double[] initial;

  public Simulator(Scenarios scenarios, Settings settings, BooleanSupplier cancelled) {
    this.scenarios = scenarios;
    this.snapshot = scenarios.snapshot();
    this.settings = settings;
    this.cancelled = cancelled;
    this.initial =
        DoubleStream.concat(
                snapshot.reservoirs().stream().mapToDouble(HydroPlant::volumeInitialHm3),
                UnitFeature.all(snapshot).stream().mapToDouble(unit -> unit.initial(snapshot)))
            .toArray();
  }

  /**
   * Simulates. Only a few scenarios are held at a time, and the sink runs on the calling thread.
   *
   * @throws CancellationException when cancelled
   */
  public void run(Policy policy, Solvers solvers, Consumer<Trajectory> sink) {
    var scales = new Scales(snapshot);
    SearchLimits limits = settings.searchLimits(snapshot);
    try (var workers =
        new Workers<StageCache<ReferenceStage>>(
            settings.threads(),
            () ->
                new StageCache<>(
                    t ->
                        new ReferenceStage(
                            new StageDraft(snapshot, snapshot.stages().get(t), scales, solvers),
                            policy,
                            limits)),
            stages -> stages.forEach(ReferenceStage::close))) {
      List<WarmStart> starts = workers.map(1, (stages, index) -> typicalStarts(stages)).get(0);
      int batch = scenarios.exact() ? TREE_BATCH : SAMPLED_BATCH;
      int wave = batch * BATCHES_A_THREAD * settings.threads();
      for (int done = 0; done < scenarios.count(); done += wave) {
        int first = done;
        int end = Math.min(scenarios.count(), first + wave);
        workers
            .map(
                (end - first + batch - 1) / batch,
                (stages, k) ->
                    simulate(
                        stages, starts, first + k * batch, Math.min(end, first + (k + 1) * batch)))
            .forEach(trajectories -> trajectories.forEach(sink));
      }
    }
  }

  /** The bases along the path of middling inflows, from which every solve starts. */
  private List<WarmStart> typicalStarts(StageCache<ReferenceStage> stages) {
    List<WarmStart> starts = new ArrayList<>();
    double[] state = initial;
    for (Stage stage : snapshot.stages()) {
      ReferenceStage model = stages.get(stage.index());
      double[] next =
          model
              .operate(
                  WarmStart.COLD,
                  state,
                  stage.openings().dryToWet()[stage.openings().count() / 2],
                  false)
              .nextState();

      starts.add(model.problem().warmStart());
      state = next;
    }
    return starts;
  }

  private List<Trajectory> simulate(
      StageCache<ReferenceStage> stages, List<WarmStart> starts, int first, int end) {
    List<Trajectory> trajectories = new ArrayList<>();
    List<Dispatch> dispatches = new ArrayList<>();
    int[] previous = new int[0];
    for (int scenario = first; scenario < end; scenario++) {
      int[] path = scenarios.path(scenario);
      int shared = Arrays.equals(path, previous) ? path.length : Arrays.mismatch(path, previous);
      dispatches.subList(shared, dispatches.size()).clear();
      for (int t = shared; t < path.length; t++) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        dispatches.add(
            stages
                .get(t)
                .operate(
                    starts.get(t),
                    t == 0 ? initial : dispatches.get(t - 1).nextState(),
                    path[t],
                    !scenarios.exact()));
      }
      double cost =
          IntStream.range(0, path.length)
              .mapToDouble(t -> snapshot.discount(t) * dispatches.get(t).cost())
              .sum();
      double luck =
          IntStream.range(0, path.length)
              .mapToDouble(t -> snapshot.discount(t) * dispatches.get(t).luck())
              .sum();
      trajectories.add(
          new Trajectory(
              scenario, scenarios.probability(path), cost, luck, List.copyOf(dispatches)));
      previous = path;
    }
    return trajectories;
  }
}
