package org.forebay.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.UnitFeature;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.WarmStart;
import org.forebay.core.work.StageCache;

/** One thread's reference stages under a policy, and the scenarios that it follows through them. */
public final class ScenarioRunner implements AutoCloseable {
  private final Scenarios scenarios;
  private final Snapshot snapshot;
  private final boolean withLuck;
  private final BooleanSupplier cancelled;
  private final StageCache<ReferenceStage> stages;

  /** What a simulation's state is made of, whatever the policy reads of it. */
  private final Policy parts;

  private final double[] initial;

  /** See {@link Dispatch#luck} for the flag. */
  public ScenarioRunner(
      Scenarios scenarios,
      Policy policy,
      Settings settings,
      Solvers solvers,
      boolean withLuck,
      BooleanSupplier cancelled) {
    this.scenarios = scenarios;
    this.snapshot = scenarios.snapshot();
    this.withLuck = withLuck;
    this.cancelled = cancelled;
    var scales = new Scales(snapshot);
    stages =
        new StageCache<>(
            t ->
                new ReferenceStage(
                    new StageDraft(snapshot, snapshot.stages().get(t), scales, solvers),
                    policy,
                    settings.searchLimits(snapshot)));
    parts =
        new Policy(
            StateFeature.volumes(snapshot), List.of(), UnitFeature.all(snapshot), policy.lags());
    initial = parts.initialState(snapshot);
    // A volume as it is given, not as its feature interpolates it.
    for (int k = 0; k < snapshot.reservoirs().size(); k++) {
      initial[k] = snapshot.reservoirs().get(k).volumeInitialHm3();
    }
  }

  /** The bases along the path of middling inflows, from which every solve starts. */
  public List<WarmStart> typicalStarts() {
    List<WarmStart> starts = new ArrayList<>();
    double[][] inflows =
        scenarios.along(
            snapshot.studyStages().stream()
                .map(Stage::openings)
                .mapToInt(openings -> openings.dryToWet()[openings.count() / 2])
                .toArray());
    double[] state = initial;
    for (int t = 0; t < inflows.length; t++) {
      state =
          operate(t, WarmStart.COLD, state, inflows[t], OptionalInt.empty(), "middling inflows")
              .nextState();
      starts.add(stages.get(t).problem().warmStart());
    }
    return starts;
  }

  private ReferenceStage.Step operate(
      int t, WarmStart start, double[] state, double[] inflows, OptionalInt drawn, String place) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    try {
      return stages.get(t).operate(start, state, inflows, drawn);
    } catch (SolveException e) {
      throw e.at("Simulating stage " + (t + 1) + ", " + place, parts.describe(snapshot, state));
    }
  }

  /**
   * The scenarios from {@code first} up to {@code end}. Stages that one shares with the one before
   * are not solved again.
   */
  public List<Trajectory> simulate(List<WarmStart> starts, int first, int end) {
    List<Trajectory> trajectories = new ArrayList<>();
    List<ReferenceStage.Step> steps = new ArrayList<>();
    boolean onTree = scenarios.source() == InflowSource.OPENINGS;
    int[] previous = new int[0];
    for (int scenario = first; scenario < end; scenario++) {
      int[] path = scenarios.path(scenario);
      double[][] inflows = scenarios.inflowsM3s(scenario);
      int shared = Arrays.equals(path, previous) ? path.length : Arrays.mismatch(path, previous);
      steps.subList(shared, steps.size()).clear();
      for (int t = shared; t < path.length; t++) {
        steps.add(
            operate(
                t,
                starts.get(t),
                t == 0 ? initial : steps.get(t - 1).nextState(),
                inflows[t],
                withLuck ? OptionalInt.of(path[t]) : OptionalInt.empty(),
                onTree ? "opening " + (path[t] + 1) : "scenario " + (scenario + 1)));
      }
      List<Dispatch> dispatches = steps.stream().map(ReferenceStage.Step::dispatch).toList();
      double cost =
          IntStream.range(0, path.length)
              .mapToDouble(t -> snapshot.discount(t) * dispatches.get(t).cost())
              .sum();
      double luck =
          IntStream.range(0, path.length)
              .mapToDouble(t -> snapshot.discount(t) * dispatches.get(t).luck())
              .sum();
      trajectories.add(
          new Trajectory(scenario, scenarios.probability(path), cost, luck, dispatches));
      previous = onTree ? path : previous;
    }
    return trajectories;
  }

  @Override
  public void close() {
    stages.forEach(ReferenceStage::close);
  }
}
