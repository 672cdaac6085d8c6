package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.Settings;
import org.forebay.core.method.StopReason;
import org.forebay.core.method.StopRule;
import org.forebay.core.method.Training;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.forebay.tests.support.Tables;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrainingTest {
  @Test
  void aRemainingGapIsNotReportedAsConvergence(@TempDir Path temp) throws IOException {
    Results results =
        Shell.results("run", Data.named("commitment"), "--method lagrangian-fixed", temp);
    double gap = 1 - results.bound() / results.cost();
    assertTrue(gap > 0.01);
    assertEquals(gap, results.summary().required("gap").asDouble(), 1e-12);
    assertEquals("stall", results.summary().required("stop_reason").asText());
    assertTrue(
        results.summary().required("stop_message").asText().matches(".*A gap of .* remains\\."));
    assertTrue(
        results
            .text("report.html")
            .contains(String.format(Locale.ROOT, "leaves a gap of %.2f %%", 100 * gap)));
  }

  @Test
  void aWideIntervalEndsOnlyTheIntervalRule(@TempDir Path temp) throws IOException {
    Tables tables =
        Tables.oneLake()
            .replace("study", "stages,1", "stages,6")
            .replace("hydros", "1000,500", "1000,100")
            .with("thermals", "name,max_mw,cost_per_mwh;Gas,50,50;Oil,30,300");
    IntStream.rangeClosed(2, 6)
        .forEach(
            t ->
                tables
                    .append("demand", t + ",100")
                    .append("openings", t + ",dry,0;" + t + ",wet,200"));
    Snapshot snapshot = Data.snapshot(tables.write(temp));
    double optimum = TextbookMilp.tree(snapshot).solve("highs", 0).objective();
    Training early =
        Engine.train(
            snapshot,
            "constant",
            Settings.defaults().withForwardPaths(2).withStopRule(StopRule.INTERVAL));
    assertEquals(StopReason.INTERVAL, early.stopReason());
    assertTrue(early.lowerBound() < 0.99 * optimum);
    assertEquals(
        optimum,
        Engine.train(snapshot, "constant", Settings.defaults().withForwardPaths(2)).lowerBound(),
        1e-6 * optimum);
  }

  @Slow
  @ParameterizedTest
  @ValueSource(strings = {"hull", "energy"})
  void tenTimesTheDefaultTrainingGainsNothingNoticeable(String method, @TempDir Path temp)
      throws IOException {
    String common = "--scenarios 300 --method " + method;
    Results standard = Shell.results("run", Data.named("el-cajon"), common, temp);
    Results longer =
        Shell.results(
            "run",
            Data.named("el-cajon"),
            common
                + " --stop none --iterations "
                + 10 * standard.summary().required("iterations").asInt(),
            temp);
    assertTrue(
        standard.cost() <= 1.001 * longer.cost(), standard.cost() + " against " + longer.cost());
  }

  @Slow
  @ParameterizedTest
  @ValueSource(strings = {"simplex", "highs"})
  void fiveHundredIterationsFinishAtTheOptimum(String solver) {
    Training training =
        Engine.train(
            Data.snapshot(Data.named("network")),
            "hull",
            Engine.iterations(2, 500).withSolver(solver));
    List<Iteration> all = training.iterations();
    assertEquals(500, all.size());
    assertEquals(StopReason.ITERATION_LIMIT, training.stopReason());

    assertEquals(Data.expected("network", "optimum"), training.lowerBound(), 1);
    assertEquals(
        training.lowerBound(),
        Engine.firstStageValue(Data.snapshot(Data.named("network")), training.policy()),
        1);
  }

  /**
   * A training reports its highest bound so far, which cannot fall. So the first stage is solved
   * here with each policy's own cuts: if one that mattered were dropped, it would prove less.
   */
  @ParameterizedTest
  @ValueSource(strings = {"simplex", "highs"})
  void theBoundThatThePolicyProvesNeverFalls(String solver) {
    Snapshot snapshot = Data.snapshot(Data.named("network"));
    double rounding = 1e-7 * Data.expected("network", "optimum");
    double before = 0;
    for (int iterations : new int[] {1, 2, 3, 4, 5, 6, 8, 12, 20, 40}) {
      Training training =
          Engine.train(snapshot, "hull", Engine.iterations(2, iterations).withSolver(solver));
      double proven = Engine.firstStageValue(snapshot, training.policy());
      assertTrue(proven >= before - rounding, "it fell by iteration " + iterations);
      assertEquals(training.lowerBound(), proven, rounding, "at iteration " + iterations);
      before = proven;
    }
  }

  @Test
  void aTimeLimitStillLetsTheFirstIterationFinish() {
    Training training =
        Engine.train(
            Data.snapshot(Data.named("el-cajon")),
            "constant",
            Settings.defaults().withTimeLimitSeconds(1e-6));
    assertEquals(StopReason.TIME_LIMIT, training.stopReason());
    assertEquals(1, training.iterations().size());
  }

  @ParameterizedTest
  @CsvSource({"cascade, simplex", "commitment, simplex"})
  void anyThreadCountGivesTheSameBits(String name, String solver, @TempDir Path temp)
      throws IOException {
    String options =
        "--forward 3 --iterations 4 --scenarios 40 --set points=3 --solver "
            + solver
            + " --threads ";
    Results serial = Shell.results("compare", Data.named(name), options + 1, temp);
    for (int threads : new int[] {2, 4}) {
      Results parallel = Shell.results("compare", Data.named(name), options + threads, temp);
      for (String method : serial.methods(8)) {
        for (String file :
            List.of("policy.json", "simulation/hydros.csv", "simulation/costs.csv")) {
          assertTrue(
              serial.of(method).text(file).equals(parallel.of(method).text(file)),
              method + "/" + file);
        }
      }
    }
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"cascade, highs", "el-cajon, simplex", "brazil-4-short, simplex"})
  void anyThreadCountGivesTheSameBitsOnLargerCasesAndInHighs(
      String name, String solver, @TempDir Path temp) throws IOException {
    anyThreadCountGivesTheSameBits(name, solver, temp);
  }

  @Test
  void searchesThatAreCutShortAlsoGiveTheSameBitsOnAnyThreadCount() {
    Snapshot snapshot = Data.snapshot(Data.named("southeast"));
    List<Double> bounds =
        IntStream.of(1, 2, 4)
            .mapToObj(
                threads ->
                    Engine.train(snapshot, "rl3", Engine.iterations(2, 2).withThreads(threads))
                        .lowerBound())
            .toList();
    assertEquals(Collections.nCopies(3, bounds.get(0)), bounds);
  }

  @Test
  void energyReportsTheErrorOfItsTransferRelations() {
    Training training =
        Engine.train(Data.snapshot(Data.named("cascade")), "energy", Engine.iterations(1, 1));
    assertTrue(
        training
            .approximation()
            .notes()
            .get(0)
            .matches("The linear transfer relations err by at most \\d+\\.\\d\\d %.*"));
  }
}
