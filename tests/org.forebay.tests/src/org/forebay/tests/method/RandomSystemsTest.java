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
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.SolveRequest;
import org.forebay.tests.physics.Audit;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Optima;
import org.forebay.tests.support.Optimum;
import org.forebay.tests.support.RandomSystems;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Seeds;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomSystemsTest {
  static IntStream seeds() {
    return Seeds.upTo(12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void atConstantHeadAllMethodsFindTheOptimum(int seed, @TempDir Path temp) throws IOException {
    Path source = RandomSystems.of(seed, 3, true).write(temp);
    double optimum = TextbookMilp.tree(Data.snapshot(source)).solve("highs", 0).objective();
    Results results =
        Shell.results("compare", source, "--methods constant,hull,energy,lagrangian-fixed", temp);
    for (String method : results.methods(4)) {
      assertEquals(optimum, results.of(method).bound(), 1e-6 * optimum, method);
      assertEquals(optimum, results.of(method).cost(), 1e-5 * optimum, method);
      Audit.check(source, results.of(method));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void validBoundsAndAllPoliciesEncloseTheOptimum(int seed, @TempDir Path temp) throws IOException {
    Path source = RandomSystems.of(seed, 2, false).write(temp);
    Optimum optimum = Optima.of(source, 1e-5);
    for (String options :
        List.of("--iterations 8", "--iterations 8 --node-limit 1 --mip-gap 0.2")) {
      Results results = Shell.results("compare", source, options + " --set points=4", temp);
      for (String method : results.methodsWithValidBounds()) {
        assertTrue(results.of(method).bound() <= optimum.most() * (1 + 1e-7), method);
      }
      for (String method : results.methods(8)) {
        assertTrue(results.of(method).cost() >= optimum.least() * (1 - 1e-7), method);
        Audit.check(source, results.of(method));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void liftedEnclosesTheOptimumUnderAnyBudget(int seed, @TempDir Path temp) throws IOException {
    Path source =
        (seed % 3 == 0
                ? RandomSystems.of(200 + seed, 2, false)
                : RandomSystems.withStartUps(seed, seed % 3 + 1))
            .write(temp);
    Optimum optimum = Optima.of(source, 1e-4);
    for (String budget :
        List.of("", "--node-limit 1 --mip-gap 0.2", "--node-limit 3 --set slope-steps=2")) {
      Results results =
          Shell.results(
              "compare",
              source,
              "--methods lifted,rl1 --forward 12 --iterations 22 " + budget,
              temp);
      for (String method : results.methods(2)) {
        assertTrue(results.of(method).bound() <= optimum.most() * (1 + 1e-7), method);
        assertTrue(results.of(method).cost() >= optimum.least() * (1 - 1e-7), method);
      }
      Audit.check(source, results.of("lifted"));
      if (budget.isEmpty()) {
        assertEquals(optimum.most(), results.of("lifted").bound(), 0.01 * optimum.most());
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
          stage
              .problem()
              .load(
                  volumes, snapshot.stages().get(t).openings().flowsM3s(opening), Conditions.USUAL);
          SearchResult result = stage.problem().solve(SolveRequest.OPTIMUM);
          assertTrue(
              result.bound() <= optimum + close && result.cost() >= optimum - close,
              result + " against " + optimum);
          if (settings.searchLimits(snapshot).nodes() > 1) {
            assertEquals(optimum, result.cost(), close);
            assertEquals(optimum, stage.problem().solve(SolveRequest.BOUND).bound(), close);
          }
        }
      }
    }
  }
}
