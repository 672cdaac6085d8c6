package org.forebay.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageVariants;
import org.forebay.core.stage.WarmStart;
import org.forebay.core.work.StageCache;

/** One thread's reference stages under a policy, and the scenarios that it follows through them. */
public final class ScenarioRunner implements AutoCloseable {
  private final Scenarios scenarios;
  private final Snapshot snapshot;
  private final ControlVariate.Use control;
  private final BooleanSupplier cancelled;
  private final StageCache<StageVariants<ReferenceStage>> stages;
  private final StateLayout layout;
  private final double[] initial;

  /**
   * What happens in one stage of a scenario. The draw is given where its control variate is wanted.
   */
  private record Event(double[] inflowsM3s, int condition, Optional<Draw> draw, String place) {}

  /** The opening that a scenario has in a stage, and the inflows of all that it could have had. */
  private record Draw(int opening, double[][] flowsM3s) {}

  ScenarioRunner(
      Scenarios scenarios,
      Policy policy,
      ReferenceTrajectories trajectories,
      ResultLayout results,
      Settings settings,
      Solvers solvers,
      ControlVariate.Use control,
      BooleanSupplier cancelled) {
    this.scenarios = scenarios;
    this.snapshot = scenarios.snapshot();
    this.control = control;
    this.cancelled = cancelled;
    var scales = new Scales(snapshot);
    stages =
        new StageCache<>(
            t ->
                StageVariants.of(
                    snapshot.stages().get(t),
                    stage ->
                        new ReferenceStage(
                            new StageDraft(snapshot, stage, scales, solvers),
                            policy,
                            trajectories.after(t),
                            settings.searchLimits(snapshot),
                            Optional.of(results)),
                    ReferenceStage::problem));
    layout = StateLayout.simulated(snapshot, policy);
    initial = layout.initial(snapshot);
  }

  /** The bases along the path of middling inflows, from which every solve starts. */
  public List<WarmStart> typicalStarts() {
    List<WarmStart> starts = new ArrayList<>();
    int[] path =
        snapshot.studyStages().stream()
            .map(Stage::openings)
            .mapToInt(openings -> openings.dryToWet()[openings.count() / 2])
            .toArray();
    double[][] inflows = scenarios.along(path);
    double[] state = initial;
    for (int t = 0; t < inflows.length; t++) {
      int condition = snapshot.stages().get(t).conditions().inOpening(path[t]);
      state =
          operate(
                  t,
                  WarmStart.COLD,
                  state,
                  new Event(inflows[t], condition, Optional.empty(), "middling inflows"))
              .state();
      starts.add(stages.get(t).under(condition).problem().warmStart());
    }
    return starts;
  }

  /** The decision depends on the arguments alone, so scenarios that share a past share it too. */
  private Dispatch operate(int t, WarmStart start, double[] state, Event event) {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
    try {
      StageVariants<ReferenceStage> problems = stages.get(t);
      problems.restart(start);
      double variate =
          event
              .draw()
              .map(
                  draw ->
                      ControlVariate.of(
                          problems,
                          snapshot.stages().get(t),
                          state,
                          draw.flowsM3s(),
                          draw.opening()))
              .orElse(0.0);
      return problems
          .under(event.condition())
          .operate(state, event.inflowsM3s(), event.condition(), variate);
    } catch (SolveException e) {
      throw e.at(
          "Simulating stage " + (t + 1) + ", " + event.place(), layout.describe(snapshot, state));
    }
  }

  /**
   * The scenarios from {@code first} up to {@code end}. Stages that one shares with the one before
   * are not solved again.
   */
  public List<Trajectory> simulate(List<WarmStart> starts, int first, int end) {
    List<Trajectory> trajectories = new ArrayList<>();
    List<Dispatch> steps = new ArrayList<>();
    boolean onTree = scenarios.isOnTree();
    int[] previous = new int[0];
    for (int scenario = first; scenario < end; scenario++) {
      int[] path = scenarios.path(scenario);
      double[][] inflows = scenarios.inflowsM3s(scenario);
      IntFunction<double[][]> alternatives = scenarios.alternatives(path);
      int shared = Arrays.equals(path, previous) ? path.length : Arrays.mismatch(path, previous);
      steps.subList(shared, steps.size()).clear();
      for (int t = shared; t < path.length; t++) {
        var event =
            new Event(
                inflows[t],
                scenarios.condition(scenario, t, path[t]),
                control == ControlVariate.Use.MEASURED
                    ? Optional.of(new Draw(path[t], alternatives.apply(t)))
                    : Optional.empty(),
                onTree ? "opening " + (path[t] + 1) : "scenario " + (scenario + 1));
        steps.add(operate(t, starts.get(t), t == 0 ? initial : steps.get(t - 1).state(), event));
      }
      trajectories.add(
          new Trajectory(
              scenario,
              scenarios.probability(path),
              discounted(steps, step -> step.cost() + step.endValue()),
              discounted(steps, Dispatch::control),
              List.copyOf(steps)));
      previous = onTree ? path : previous;
    }
    return trajectories;
  }

  private double discounted(List<Dispatch> steps, ToDoubleFunction<Dispatch> figure) {
    return IntStream.range(0, steps.size())
        .mapToDouble(t -> snapshot.discount(t) * figure.applyAsDouble(steps.get(t)))
        .sum();
  }

  @Override
  public void close() {
    stages.forEach(StageVariants::close);
  }
}
