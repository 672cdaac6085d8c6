package org.forebay.tests.support;

import java.util.Map;
import java.util.stream.Collectors;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Method;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopRule;
import org.forebay.core.method.Training;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.simulation.ReferenceStage;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.StageDraft;
import org.forebay.extension.Option;
import org.forebay.inflow.Openings;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.study.Installation;

/** Trains and builds stage problems without writing results. */
public final class Engine {
  private Engine() {}

  public static TrainingContext context(Snapshot snapshot, String method, Settings settings) {
    Map<String, String> options =
        Installation.methods().find(method).orElseThrow().options().stream()
            .collect(Collectors.toMap(Option::key, Option::defaultValue));
    options.putAll(settings.options());
    return new TrainingContext(
        snapshot,
        settings,
        new Solvers(SolverChoice.of(settings.solver())),
        options,
        iteration -> {},
        () -> false);
  }

  public static Method method(String id) {
    return Installation.methods().find(id).orElseThrow().create();
  }

  public static Training train(Snapshot snapshot, String method, Settings settings) {
    return method(method).train(context(snapshot, method, settings));
  }

  /** A fixed amount of training. */
  public static Settings iterations(int paths, int iterations) {
    return Settings.defaults()
        .withForwardPaths(paths)
        .withIterations(iterations)
        .withStopRule(StopRule.NONE);
  }

  /** The expected value of a policy's first stage with its cuts: the bound that it proves. */
  public static double firstStageValue(Snapshot snapshot, Policy policy) {
    Openings openings = snapshot.stages().get(0).openings();
    StateLayout layout = StateLayout.simulated(snapshot, policy);
    double[] state = layout.initial(snapshot);
    double value = 0;
    try (ReferenceStage first = stage(snapshot, 0, policy, Settings.defaults())) {
      for (int opening = 0; opening < openings.count(); opening++) {
        first
            .problem()
            .load(state, layout.inflowsM3s(snapshot, 0, opening, state), Conditions.USUAL);
        value += openings.probability(opening) * first.problem().solve(SolveRequest.OPTIMUM).cost();
      }
    }
    return value;
  }

  public static ReferenceStage stage(Snapshot snapshot, int t, Policy policy, Settings settings) {
    return new ReferenceStage(
        new StageDraft(
            snapshot,
            snapshot.stages().get(t),
            new Scales(snapshot),
            new Solvers(SolverChoice.of(settings.solver()))),
        policy,
        settings.searchLimits(snapshot));
  }
}
