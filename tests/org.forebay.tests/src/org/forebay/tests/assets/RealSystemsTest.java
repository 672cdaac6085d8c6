package org.forebay.tests.assets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.tests.physics.Audit;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Optima;
import org.forebay.tests.support.Optimum;
import org.forebay.tests.support.RandomAssets;
import org.forebay.tests.support.RandomSystems;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Seeds;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole cases with assets, against optima that were found without the stage problem. */
class RealSystemsTest {
  static IntStream convexSeeds() {
    return Seeds.upTo(8);
  }

  static IntStream nonConvexSeeds() {
    return Seeds.upTo(10);
  }

  private static void assertNear(double expected, double actual, double share, String what) {
    assertEquals(expected, actual, share * Math.abs(expected), what);
  }

  @ParameterizedTest
  @CsvSource({
    "simplex, 'constant,hull,energy,rl1,rl2,rl3,lifted'",
    "highs, 'constant,lifted'",
    "ojalgo, 'constant,lifted'"
  })
  void thePortfolioIsSolvedOnEverySolver(String solver, String methods, @TempDir Path temp)
      throws IOException {
    Results all =
        Shell.results(
            "compare",
            Data.named("portfolio"),
            "--forward 3 --iterations 40 --methods " + methods + " --solver " + solver,
            temp);
    for (String method : all.methods(methods.split(",").length)) {
      assertNear(Data.expected("portfolio", "optimum"), all.of(method).bound(), 1e-5, method);
      assertNear(Data.expected("portfolio", "optimum"), all.of(method).cost(), 1e-5, method);
      Audit.check(Data.named("portfolio"), all.of(method));
    }
    for (String title :
        List.of("Waterways", "Renewables", "Batteries", "Contracts", "Constraints")) {
      assertTrue(all.text("report.html").contains("<h2>" + title + "</h2>"), title);
    }
  }

  @Test
  void aProducersNegativeCostIsEnclosed(@TempDir Path temp) throws IOException {
    Path out = temp.resolve("out");
    Shell shell =
        Shell.run("run", Data.named("producer"), "--forward 8 --iterations 60 --out", out)
            .expect(0);
    var results = new Results(out);
    double optimum = Data.expected("producer", "optimum");
    assertTrue(
        results.bound() <= optimum + 10 && optimum - 10 <= results.cost(),
        results.bound() + " to " + results.cost());
    assertNear(results.cost(), results.bound(), 0.005, "the gap");
    assertEquals(
        (results.cost() - results.bound()) / -results.cost(),
        results.summary().required("gap").asDouble(),
        1e-12);
    assertTrue(shell.out().contains("which is a net income"), shell.out());
    Audit.check(Data.named("producer"), results);
    assertNear(
        Data.expected("producer", "relaxed"),
        Shell.results("train", Data.named("producer"), "--set cuts=lp --node-limit 1", temp)
            .bound(),
        0.002,
        "the relaxation");
  }

  @Slow
  @Test
  void newZealandHasItsPublishedBound(@TempDir Path temp) throws IOException {
    assertNear(
        Data.expected("new-zealand-check", "optimum"),
        Shell.results(
                "train",
                Data.named("new-zealand-check"),
                "--forward 1 --iterations 80 --threads 1",
                temp)
            .bound(),
        1e-5,
        "the bound");
  }

  @ParameterizedTest
  @MethodSource("convexSeeds")
  void onConvexRandomSystemsEveryKindOfCutFindsTheOptimum(int seed, @TempDir Path temp)
      throws IOException {
    Path source = RandomAssets.of(seed, 3, true).write(temp);
    double optimum = TextbookMilp.tree(Data.snapshot(source)).solve("highs", 0).objective();
    Results all = Shell.results("compare", source, "--methods constant,energy,lifted", temp);
    for (String method : all.methods(3)) {
      assertEquals(optimum, all.of(method).bound(), 1e-5 * Math.abs(optimum) + 100, method);
      assertEquals(optimum, all.of(method).cost(), 1e-5 * Math.abs(optimum) + 100, method);
      Audit.check(source, all.of(method));
    }
  }

