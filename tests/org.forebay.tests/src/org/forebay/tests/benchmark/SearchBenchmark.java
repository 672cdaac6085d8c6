package org.forebay.tests.benchmark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Policy;
import org.forebay.core.search.SearchResult;
import org.forebay.core.simulation.ControlVariate;
import org.forebay.core.simulation.ReferenceStage;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.simulation.Simulator;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WarmStart;
import org.forebay.core.stage.WaterBalance;
import org.forebay.inflow.Openings;
import org.forebay.solver.MilpResult;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The stage search against the textbook MILP in HiGHS, on stage problems that a policy meets. */
class SearchBenchmark {
  private static final int REPEATS = 5;

  /**
   * HiGHS's own default gap for the small case, and the proof that the search gives for the large.
   */
  @ParameterizedTest
  @CsvSource({"el-cajon, 50, 4, 70, 1e-4", "southeast, 30, 6, 11, 1e-2"})
  void searchAgainstHighs(String name, int paths, int iterations, int count, double gap)
      throws IOException {
    Snapshot snapshot = Data.snapshot(Data.named(name));
    Policy policy =
        Engine.train(snapshot, "lagrangian-lp", Engine.iterations(paths, iterations)).policy();
    List<Trajectory> trajectories = new ArrayList<>();
    Settings settings = Settings.defaults().withScenarios(count).withThreads(1);
    Scenarios scenarios = Scenarios.of(snapshot, settings);
    new Simulator(scenarios, settings, ControlVariate.Use.LEFT_OUT, () -> false)
        .run(
            policy,
            Simulator.trajectories(snapshot, settings, policy, Solvers.none(), () -> false),
            new Solvers(SolverChoice.of("auto")),
            Optional.empty(),
            trajectories::add);
    double[] ratios = new double[count];
    double searchSeconds = 0;
    double milpSeconds = 0;
    double excess = 0;
    double open = 0;
    for (int k = 0; k < count; k++) {
      int t = 1 + k % (snapshot.stages().size() - 1);
      double[] volumes = trajectories.get(k).stages().get(t - 1).state();
      int opening = scenarios.path(k)[t];
      Timed search =
          search(
              snapshot,
              policy,
              t,
              trajectories.get((k + 1) % count).stages().get(t - 1).state(),
              volumes,
              opening);
      TextbookMilp milp = TextbookMilp.stage(snapshot, t, volumes, opening, policy);
      long start = System.nanoTime();
      MilpResult peer = milp.solve("highs", gap);
      double seconds = (System.nanoTime() - start) / 1e9;
      assertTrue(search.result().bound() <= peer.objective() * (1 + 1e-6) + 1);
      ratios[k] = seconds / search.seconds();
      milpSeconds += seconds;
      searchSeconds += search.seconds();
      excess += (search.result().cost() - peer.objective()) / Math.max(1, peer.objective()) / count;
      open += search.result().gap() / count;
    }
    var ledger =
        new Ledger(
            "search-" + name,
            "`" + name + "`",
            "HiGHS, mean",
            "Search, mean",
            "Times faster",
            "By problem",
            "Cost against HiGHS's",
            "Proven within");
    ledger.row(
        count + " problems",
        Ledger.format("%,.0f ms", 1e3 * milpSeconds / count),
        Ledger.format("%.3f ms", 1e3 * searchSeconds / count),
        Ledger.format("%,.0f", milpSeconds / searchSeconds),
        Ledger.spread("%,.0f", ratios),
        Ledger.format("%+.4f %%", 100 * excess),
        Ledger.format("%.2f %%", 100 * open));
    ledger.print();
  }

  private record Timed(SearchResult result, double seconds) {}

  /**
   * As in a simulation, each timed search restarts from the relaxation of another state and
   * opening.
   */
  private static Timed search(
      Snapshot snapshot,
      Policy policy,
      int t,
      double[] otherVolumes,
      double[] volumes,
      int opening) {
    Openings openings = snapshot.stages().get(t).openings();
    try (ReferenceStage stage = Engine.stage(snapshot, t, policy, Settings.defaults())) {
      Subproblem<WaterBalance> problem = stage.problem();
      problem.load(
          otherVolumes, openings.flowsM3s((opening + 1) % openings.count()), Conditions.USUAL);
      problem.solve(SolveRequest.RELAXATION);
      WarmStart warm = problem.warmStart();
      return Stream.generate(
              () -> {
                long start = System.nanoTime();
                problem.restart(warm);
                problem.load(volumes, openings.flowsM3s(opening), Conditions.USUAL);
                return new Timed(
                    problem.solve(SolveRequest.OPTIMUM), (System.nanoTime() - start) / 1e9);
              })
          .limit(REPEATS)
          .sorted(Comparator.comparingDouble(Timed::seconds))
          .toList()
          .get(REPEATS / 2);
    }
  }
}
