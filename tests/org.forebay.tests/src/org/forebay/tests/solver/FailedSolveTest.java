package org.forebay.tests.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.SolveException;
import org.forebay.core.lp.Solvers;
import org.forebay.core.lp.Terms;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.model.check.InvalidInputException;
import org.forebay.solver.choice.Backend;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.study.Monitor;
import org.forebay.study.Outcome;
import org.forebay.study.Run;
import org.forebay.tests.support.Contributed;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated
class FailedSolveTest {
  @AfterEach
  void reset() {
    FailingSolver.FAILING.set(() -> false);
    FailingSolver.CALLS.clear();
  }

  private static ScaledLp smallLp(String... others) {
    List<Backend> backends =
        Stream.concat(
                Stream.of(new Backend("failing", new FailingSolver(), 99)),
                Stream.of(others).flatMap(id -> SolverChoice.of(id).backends().stream()))
            .toList();
    ScaledLp lp = new Solvers(new SolverChoice(backends, List.of())).newLp(1);
    lp.addRow(
        1,
        Terms.of(lp.addColumn(0, 5, 3, 1), 1).add(lp.addColumn(-ScaledLp.INFINITY, 0.5, 0, 1), 1),
        4);
    return lp;
  }

  @ParameterizedTest
  @CsvSource({
    "1, open solve restart solve",
    "2, open solve restart solve open solve",
    "9, open solve restart solve open solve"
  })
  void theLadderIsClimbedUntilASolveSucceeds(int failures, String calls) {
    var left = new AtomicInteger(failures);
    FailingSolver.FAILING.set(() -> left.getAndDecrement() > 0);
    try (ScaledLp lp = smallLp("highs")) {
      lp.solveFeasible();
      assertEquals(1.5, lp.objective(), 1e-9);
    }
    assertEquals(calls, String.join(" ", FailingSolver.CALLS));
  }

  @Test
  void theLastFailureCarriesTheProblem() {
    FailingSolver.FAILING.set(() -> true);
    try (ScaledLp lp = smallLp()) {
      assertEquals(
          "NAME STAGE|ROWS| N COST| G R0|COLUMNS| C0 COST 3.0| C0 R0 1.0| C1 COST 0.0| C1 R0"
              + " 1.0|RHS| RHS R0 1.0|RANGES| RANGE R0 3.0|BOUNDS| LO BOUND C0 0.0| UP BOUND C0"
              + " 5.0| MI BOUND C1| UP BOUND C1 0.5|ENDATA",
          assertThrows(SolveException.class, lp::solveFeasible)
              .mps()
              .lines()
              .skip(1)
              .collect(Collectors.joining("|")));
    }
  }

  @Test
  void aRunStopsWithItsPlaceAnMpsFileAndItsCheckpointAndOtherMethodsStand(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Settings settings = Engine.iterations(3, 6).withSolver("failing");
    try (var installed =
        new Contributed(
            "org.forebay.solver.solvers",
            "<solver id='failing' order='9999' class='" + FailingSolver.class.getName() + "'/>")) {
      Function<String, Run> run =
          folder -> new Run(Data.snapshot(Data.named("cascade")), settings, temp.resolve(folder));
      Outcome outcome =
          run.apply("broken")
              .monitor(
                  new Monitor() {
                    @Override
                    public void training(String method) {
                      FailingSolver.FAILING.set(() -> false);
                    }

                    @Override
                    public void iteration(String method, Iteration iteration) {
                      FailingSolver.FAILING.set(
                          () -> method.equals("hull") && iteration.number() == 3);
                    }
                  })
              .compare(List.of("hull", "constant"));
      assertTrue(
          outcome
              .failures()
              .get(0)
              .matches(
                  "The method hull failed. Training stage 1, opening \\d, from the state Upper"
                      + " [\\d.]+ hm³, Lower [\\d.]+ hm³: the solver failing"
                      + " .*failed-stage.mps\\."),
          outcome.failures().get(0));
      assertTrue(
          Files.readString(temp.resolve("broken/hull/failed-stage.mps"))
              .matches("(?s)\\* Training stage 1.*Upper.*ROWS.*ENDATA\n"));
      assertEquals(List.of("constant"), new Results(temp.resolve("broken")).methods());
      List<Integer> numbers = new ArrayList<>();
      run.apply("broken")
          .resume(true)
          .monitor(
              new Monitor() {
                @Override
                public void iteration(String method, Iteration iteration) {
                  numbers.add(iteration.number());
                }
              })
          .compare(List.of("hull", "constant"));
      assertEquals(List.of(4, 5, 6), numbers);
      assertFalse(Files.exists(temp.resolve("broken/hull/failed-stage.mps")));
      run.apply("whole").train("hull");
      assertEquals(
          -1,
          Files.mismatch(
              temp.resolve("whole/policy.json"), temp.resolve("broken/hull/policy.json")));
    }
  }

  @Test
  void aMethodsProgrammingErrorHasOneLineAndItsTraceInALog(@TempDir Path temp) throws IOException {
    try (var method =
        new Contributed(
            "org.forebay.core.methods",
            "<method id='buggy' class='" + BuggyMethod.class.getName() + "'/>")) {
      Shell shell =
          Shell.run("run", Data.named("textbook"), "--method buggy --out", temp)
              .expect(1, "a fault in the program, not in the case", "error.log");
      assertEquals(1, shell.errors().size());
    }
    assertTrue(
        Files.readString(temp.resolve("error.log"))
            .contains("at org.forebay.tests.solver.BuggyMethod.train"));
  }

  @ParameterizedTest
  @CsvSource({"1, 0, its solve was repeated", "1000000, 1, a fault in the solver"})
  void aSolversProgrammingErrorIsLoggedAndNotBlamedOnTheCase(
      int throwing, int status, String words, @TempDir Path temp) throws IOException {
    var left = new AtomicInteger(throwing);
    FailingSolver.FAILING.set(
        () -> {
          // Java may leave the trace out of an exception that it raises itself, so this one is
          // explicit.
          if (left.getAndDecrement() > 0) {
            throw new IndexOutOfBoundsException(7);
          }
          return false;
        });
    try (var solver =
        new Contributed(
            "org.forebay.solver.solvers",
            "<solver id='failing' order='9999' class='" + FailingSolver.class.getName() + "'/>")) {
      Shell shell =
          Shell.run("run", Data.named("textbook"), "--solver failing --out", temp)
              .expect(status, words, "error.log");
      assertFalse(shell.err().contains("the case's others"), shell.err());
    }
    assertTrue(
        Files.readString(temp.resolve("error.log"))
            .contains("at org.forebay.tests.solver.FailingSolver"));
  }
}