  @ParameterizedTest
  @MethodSource("nonConvexSeeds")
  void validBoundsAndPoliciesEncloseTheOptimumOfRandomSystems(int seed, @TempDir Path temp)
      throws IOException {
    Path source = RandomAssets.of(seed, 2, false).write(temp);
    Optimum tree = Optima.of(source, 1e-3);
    Results all = Shell.results("compare", source, "--iterations 8 --set points=3", temp);
    for (String method : all.methodsWithValidBounds()) {
      assertTrue(all.of(method).bound() <= tree.most() + 10, method);
    }
    for (String method : all.methods(8)) {
      assertTrue(all.of(method).cost() >= tree.least() - 10, method);
      Audit.check(source, all.of(method));
    }
  }

  /**
   * The gap is what may be left on the non-convex system after 20 iterations. For seeds 1 and 2,
   * the straight cuts of rl1 leave about a fifth.
   */
  @ParameterizedTest
  @CsvSource({"0, 0.1", "1, 0.25", "2, 0.25", "3, 0.1"})
  void pastInflowsThatAConstraintReadsKeepTheCutsValid(int seed, double gap, @TempDir Path temp)
      throws IOException {
    for (boolean convex : List.of(true, false)) {
      Path source =
          RandomSystems.withPar(seed, convex ? 3 : 2, convex)
              .with(
                  "constraints",
                  "name,per,min,penalty,formula;Pass,stage,0,40000,hydros[H0].outflow_m3s - 1.6 * hydros[H0].inflow_m3s")
              .with("contracts", "name,area,direction,max_mw,price_per_mwh;Sell,A,sell,80,30")
              .with(
                  "changes",
                  "table,name,field,from_stage,year,value;contracts,Sell,price_per_mwh,1,1990,200;contracts,Sell,max_mw,2,1991,10")
              .write(temp);
      Optimum tree = Optima.of(source, convex ? 0 : 1e-3);
      Results all = Shell.results("compare", source, "--methods rl1,lifted --iterations 20", temp);
      for (String method : all.methods(2)) {
        assertTrue(
            all.of(method).bound() <= tree.most() + 10
                && all.of(method).cost() >= tree.least() - 10,
            method);

        assertNear(tree.most(), all.of(method).bound(), convex ? 1e-5 : gap, method);
      }
    }
  }

  @Test
  void threadsAndCheckpointsChangeNoBit(@TempDir Path temp) throws IOException {
    Path source = RandomAssets.of(1, 3, false).write(temp);
    Results whole = Shell.results("run", source, "--iterations 8 --scenarios 30 --threads 1", temp);
    Results resumed = Shell.results("train", source, "--iterations 3 --threads 2", temp);
    Shell.run(
            "run",
            source,
            "--iterations 8 --scenarios 30 --threads 3 --resume --out",
            resumed.folder())
        .expect(0);
    for (String file :
        List.of("policy.json", "simulation/costs.csv", "simulation/constraints.csv")) {
      assertEquals(whole.text(file), resumed.text(file), file);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"copy", "copy.xlsx", "copy.forebay"})
  void everyFormatHoldsEveryTable(String name, @TempDir Path temp) throws IOException {
    for (Path source :
        List.of(
            Data.named("portfolio"),
            Data.named("periodic"),
            RandomAssets.of(1, 3, false).write(temp))) {
      Shell.run("convert", source, temp.resolve(name), "--overwrite").expect(0);
      assertEquals(
          Fingerprint.of(Data.snapshot(source)),
          Fingerprint.of(Data.snapshot(temp.resolve(name))),
          source::toString);
    }
  }

  @Test
  void aCaseAndAPolicyOfFormat3StillCostWhatTheyDid(@TempDir Path temp) throws IOException {
    Path samples = Data.root().resolve("tests/org.forebay.tests/samples");
    Results results =
        Shell.results(
            "simulate",
            samples.resolve("portfolio-format-3.forebay"),
            "--policy " + samples.resolve("portfolio-policy-format-3"),
            temp);
    assertNear(Data.expected("portfolio", "optimum"), results.cost(), 1e-5, "the cost");
    assertTrue(results.boundIsValid());
  }
}
