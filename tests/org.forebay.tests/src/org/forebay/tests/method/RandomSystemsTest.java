package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Policy;
import org.forebay.core.search.SearchResult;
import org.forebay.core.simulation.ReferenceStage;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.solver.MilpResult;
import org.forebay.tests.physics.Audit;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.RandomSystems;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RandomSystemsTest {
  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  /**
   * The least and the most that a non-convex tree's optimum can be are listed with its seed,
   * because HiGHS takes minutes to find them all. With {@code -Dforebay.trees=true} it finds them
   * again.
   */
  private static void confirm(Path source, double gap, double least, double most) {
    if (Boolean.getBoolean("forebay.trees")) {
      MilpResult found = TextbookMilp.tree(Data.snapshot(source)).solve("highs", gap);
      assertEquals(found.bound(), least, gap * most);
      assertEquals(found.objective(), most, gap * most);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void atConstantHeadAllMethodsFindTheOptimum(int seed, @TempDir Path temp) throws IOException {
    Path source = RandomSystems.of(seed, 3, true).write(temp);
    double optimum = TextbookMilp.tree(Data.snapshot(source)).solve("highs", 0).objective();
    Results results =
        Shell.results("compare", source, "--methods constant,hull,energy,lagrangian-fixed", temp);
    for (String method : results.methods()) {
      assertEquals(optimum, results.of(method).bound(), 1e-6 * optimum, method);
      assertEquals(optimum, results.of(method).cost(), 1e-5 * optimum, method);
      Audit.check(source, results.of(method));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 9209001.55, 9209001.55",
    "1, 16572913.74, 16572913.74",
    "2, 8299898.46, 8299898.46",
    "3, 17753386.52, 17753386.52",
    "4, 143673097.75, 143674360.94",
    "5, 39393287.05, 39393536.49",
    "6, 31429748.28, 31429748.28",
    "7, 19174385.31, 19174576.03",
    "8, 25430416.94, 25430653.88",
    "9, 9204110.64, 9204110.64",
    "10, 28300935.05, 28300935.05",
    "11, 13496403.00, 13496403.00"
  })
  void validBoundsAndAllPoliciesEncloseTheOptimum(
      int seed, double least, double most, @TempDir Path temp) throws IOException {
    Path source = RandomSystems.of(seed, 2, false).write(temp);
    confirm(source, 1e-5, least, most);
    for (String options :
        List.of("--iterations 8", "--iterations 8 --node-limit 1 --mip-gap 0.2")) {
      Results results = Shell.results("compare", source, options + " --set points=4", temp);
      for (String method : results.methods()) {
        assertTrue(
            !results.of(method).boundIsValid() || results.of(method).bound() <= most * (1 + 1e-7),
            method);
        assertTrue(results.of(method).cost() >= least * (1 - 1e-7), method);
        Audit.check(source, results.of(method));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0, 12914919.16, 12914919.16",
    "1, 7098038.15, 7098038.15",
    "2, 7810744.47, 7810744.47",
    "3, 8409480.45, 8409480.45",
    "4, 152927426.07, 152937153.13",
    "5, 36278112.11, 36280124.88",
    "6, 36013570.99, 36013570.99",
    "7, 20725369.10, 20725369.10",
    "8, 11774887.94, 11775993.42",
    "9, 10114349.65, 10115166.60",
    "10, 60918568.02, 60919264.52",
    "11, 26831596.26, 26832707.47"
  })
  void liftedEnclosesTheOptimumUnderAnyBudget(
      int seed, double least, double most, @TempDir Path temp) throws IOException {
    Path source =
        (seed % 3 == 0
                ? RandomSystems.of(200 + seed, 2, false)
                : RandomSystems.withStartUps(seed, seed % 3 + 1))
            .write(temp);
    confirm(source, 1e-4, least, most);
    for (String budget :
        List.of("", "--node-limit 1 --mip-gap 0.2", "--node-limit 3 --set slope-steps=2")) {
      Results results =
          Shell.results(
              "compare",
              source,
              "--methods lifted,rl1 --forward 12 --iterations 22 " + budget,
              temp);
      for (String method : results.methods()) {
        assertTrue(results.of(method).bound() <= most * (1 + 1e-7), method);
        assertTrue(results.of(method).cost() >= least * (1 - 1e-7), method);
      }
      Audit.check(source, results.of("lifted"));
      if (budget.isEmpty()) {
        assertEquals(most, results.of("lifted").bound(), 0.01 * most);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theStageSearchAgreesWithTheMilpOfHighs(int seed, @TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(RandomSystems.of(100 + seed, 3, false).write(temp));
    // The cuts of energy bend, which the search must branch on too.
    Policy policy =
        Engine.train(snapshot, seed % 2 == 0 ? "energy" : "hull", Engine.iterations(4, 4)).policy();
    var random = new Random(seed);
    for (int trial = 0; trial < 6; trial++) {
      int t = trial % 3;
      int opening = random.nextInt(2);
      double[] volumes =
          snapshot.reservoirs().stream()
              .mapToDouble(plant -> plant.volumeMinHm3() + random.nextDouble() * plant.usefulHm3())
              .toArray();
      double optimum =
          TextbookMilp.stage(snapshot, t, volumes, opening, policy)
              .solve("highs", 1e-8)
              .objective();
      double close = 1e-6 * optimum + 1;
      for (Settings settings :
          List.of(
              Settings.defaults(),
              Settings.defaults().withSolver("highs"),
              Settings.defaults().withNodeLimit(1))) {
        try (ReferenceStage stage = Engine.stage(snapshot, t, policy, settings)) {
          stage.problem().load(volumes, snapshot.stages().get(t).openings().flowsM3s(opening));
          SearchResult result = stage.problem().solve();
          assertTrue(
              result.bound() <= optimum + close && result.cost() >= optimum - close,
              result + " against " + optimum);
          if (settings.searchLimits(snapshot).nodes() > 1) {
            assertEquals(optimum, result.cost(), close);
            assertEquals(optimum, stage.problem().provenBound(), close);
          }
        }
      }
    }
  }
}
