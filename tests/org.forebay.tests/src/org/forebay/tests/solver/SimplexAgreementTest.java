package org.forebay.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Solvers;
import org.forebay.core.lp.Terms;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.Row;
import org.forebay.solver.Solver;
import org.forebay.solver.choice.Backend;
import org.forebay.solver.choice.SolverChoice;
import org.junit.jupiter.api.Test;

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
