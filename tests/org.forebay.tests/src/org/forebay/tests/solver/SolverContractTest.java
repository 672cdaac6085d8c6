package org.forebay.tests.solver;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.forebay.solver.Basis;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.MilpResult;
import org.forebay.solver.Row;
import org.forebay.solver.Solver;
import org.forebay.solver.choice.Backend;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.study.Installation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs on whatever is contributed to the solvers extension point. */
class SolverContractTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double CLOSE = 1e-7;

  static List<String> solvers() {
    return Installation.solvers().ids();
  }

  static Solver solver(String id) {
    return Installation.solvers().find(id).orElseThrow().create();
  }

  private static Row row(double lower, double upper, double... values) {
    return new Row(lower, upper, IntStream.range(0, values.length).toArray(), values);
  }

  /** Minimise -3x - 5y with x <= 4, 2y <= 12 and 3x + 2y <= 18. The optimum is -36 at (2, 6). */
  private static LinearProblem factory() {
    var problem = new LinearProblem();
    problem.addColumn(0, 4, -3);
    problem.addColumn(0, INFINITY, -5);
    problem.addRow(row(-INFINITY, 12, 0, 2));
    problem.addRow(row(-INFINITY, 18, 3, 2));
    return problem;
  }

  private static double optimum(Lp lp) {
    assertEquals(LpStatus.OPTIMAL, lp.solve());
    return lp.objective();
  }

  @Test
  void allThreeAreInstalledAndRunHere() {
    assertEquals(
        List.of("simplex", "highs", "ojalgo"),
        SolverChoice.of("auto").backends().stream().map(Backend::id).toList());
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void solvesByHandWithDuals(String id) {
    try (Lp lp = solver(id).open(factory())) {
      assertEquals(-36, optimum(lp), CLOSE);
      assertArrayEquals(
          new double[] {2, 6, -1.5, -1, 0},
          new double[] {lp.value(0), lp.value(1), lp.dual(0), lp.dual(1), lp.reducedCost(0)},
          CLOSE);
      lp.setColumnBounds(0, 1, 1);
      assertEquals(-33, optimum(lp), CLOSE);
      assertEquals(-3, lp.reducedCost(0), CLOSE);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void followsChangesOfCostsAndCoefficients(String id) {
    try (Lp lp = solver(id).open(factory())) {
      optimum(lp);
      lp.setCoefficient(1, 0, 6);
      assertEquals(-33, optimum(lp), CLOSE);
      lp.setCost(1, 1);
      assertEquals(-9, optimum(lp), CLOSE);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void tellsInfeasibleFromUnboundedAndRecovers(String id) {
    try (Lp lp = solver(id).open(factory())) {
      lp.addRow(row(9, INFINITY, 1, 1));
      assertEquals(LpStatus.INFEASIBLE, lp.solve());
      lp.removeRows(new int[] {0, 1});
      assertEquals(LpStatus.UNBOUNDED, lp.solve());
      lp.setColumnBounds(1, -INFINITY, 7);
      assertEquals(-47, optimum(lp), CLOSE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "ojalgo"})
  void solvesAnIntegerProgramme(String id) {
    LinearProblem problem = factory();
    problem.setRowBounds(1, -INFINITY, 17);
    problem.markInteger(0);
    problem.markInteger(1);
    MilpResult result = solver(id).solveMilp(problem, 1e-9);
    assertEquals(-33, result.objective(), 1e-6);
    assertEquals(-33, result.bound(), 1e-6);
    assertArrayEquals(new double[] {1, 6}, result.values(), 1e-6);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void dualsLieBetweenTheFiniteDifferences(String id) {
    for (int seed = 0; seed < 30; seed++) {
      LinearProblem problem = RandomLps.feasible(new Random(seed), 8, 5);
      try (Lp lp = solver(id).open(problem)) {
        double base = optimum(lp);
        double[] duals = IntStream.range(0, problem.rowCount()).mapToDouble(lp::dual).toArray();
        for (int i = 0; i < duals.length; i++) {
          for (double step : new double[] {1e-2, -1e-2, 0}) {
            lp.setRowBounds(i, problem.row(i).lower() + step, problem.row(i).upper() + step);
            if (lp.solve() == LpStatus.OPTIMAL) {
              assertTrue(lp.objective() >= base + duals[i] * step - 1e-6, "seed " + seed);
            }
          }
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void addingDroppingAndMoving200TimesEqualsColdSolves(String id) {
    var random = new Random(5);
    LinearProblem problem = RandomLps.feasible(random, 12, 6);
    try (Lp warm = solver(id).open(problem)) {
      for (int step = 0; step < 200; step++) {
        RandomLps.change(random, problem, warm);
        try (Lp cold = solver("highs").open(problem)) {
          assertEquals(optimum(cold), optimum(warm), 1e-6, "step " + step);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void aRestartForgetsWhatCameBefore(String id) {
    LinearProblem problem = RandomLps.feasible(new Random(9), 40, 20);
    try (Lp fresh = solver(id).open(problem);
        Lp used = solver(id).open(problem)) {
      used.setCost(3, 50);
      optimum(used);
      Basis basis = used.basis();
      used.setCost(3, problem.cost(3));
      optimum(used);
      fresh.restart(basis);
      used.restart(basis);
      assertEquals(optimum(fresh), optimum(used));
      assertArrayEquals(
          IntStream.range(0, 40).mapToDouble(fresh::value).toArray(),
          IntStream.range(0, 40).mapToDouble(used::value).toArray());
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void fourThreadsGiveTheSerialAnswers(String id) throws InterruptedException, ExecutionException {
    Solver solver = solver(id);
    Supplier<List<Double>> answers =
        () ->
            IntStream.range(0, 200)
                .mapToObj(
                    seed -> {
                      try (Lp lp = solver.open(RandomLps.feasible(new Random(seed), 10, 6))) {
                        return optimum(lp);
                      }
                    })
                .toList();
    List<Double> serial = answers.get();
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<List<Double>> result :
          threads.invokeAll(Collections.<Callable<List<Double>>>nCopies(4, answers::get))) {
        assertEquals(serial, result.get());
      }
    } finally {
      threads.shutdown();
    }
  }
}
