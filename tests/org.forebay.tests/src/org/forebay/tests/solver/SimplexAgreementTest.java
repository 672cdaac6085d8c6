package org.forebay.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Solvers;
import org.forebay.core.lp.Terms;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Policy;
import org.forebay.core.simulation.ReferenceStage;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Scales;
import org.forebay.core.stage.SolveRequest;
import org.forebay.inflow.Openings;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.Row;
import org.forebay.solver.Solver;
import org.forebay.solver.choice.Backend;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimplexAgreementTest {
  @Test
  void agreesWithHighsOnDegenerateBadlyScaledAndInfeasibleProblems() {
    Set<LpStatus> seen = EnumSet.noneOf(LpStatus.class);
    Solver simplex = SolverContractTest.solver("simplex");
    Solver highs = SolverContractTest.solver("highs");
    for (int seed = 0; seed < 300; seed++) {
      var random = new Random(seed);
      LinearProblem problem =
          RandomLps.feasible(random, 10 + random.nextInt(60), 5 + random.nextInt(40));
      if (seed % 2 == 0) {
        scaleRows(random, problem);
      }
      try (Lp own = simplex.open(problem)) {
        for (int step = 0; step < 10; step++) {
          RandomLps.change(random, problem, own);
          int column = random.nextInt(problem.columnCount());
          problem.setColumnBounds(column, 1, 2);
          own.setColumnBounds(column, 1, 2);
          try (Lp peer = highs.open(problem)) {
            LpStatus status = peer.solve();
            seen.add(status);
            assertEquals(status, own.solve(), "seed " + seed);
            if (status == LpStatus.OPTIMAL) {
              assertEquals(peer.objective(), own.objective(), 1e-6, "seed " + seed);
            }
          }
        }
      }
    }
    assertEquals(EnumSet.of(LpStatus.OPTIMAL, LpStatus.INFEASIBLE), seen);
  }

  /** Its pivot rows are listed, and its bounds followed one by one, as in a deck's stages. */
  @Test
  void agreesWithHighsOnLargeSparseProblemsAsTheirBoundsMove() {
    for (int seed = 0; seed < 10; seed++) {
      var random = new Random(seed);
      var problem = new LinearProblem();
      for (int i = 0; i < 200; i++) {
        int first = problem.addColumn(0, 1 + random.nextInt(4), random.nextInt(3));
        problem.addColumn(0, 1 + random.nextInt(4), -random.nextInt(2));
        problem.addColumn(0, 50, 9);
        problem.addColumn(0, 50, 0);
        int[] columns =
            i == 0
                ? new int[] {0, 1, 2, 3}
                : new int[] {first, first + 1, first + 2, first + 3, 4 * random.nextInt(i)};
        problem.addRow(
            new Row(
                1, 1, columns, Arrays.copyOf(new double[] {1, 0.5, 1, -1, -1}, columns.length)));
      }
      try (Lp own = SolverContractTest.solver("simplex").open(problem)) {
        for (int step = 0; step < 20; step++) {
          for (int k = 0; k < 30; k++) {
            int row = random.nextInt(200);
            double side = random.nextInt(9) - 2;
            problem.setRowBounds(row, side, side);
            own.setRowBounds(row, side, side);
            problem.setColumnBounds(4 * row, 0, 1 + k % 4);
            own.setColumnBounds(4 * row, 0, 1 + k % 4);
          }
          try (Lp peer = SolverContractTest.solver("highs").open(problem)) {
            assertEquals(peer.solve(), own.solve());
            assertEquals(peer.objective(), own.objective(), 1e-6, "seed " + seed);
          }
        }
      }
    }
  }

  private static void scaleRows(Random random, LinearProblem problem) {
    for (int i = 0; i < problem.rowCount(); i++) {
      Row row = problem.row(i);
      double scale = Math.pow(10, random.nextInt(7) - 3);
      problem.setRowBounds(i, row.lower() * scale, row.upper() * scale);
      for (int k = 0; k < row.columns().length; k++) {
        problem.setCoefficient(i, row.columns()[k], row.values()[k] * scale);
      }
    }
  }

  @Test
  void recalledBasesGiveTheAnswersOfColdSolves() {
    var random = new Random(3);
    LinearProblem problem = RandomLps.feasible(random, 40, 15);
    try (Lp own = SolverContractTest.solver("simplex").open(problem)) {
      for (int step = 0; step < 300; step++) {
        own.recall(random.nextInt(3));
        int column = random.nextInt(40);
        problem.setColumnBounds(column, -random.nextInt(3), random.nextInt(4));
        own.setColumnBounds(column, problem.lower(column), problem.upper(column));
        if (step % 7 == 0) {
          problem.setCost(column, random.nextInt(9) - 4);
          own.setCost(column, problem.cost(column));
        }
        if (step % 10 == 0) {
          Row row = RandomLps.row(random, 40);
          problem.addRow(row);
          own.addRow(row);
        }
        if (step % 50 == 0) {
          RandomLps.change(random, problem, own);
        }
        try (Lp peer = SolverContractTest.solver("highs").open(problem)) {
          assertEquals(peer.solve(), own.solve());
          assertEquals(peer.objective(), own.objective(), 1e-6, "step " + step);
        }
        own.remember(random.nextInt(3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"el-cajon, 2000", "network, 1000", "brazil-4-short, 1000", "southeast, 150"})
  void agreesWithHighsOnStageProblems(String name, int count) {
    Snapshot snapshot = Data.snapshot(Data.named(name));
    Policy policy = Engine.train(snapshot, "hull", Engine.iterations(4, 5)).policy();
    Openings openings = snapshot.stages().get(1).openings();
    var random = new Random(1);
    try (ReferenceStage own =
            Engine.stage(snapshot, 1, policy, Settings.defaults().withSolver("simplex"));
        ReferenceStage peer =
            Engine.stage(snapshot, 1, policy, Settings.defaults().withSolver("highs"))) {
      for (int trial = 0; trial < count; trial++) {
        // Many reservoirs start exactly empty or full, where the LP is degenerate.
        double[] volumes =
            snapshot.reservoirs().stream()
                .mapToDouble(
                    plant ->
                        plant.volumeMinHm3()
                            + plant.usefulHm3()
                                * Math.max(0, Math.min(1, 1.6 * random.nextDouble() - 0.3)))
                .toArray();
        double[] inflows = openings.flowsM3s(random.nextInt(openings.count()));
        own.problem().load(volumes, inflows, Conditions.USUAL);
        peer.problem().load(volumes, inflows, Conditions.USUAL);
        double expected = peer.problem().solve(SolveRequest.RELAXATION).cost();
        assertEquals(
            expected,
            own.problem().solve(SolveRequest.RELAXATION).cost(),
            1e-7 * (expected + new Scales(snapshot).stageMoney()),
            "trial " + trial);
      }
    }
  }

  @Test
  void aFailedSolveGoesToTheNextSolver() {
    Solver real = SolverContractTest.solver("ojalgo");
    Solver failing = problem -> real.open(unbounded());
    var both =
        new Solvers(
            new SolverChoice(
                List.of(new Backend("failing", failing, 9), new Backend("real", real, 9)),
                List.of()));
    try (ScaledLp lp = both.newLp(1)) {
      int column = lp.addColumn(0, 10, 3, 1);
      lp.addRow(2, Terms.of(column, 1), 5);
      assertTrue(lp.solve());
      assertEquals(6, lp.objective(), 1e-9);
    }
    try (ScaledLp lp =
        new Solvers(new SolverChoice(List.of(new Backend("failing", failing, 9)), List.of()))
            .newLp(1)) {
      assertTrue(
          String.valueOf(assertThrows(SolveException.class, lp::solve).getMessage())
              .contains("the solver failing"));
    }
  }

  private static LinearProblem unbounded() {
    var problem = new LinearProblem();
    problem.addColumn(0, Double.POSITIVE_INFINITY, -1);
    problem.addRow(new Row(0, Double.POSITIVE_INFINITY, new int[] {0}, new double[] {1}));
    return problem;
  }
}
