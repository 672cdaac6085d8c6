package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.method.Settings;
import org.forebay.core.policy.Policy;
import org.forebay.core.simulation.ReferenceStage;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.SolveRequest;
import org.forebay.tests.physics.Audit;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Optima;
import org.forebay.tests.support.Optimum;
import org.forebay.tests.support.RandomCascades;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Seeds;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The energy inequality tightens the relaxation, and never cuts off a true decision. */
class EnergyRowsTest {
  static IntStream seeds() {
    return Seeds.upTo(10);
  }

  private static double bound(Snapshot snapshot, String cuts, String rows) {
    return Engine.train(
            snapshot,
            "lifted",
            Engine.iterations(2, 16).withOption("cuts", cuts).withOption("energy-rows", rows))
        .lowerBound();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noBoundIsAboveTheOptimumOfALongCascade(int seed, @TempDir Path temp) throws IOException {
    Path source = RandomCascades.of(seed).write(temp);
    Snapshot snapshot = Data.snapshot(source);
    Optimum optimum = Optima.of(source, 1e-5);
    for (String cuts : List.of("lp", "strengthened")) {
      double bound = bound(snapshot, cuts, "all");
      assertTrue(
          bound <= optimum.most() * (1 + 1e-7) + 1,
          cuts + ": " + bound + " against " + optimum.most());
    }
    Results results =
        Shell.results(
            "run",
            source,
            "--set energy-rows=all --forward 4 --iterations 26 --node-limit 60",
            temp);
    assertTrue(results.bound() <= optimum.most() * (1 + 1e-7) + 1, "bound " + results.bound());
    assertTrue(results.cost() >= optimum.least() * (1 - 1e-7) - 1, "cost " + results.cost());
    Audit.check(source, results);
  }

  /** A policy with a bent feature brings the rows into the simulated stage. */
  @ParameterizedTest
  @MethodSource("seeds")
  void theRowsLeaveEachStagesOptimumAsItIs(int seed, @TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(RandomCascades.of(20 + seed).write(temp));
    Policy policy =
        Engine.train(snapshot, "lifted", Engine.iterations(2, 6).withOption("energy-rows", "all"))
            .policy();
    assertTrue(policy.features().size() > snapshot.reservoirs().size());
    var random = new Random(seed);
    for (int trial = 0; trial < 4; trial++) {
      double[] volumes =
          snapshot.reservoirs().stream()
              .mapToDouble(
                  plant ->
                      plant.volumeMinHm3()
                          + plant.usefulHm3()
                              * Math.max(0, Math.min(1, 1.4 * random.nextDouble() - 0.2)))
              .toArray();
      double optimum =
          TextbookMilp.stage(snapshot, 0, volumes, 0, policy).solve("highs", 1e-8).objective();
      try (ReferenceStage stage =
          Engine.stage(snapshot, 0, policy, Settings.defaults().withNodeLimit(5000))) {
        stage
            .problem()
            .load(volumes, snapshot.stages().get(0).openings().flowsM3s(0), Conditions.USUAL);
        assertEquals(
            optimum, stage.problem().solve(SolveRequest.OPTIMUM).cost(), 2e-6 * optimum + 2);
      }
    }
  }

  /**
   * A cut whose slopes missed a term of the rows would be right at its own state, and too high at
   * others.
   */
  @Test
  void noCutIsAboveTheTrueCostAtOtherStates(@TempDir Path temp) throws IOException {
    for (int seed = 0; seed < 6; seed++) {
      Snapshot snapshot = Data.snapshot(RandomCascades.of(seed).write(temp));
      Policy policy =
          Engine.train(
                  snapshot,
                  "lifted",
                  Engine.iterations(2, 16)
                      .withOption("cuts", "lp")
                      .withOption("energy-rows", "all"))
              .policy();
      var random = new Random(seed);
      try (ReferenceStage last = Engine.stage(snapshot, 1, policy, Settings.defaults())) {
        for (int trial = 0; trial < 60; trial++) {
          double[] byPlant =
              snapshot.hydros().stream()
                  .mapToDouble(
                      plant ->
                          plant.volumeMinHm3()
                              + plant.usefulHm3() * Math.pow(random.nextDouble(), 2))
                  .toArray();
          double cost = 0;
          for (int opening = 0; opening < 2; opening++) {
            last.problem()
                .load(
                    snapshot.reservoirs().stream()
                        .mapToDouble(plant -> byPlant[plant.index()])
                        .toArray(),
                    snapshot.stages().get(1).openings().flowsM3s(opening),
                    Conditions.USUAL);
            cost += last.problem().solve(SolveRequest.OPTIMUM).cost() / 2;
          }
          double cut =
              policy
                  .costsToGo()
                  .get(0)
                  .cuts()
                  .at(
                      policy.features().stream()
                          .mapToDouble(feature -> feature.shape().at(byPlant[feature.hydro()]))
                          .toArray());
          assertTrue(
              cut <= cost * (1 + 1e-7) + 1, "seed " + seed + ": " + cut + " against " + cost);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"el-cajon, optimum_at_most", "cascade, optimum"})
  void theRowsCloseAQuarterOfTheRelaxationsGapOrMore(String name, String key) {
    Snapshot snapshot = Data.snapshot(Data.named(name));
    double[] bounds =
        Stream.of("none", "all")
            .mapToDouble(
                rows ->
                    Engine.train(
                            snapshot,
                            "lifted",
                            Engine.iterations(4, 40)
                                .withOption("cuts", "lp")
                                .withOption("energy-rows", rows))
                        .lowerBound())
            .toArray();
    double optimum = Data.expected(name, key);
    assertTrue(
        bounds[1] <= optimum && bounds[1] - bounds[0] > (optimum - bounds[0]) / 4,
        Arrays.toString(bounds) + " against " + optimum);
  }

  @Test
  void aPolicyWithStoredHeadsIsSavedWholeAndClosesAnotherStudy(@TempDir Path temp)
      throws IOException {
    Path source = Data.named("cascade");
    Results results =
        Shell.results("run", source, "--set energy-rows=all --set cuts=lp --iterations 10", temp);
    assertEquals(3, Data.json(results.folder().resolve("policy.json")).required("format").asInt());
    assertEquals(
        results.cost(),
        Shell.results("simulate", source, "--policy " + results.folder(), temp).cost());
    Results closed = new Results(temp.resolve("closed"));
    Shell.run(
            "run",
            source,
            "--stages 2 --iterations 10 --end-policy",
            results.folder(),
            "--out",
            closed.folder())
        .expect(0, "taken as straight lines");
    assertEquals(results.cost(), closed.cost(), 0.1 * results.cost());
  }
}
