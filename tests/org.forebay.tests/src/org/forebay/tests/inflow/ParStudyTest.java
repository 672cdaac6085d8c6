package org.forebay.tests.inflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.InflowLag;
import org.forebay.core.policy.Policy;
import org.forebay.core.simulation.ReferenceStage;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.SolveRequest;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Optima;
import org.forebay.tests.support.Optimum;
import org.forebay.tests.support.RandomSystems;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Seeds;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParStudyTest {
  static IntStream convexSeeds() {
    return Seeds.upTo(12);
  }

  static IntStream nonConvexSeeds() {
    return Seeds.upTo(8);
  }

  @ParameterizedTest
  @MethodSource("convexSeeds")
  void aConvexCaseEqualsItsWholeTreeOptimum(int seed, @TempDir Path temp) throws IOException {
    Path source = RandomSystems.withPar(seed, 4, true).write(temp);
    Snapshot snapshot = Data.snapshot(source);
    assertFalse(InflowLag.all(snapshot).isEmpty());
    double optimum = TextbookMilp.tree(snapshot).solve("highs", 0).objective();
    Results results = Shell.results("compare", source, "", temp);
    for (String method : results.methods(7)) {
      assertEquals(optimum, results.of(method).bound(), 1e-6 * optimum, method);
      assertEquals(optimum, results.of(method).cost(), 1e-5 * optimum, method);
    }
  }

  @ParameterizedTest
  @MethodSource("nonConvexSeeds")
  void validBoundsStayBelowANonConvexOptimum(int seed, @TempDir Path temp) throws IOException {
    Path source = RandomSystems.withPar(seed, 3, false).write(temp);
    Optimum optimum = Optima.of(source, 1e-3);
    double relaxed = Shell.results("train", source, "--set cuts=lp", temp).bound();
    for (String budget : List.of("", "--node-limit 1 --mip-gap 0.2")) {
      Results results =
          Shell.results(
              "compare",
              source,
              "--methods lifted,rl1,rl2,rl3 --forward 12 --iterations 14 " + budget,
              temp);
      for (String method : results.methods(4)) {
        assertTrue(
            results.of(method).boundIsValid()
                && results.of(method).bound() <= optimum.most() * (1 + 1e-7),
            method);
        assertTrue(results.of(method).cost() >= optimum.least() * (1 - 1e-7), method);
      }
      assertTrue(!budget.isEmpty() || results.of("lifted").bound() >= relaxed * (1 - 1e-3));
    }
  }

  /** A cut is made after one past and then used after all others. */
  @ParameterizedTest
  @ValueSource(strings = {"lifted", "lagrangian-lp", "lagrangian-fixed", "lagrangian-subgradient"})
  void noCutExceedsTheLastStagesCostAfterAnyPast(String method, @TempDir Path temp)
      throws IOException {
    for (int seed = 0; seed < 4; seed++) {
      Snapshot snapshot = Data.snapshot(RandomSystems.withPar(seed, 4, false).write(temp));
      Policy policy = Engine.train(snapshot, method, Engine.iterations(12, 10)).policy();
      var random = new Random(seed);
      try (ReferenceStage last = Engine.stage(snapshot, 3, policy, Settings.defaults())) {
        for (int trial = 0; trial < 48; trial++) {
          double[] past =
              snapshot
                  .hydrology()
                  .process()
                  .orElseThrow()
                  .pasts(new int[] {trial & 1, trial >> 1 & 1, trial >> 2 & 1, 0})[3];
          double[] state =
              DoubleStream.concat(
                      snapshot.reservoirs().stream()
                          .mapToDouble(
                              plant ->
                                  plant.volumeMinHm3() + random.nextDouble() * plant.usefulHm3()),
                      DoubleStream.of(past))
                  .toArray();
          double cost = 0;
          for (int opening = 0; opening < 2; opening++) {
            last.problem()
                .load(
                    state,
                    policy.layout().inflowsM3s(snapshot, 3, opening, state),
                    Conditions.USUAL);
            cost += last.problem().solve(SolveRequest.OPTIMUM).cost() / 2;
          }
          assertTrue(
              policy.costsToGo().get(2).cuts().at(state) <= cost * (1 + 1e-6) + 1,
              "seed " + seed + ", trial " + trial);
        }
      }
    }
  }

  /** One run-of-river plant on a record with a mean of 5 and a deviation of 20. */
  private static Tables erratic() {
    Tables tables =
        Tables.oneLake()
            .without("openings")
            .with(
                "study",
                "key,value;stages,3;start,2021-03;deficit_cost,1000;inflow_model,par;par_max_order,1;openings,4")
            .append("demand", "2,100;3,100")
            .replace("hydros", "0,1000,500", "0,0,0")
            .with("history", "year,month,Lake");
    var random = new Random(3);
    double anomaly = 0;
    for (int t = 0; t < 12 * 60 + 2; t++) {
      anomaly = 0.6 * anomaly + 16 * random.nextGaussian();
      tables.append("history", (1961 + t / 12) + "," + (1 + t % 12) + "," + (5 + anomaly));
    }
    return tables;
  }

  @Test
  void negativeInflowFollowsOneRuleInTheBoundAndTheSimulationAndIsReported(@TempDir Path temp)
      throws IOException {
    Results results = Shell.results("run", erratic().write(temp), "", temp);
    assertEquals(results.cost(), results.bound(), 1e-7 * results.cost());
    List<CsvRow> rows = results.rows("simulation/hydros");
    assertTrue(rows.stream().anyMatch(row -> row.number("inflow_m3s") < 0));
    for (CsvRow row : rows) {
      assertEquals(
          Math.max(0, -row.number("inflow_m3s")) * 0.0036 * (row.whole("stage") == 2 ? 720 : 744),
          row.number("added_hm3"),
          1e-6);
    }
    assertEquals("added_water", results.rows("simulation/violations").get(0).text("kind"));
  }

  @Test
  void theInflowsBeforeTheStartMoveThoseAfterIt(@TempDir Path temp) throws IOException {
    ToDoubleFunction<Tables> first =
        tables -> {
          try {
            Snapshot snapshot = Data.snapshot(tables.write(temp));
            return IntStream.range(0, 4)
                .mapToDouble(
                    opening ->
                        snapshot
                            .hydrology()
                            .process()
                            .orElseThrow()
                            .series(new int[] {opening})[0][0])
                .average()
                .orElseThrow();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    Function<Integer, Tables> after =
        flow ->
            erratic()
                .replace("study", "2021-03", "2031-03")
                .append("study", "history_last_year,2020")
                .append("history", "2031,2," + flow);
    assertEquals(
        0.6,
        (first.applyAsDouble(after.apply(100)) - first.applyAsDouble(after.apply(0))) / 100,
        0.2);
    Shell.run("validate", erratic().replace("study", "2021-03", "2031-03").write(temp))
        .expect(0, "their means stand in");
  }

  @Test
  void otherInflowsAreSimulatedWithoutABound(@TempDir Path temp) throws IOException {
    Path source = erratic().write(temp);
    Results recorded = Shell.results("run", source, "--inflows history", temp);
    List<CsvRow> history = Data.csv(source.resolve("history.csv"));
    assertEquals(60, recorded.summary().requiredAt("/simulation/scenarios").asInt());
    assertEquals(
        history.get(12 + 3).number("Lake"),
        recorded.rows("simulation/hydros").get(4).number("inflow_m3s"),
        1e-8);
    Results synthetic = Shell.results("run", source, "--inflows synthetic --scenarios 200", temp);
    assertEquals(
        600,
        synthetic.rows("simulation/hydros").stream()
            .map(row -> row.text("inflow_m3s"))
            .distinct()
            .count());
    for (Results results : List.of(recorded, synthetic)) {
      assertFalse(results.boundIsValid());
      assertTrue(results.text("report.html").contains("does not apply to the"));
    }
    Shell.run("run", Data.named("textbook"), "--inflows synthetic --out", temp.resolve("x"))
        .expect(2, "inflow_model = par");
    Shell.run("run", Data.named("textbook"), "--inflows history --out", temp.resolve("x"))
        .expect(2, "recorded year");
  }

  @Test
  void gapsAreNamed(@TempDir Path temp) throws IOException {
    Shell.run(
            "run", erratic().append("history", "1960,12,").write(temp), "--out", temp.resolve("x"))
        .expect(0, "history.csv, row 724", "no inflow for Lake");
    Shell.run("validate", erratic().append("study", "history_last_year,1962").write(temp))
        .expect(2, "needs 3 years", "Lake", "2 of March");
  }

  @Test
  void aSavedPolicyAndAnyThreadCountGiveTheSameBits(@TempDir Path temp) throws IOException {
    Path source = RandomSystems.withPar(3, 4, false).write(temp);
    Results one = Shell.results("run", source, "--iterations 10 --threads 1", temp);
    Results three = Shell.results("train", source, "--iterations 10 --threads 3", temp);
    Shell.run("simulate", source, "--policy", three.folder(), "--out", three.folder()).expect(0);
    assertEquals(one.text("policy.json"), three.text("policy.json"));
    assertEquals(one.text("simulation/hydros.csv"), three.text("simulation/hydros.csv"));
  }
}
