package org.forebay.tests.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.policy.Cuts;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.check.InvalidInputException;
import org.forebay.store.PolicyFile;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CertifiedTest {
  private static double controlled(Results results, String key) {
    return results.summary().requiredAt("/simulation/controlled_" + key).asDouble();
  }

  @ParameterizedTest
  @CsvSource({"cascade, 0.0025, 0.001, auto", "commitment, 0.01, 0.005, auto"})
  void liftedClosesTheGapOfASmallTree(
      String name, double below, double above, String solver, @TempDir Path temp)
      throws IOException {
    Results results =
        Shell.results(
            "run",
            Data.named(name),
            "--method lifted --forward 8 --iterations 60 --solver " + solver,
            temp);
    double optimum = Data.expected(name, "optimum");
    assertTrue(
        results.bound() <= optimum * (1 + 1e-7) && results.bound() >= optimum * (1 - below),
        "bound " + results.bound());
    assertTrue(
        results.cost() >= optimum * (1 - 1e-7) && results.cost() <= optimum * (1 + above),
        "cost " + results.cost());
    assertEquals(
        results.cost(),
        Shell.results(
                "simulate",
                Data.named(name),
                "--solver " + solver + " --policy " + results.folder(),
                temp)
            .cost());
  }

  @Slow
  @Test
  void liftedClosesTheGapInHighs(@TempDir Path temp) throws IOException {
    liftedClosesTheGapOfASmallTree("cascade", 0.0025, 0.001, "highs", temp);
  }

  @Slow
  @Test
  void elCajonIsCertifiedByDefault(@TempDir Path temp) throws IOException {
    Results results =
        Shell.results(
            "compare", Data.named("el-cajon"), "--methods lifted,sdp --scenarios 300", temp);
    double feasible = Data.expected("el-cajon", "optimum_at_most");
    Results lifted = results.of("lifted");
    assertEquals("true", lifted.summary().required("converged").toString());
    assertTrue(
        lifted.bound() <= feasible && lifted.bound() >= 0.999 * feasible,
        "bound " + lifted.bound());
    assertEquals(
        Data.expected("el-cajon", "optimum_estimate"), results.of("sdp").bound(), 0.002 * feasible);
    assertTrue(
        controlled(lifted, "standard_error")
            < lifted.summary().requiredAt("/simulation/standard_error").asDouble() / 10);
    for (CsvRow row : results.rows("comparison")) {
      double limit = row.number("controlled_cost") + 1.65 * row.number("controlled_standard_error");
      assertEquals(1 - lifted.bound() / limit, row.number("certified_gap"), 1e-6);
      assertTrue(row.number("certified_gap") < 0.003);
    }
    assertTrue(results.text("report.html").contains("<h2>Future cost</h2>"));
  }

  @Test
  void eachFamilyOfCutsIsTighterThanTheOneBefore() {
    Snapshot snapshot = Data.snapshot(Data.named("cascade"));
    double[] bounds =
        Stream.of("lp", "strengthened", "straight", "bent")
            .mapToDouble(
                cuts ->
                    Engine.train(
                            snapshot, "lifted", Engine.iterations(8, 30).withOption("cuts", cuts))
                        .lowerBound())
            .toArray();
    assertTrue(bounds[0] >= Data.expected("cascade", "relaxation"));
    assertTrue(
        IntStream.range(1, 4).allMatch(k -> bounds[k] > 1.002 * bounds[k - 1]),
        Arrays.toString(bounds));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--node-limit 1 --mip-gap 0.2"})
  void noBentCutExceedsTheTrueCost(String budget, @TempDir Path temp)
      throws IOException, InvalidInputException {
    Path source =
        Tables.toy()
            .replace("study", "stages,1", "stages,2")
            .append("demand", "2,100")
            .append("openings", "2,1,0")
            .replace("demand", "1,100", "1,30")
            .replace("hydros", "0.18", "0.25")
            .write(temp);
    Results results =
        Shell.results(
            "train",
            source,
            "--method lifted --forward 24 --stop none --iterations 15 " + budget,
            temp);
    Cuts cuts =
        PolicyFile.read(results.folder().resolve("policy.json"), Data.snapshot(source))
            .policy()
            .costsToGo()
            .get(0)
            .cuts();
    assertTrue(cuts.size() > 0);
    for (int mwh = 0; mwh <= 100; mwh++) {
      assertTrue(
          cuts.at(new double[] {mwh * 0.0036})
              <= (mwh <= 40 ? 10 * (100 - mwh) : Math.min(600, 1000 * (100 - mwh))) + 1e-5,
          "at " + mwh);
    }
  }

  @Test
  void sdpApproachesTheOptimumAsItsGridGrows(@TempDir Path temp) throws IOException {
    double optimum = Data.expected("cascade", "optimum");
    Results coarse =
        Shell.results("run", Data.named("cascade"), "--method sdp --set points=4", temp);
    Results fine = Shell.results("run", Data.named("cascade"), "--method sdp", temp);
    assertTrue(Math.abs(fine.bound() - optimum) < Math.abs(coarse.bound() - optimum) / 3);
    assertEquals(optimum, fine.bound(), 0.01 * optimum);
    assertEquals(optimum, fine.cost(), 0.01 * optimum);
    assertFalse(fine.boundIsValid());
    assertEquals(
        fine.cost(),
        Shell.results("simulate", Data.named("cascade"), "--policy " + fine.folder(), temp).cost());
  }

  @Test
  void aGridThatIsTooLargeIsRefusedOrLeftOut(@TempDir Path temp) {
    Shell.run(
            "run", Data.named("cascade"), "--method sdp --set points=500 --out", temp.resolve("no"))
        .expect(2, "too large", "250,000 states");
    assertFalse(Files.exists(temp.resolve("no")));
    Shell.run("compare", Data.named("cascade"), "--set points=500 --iterations 1 --out", temp)
        .expect(0, "sdp cannot run", "left out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"network", "commitment"})
  void theControlledCostIsUnbiasedEvenForAPoorPolicy(String name, @TempDir Path temp)
      throws IOException {
    String options = "--method constant --forward 2 --iterations 2 --scenarios ";
    double exact = Shell.results("run", Data.named(name), options + "all", temp).cost();
    Results sampled = Shell.results("run", Data.named(name), options + 3000, temp);
    assertEquals(exact, controlled(sampled, "cost"), 3.5 * controlled(sampled, "standard_error"));
  }

  /**
   * Gas costs 50, or coal 10 after a start. Coal must stay on, and dump its output while there is
   * no load.
   */
  @ParameterizedTest
  @CsvSource({
    "1000, 1, 1, no, 4000",
    "5000, 1, 1, no, 9200",
    "1000, 2, 1, no, 5200",
    "1000, 1, 2, no, 5200",
    "9000, 1, 1, no, 10000",
    "9000, 1, 1, yes, 4200"
  })
  void startUpsAndMinimumTimesCostWhatTheyShould(
      int startup, int up, int down, String on, double cost, @TempDir Path temp)
      throws IOException {
    Path source =
        new Tables()
            .with("study", "key,value;stages,3;stage_hours,1;deficit_cost,1000;surplus_cost,100")
            .with("demand", "stage,mw;1,100;2,0;3,100")
            .with(
                "thermals",
                "name,min_mw,max_mw,cost_per_mwh,commitment,startup_cost,min_up_stages,min_down_stages,initially_on;Gas,0,100,50,no,,,,;Coal,20,100,10,yes,"
                    + startup
                    + ","
                    + up
                    + ","
                    + down
                    + ","
                    + on)
            .write(temp);
    Results results = Shell.results("compare", source, "--methods lifted,hull,sdp", temp);
    assertEquals(cost, results.of("lifted").bound(), 0.1);
    assertEquals(cost, results.of("lifted").cost(), 0.1);
    assertTrue(results.of("hull").cost() >= cost - 0.1);
    assertTrue(results.of("hull").text("summary.json").contains("trains without start-up costs"));
    assertEquals(
        cost,
        Shell.results("simulate", source, "--policy " + results.of("lifted").folder(), temp).cost(),
        0.1);
  }

  @Test
  void aFinerOrFittedGridErrsLess(@TempDir Path temp) throws IOException {
    List<Double> errors = new ArrayList<>();
    for (String keys :
        List.of(
            "grid_volumes,4;grid_flows,5",
            "grid_volumes,10",
            "grid_placement,fitted",
            "grid_volumes,25;grid_flows,25")) {
      Results results =
          Shell.results(
              "run",
              Tables.copyOf("el-cajon").append("study", keys).write(temp),
              "--stages 2 --iterations 1",
              temp);
      errors.add(
          Data.json(results.folder().resolve("production.json"))
              .requiredAt("/0/grid/root_mean_square_mw")
              .asDouble());
      assertTrue(results.text("report.html").contains("Error of the reference grid"));
    }
    assertTrue(
        IntStream.range(1, 4).allMatch(k -> errors.get(k) < 0.9 * errors.get(k - 1)),
        errors.toString());
  }
}
