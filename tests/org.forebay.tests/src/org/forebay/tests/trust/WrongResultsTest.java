package org.forebay.tests.trust;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases whose right cost is known, and on which Forebay has given another. */
class WrongResultsTest {
  @ParameterizedTest
  @CsvSource({
    "demand-scaled-twice, 212500",
    "battery-sink, 168000",
    "battery-both-ways, -1333.3333",
    "long-cycle, 528653769"
  })
  void theBoundAndTheCostAreTheOptimum(String name, double optimum, @TempDir Path temp)
      throws IOException {
    Results results = Shell.results("run", Data.fault(name), "", temp);
    assertEquals(optimum, results.bound(), 1e-6 * Math.abs(optimum));
    assertEquals(optimum, results.cost(), 1e-6 * Math.abs(optimum));
    assertTrue(results.summary().required("converged").asBoolean());
  }

  @ParameterizedTest
  @CsvSource({"warm-orders, derate", "warm-commitment, outage"})
  void aWarmStartDropsTheCutsThatAnOutageMakesTooHigh(
      String name, String variant, @TempDir Path temp) throws IOException {
    Results results =
        Shell.results("run", Data.fault(name), "--variants all --warm-start", temp).of(variant);
    assertEquals(1_500_000, results.bound(), 1);
    assertEquals(1_500_000, results.cost(), 1);
    assertTrue(results.text("summary.json").contains("whose cuts do not hold"));
  }

  /**
   * The reservoir lasts 12 months for each time that it is 1576.8 hm³. Gas then costs 50 MW × 730 h
   * × 100 a month.
   */
  @ParameterizedTest
  @CsvSource({"10, lifted", "40, constant", "3, energy"})
  void aCycleIsFollowedUntilItsSteadyStateHoweverLate(int years, String method, @TempDir Path temp)
      throws IOException {
    Path source =
        Tables.copyOf(Data.fault("long-cycle"))
            .replace("hydros", "1576.8", Double.toString(1576.8 * years))
            .write(temp);
    double monthly = Math.pow(1.08, -1.0 / 12);
    double optimum = 3_650_000 * Math.pow(monthly, 12 * years) / (1 - monthly);
    assertEquals(
        optimum,
        Shell.results("train", source, "--method " + method, temp).bound(),
        1e-4 * optimum);
  }

  /** A must-run unit leaves 1,000 MWh a stage that cost 100 each unless the battery takes them. */
  @ParameterizedTest
  @CsvSource({
    // It takes its 500 MWh once. Shrinking to 100 then lets 400 go, and they leave no room.
    "500, 0, 3, 100, 268000",
    // It is empty when it shrinks, so nothing can be lost.
    "2000, 0, 1, 500, 268000",
    // It is full when it shrinks, and stays full.
    "2000, 2000, 1, 500, 318000"
  })
  void aBatteryThatShrinksLosesNoMoreThanItHeld(
      int mwh, int initial, int stage, int later, double optimum, @TempDir Path temp)
      throws IOException {
    Path source =
        Tables.copyOf(Data.fault("battery-sink"))
            .replace("batteries", "500,1,0", mwh + ",1," + initial)
            .replace("changes", "3,2000", stage + "," + later)
            .write(temp);
    Results all = Shell.results("compare", source, "--methods constant,lifted,sdp", temp);
    for (String method : List.of("constant", "lifted", "sdp")) {
      assertEquals(optimum, all.of(method).cost(), 1, method);
    }
  }

  @Test
  void aSimulationOnTheRecordLeavesTheTrainingsBoundValid(@TempDir Path temp) throws IOException {
    Path source = Data.fault("simulated-twice");
    Results results = Shell.results("run", source, "--inflows history", temp);
    assertFalse(results.boundIsValid());
    Path otherDemand = Tables.copyOf(source).replace("demand", "3,150", "3,140").write(temp);
    for (Path each : List.of(otherDemand, source)) {
      Shell.run(
              "simulate",
              each,
              "--inflows openings --overwrite --policy",
              results.folder(),
              "--out",
              results.folder())
          .expect(0);
      assertEquals(each == source, results.boundIsValid());
      assertTrue(results.summary().required("bound_caveat").isNull());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run --method hull --scenarios 200",
        "compare --methods hull,lifted --scenarios 40 --stages 4"
      })
  void aRunThatPursuesAGapEndsAlikeAfterAResume(String command, @TempDir Path temp) {
    List<String> said = new ArrayList<>();
    for (String more : List.of("", "--resume")) {
      String out =
          Shell.run(command, Data.fault("gap-resume"), "--gap 2% --forward 4", more, "--out", temp)
              .expect(0)
              .out();
      said.add(out.substring(out.indexOf("\nThe ")));
    }
    assertTrue(said.get(0).contains("That meets the 2.00 %"), said.get(0));
    assertEquals(said.get(0), said.get(1));
  }

  @Test
  void anInflowVariantHasEveryScenarioOfItsBase(@TempDir Path temp) throws IOException {
    Path source =
        Tables.copyOf(Data.fault("gap-resume"))
            .append("changes", "hydros,H1,inflow_m3s,3,0.1,river,9")
            .write(temp);
    Results all =
        Shell.results("run", source, "--variants dry,river --scenarios 40 --iterations 1", temp);
    Function<String, List<String>> openings =
        name ->
            all.of(name).rows("simulation/costs").stream().map(row -> row.text("opening")).toList();
    assertEquals(480, openings.apply("base").size());
    assertEquals(openings.apply("base"), openings.apply("dry"));
    assertEquals(openings.apply("base"), openings.apply("river"));
  }

  @Test
  void regularisationHasASwitchAndANoteAndMovesNoPrice(@TempDir Path temp) throws IOException {
    Path source = Data.fault("gap-resume");
    Path policy = Shell.results("train", source, "--iterations 2", temp).folder();
    Results on =
        Shell.results(
            "simulate", source, "--scenarios 20 --set regularisation=yes --policy " + policy, temp);
    Results off =
        Shell.results(
            "simulate", source, "--scenarios 20 --set regularisation=no --policy " + policy, temp);
    assertTrue(on.text("report.html").contains("regularisation term"));
    assertFalse(off.text("report.html").contains("regularisation term"));
    assertNotEquals(on.cost(), off.cost());
    // Both simulations solve the first stage from the same state.
    Map.of("areas", "marginal_cost_per_mwh", "hydros", "water_value_per_hm3")
        .forEach(
            (table, price) -> {
              Function<Results, double[]> first =
                  results ->
                      results.rows("simulation/" + table).stream()
                          .filter(row -> row.whole("stage") == 1)
                          .mapToDouble(row -> row.number(price))
                          .toArray();
              assertArrayEquals(first.apply(off), first.apply(on), 1e-3, price);
            });
  }
}
