package org.forebay.tests.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final Path TEXTBOOK = Data.named("textbook");

  @Test
  void resultsHaveTheirPublicNames(@TempDir Path temp) throws IOException {
    Shell shell =
        Shell.run("compare", Data.named("cascade"), "--methods cte,rl1 --scenarios 30 --out", temp)
            .expect(0, "constant: training");
    assertTrue(shell.out().lines().anyMatch(line -> line.startsWith("Method ")), shell.out());
    assertFalse(
        shell.out().contains(": training") || shell.out().contains(": iteration"),
        "progress goes to standard error");
    var results = new Results(temp);
    Map.of(
            "comparison.csv",
            "method,iterations,lower_bound,bound_is_valid,expected_cost,standard_error,excess_over_best,excess_standard_error,train_seconds",
            "constant/convergence.csv",
            "iteration,lower_bound,forward_mean,forward_standard_error,seconds",
            "constant/simulation/costs.csv",
            "scenario,stage,probability,cost,violation_hm3",
            "constant/simulation/hydros.csv",
            "scenario,stage,hydro,inflow_m3s,volume_hm3,turbined_m3s,spilled_m3s,generation_mw,water_value_per_hm3",
            "constant/simulation/thermals.csv",
            "scenario,stage,block,thermal,generation_mw",
            "constant/simulation/areas.csv",
            "scenario,stage,block,area,demand_mw,hydro_mw,thermal_mw,deficit_mw,net_import_mw,marginal_cost_per_mwh")
        .forEach(
            (file, header) ->
                assertTrue(
                    String.join(
                            ",",
                            Data.csv(temp.resolve(file))
                                .get(0)
                                .record()
                                .getParser()
                                .getHeaderNames())
                        .startsWith(header),
                    file));
    for (String key :
        "format case method solver seed threads stop_reason iterations lower_bound bound_is_valid train_seconds simulation/scenarios simulation/exact simulation/expected_cost simulation/standard_error simulation/mean_search_gap simulation/seconds work/lp_solves work/milp_solves work/solver_seconds"
            .split(" ")) {
      assertTrue(results.of("lagrangian-lp").summary().at("/" + key).isValueNode(), key);
    }
    String page = results.text("report.html");
    assertFalse(
        Pattern.compile("<(script|link|img)[^>]*(src|href)=")
            .matcher(page.replaceAll("(?s)<script>.*?</script>", ""))
            .find());
    for (String section :
        List.of(
            "methods",
            "convergence",
            "storage",
            "marginal-cost",
            "generation",
            "water-value",
            "production",
            "risk")) {
      assertTrue(page.contains("<section id=\"" + section + "\""), section);
    }
  }

  @Test
  void methodsMeetTheSameScenariosAndTheErrorIsPaired(@TempDir Path temp) throws IOException {
    Results results =
        Shell.results(
            "compare", Data.named("cascade"), "--methods constant,hull --scenarios 50", temp);
    Function<String, List<String>> inflows =
        method ->
            results.of(method).rows("simulation/hydros").stream()
                .map(row -> row.text("inflow_m3s"))
                .toList();
    assertEquals(inflows.apply("constant"), inflows.apply("hull"));
    double[] differences = new double[50];
    results
        .of("constant")
        .rows("simulation/costs")
        .forEach(row -> differences[row.whole("scenario") - 1] += row.number("cost"));
    results
        .of("hull")
        .rows("simulation/costs")
        .forEach(row -> differences[row.whole("scenario") - 1] -= row.number("cost"));
    double mean = DoubleStream.of(differences).average().orElseThrow();
    assertEquals(mean, results.rows("comparison").get(0).number("excess_over_best"), 1e-3);
    assertEquals(
        Math.sqrt(DoubleStream.of(differences).map(d -> (d - mean) * (d - mean)).sum() / 49 / 50),
        results.rows("comparison").get(0).number("excess_standard_error"),
        1e-3);
  }

  @Test
  void bandsAreTheQuantilesOfTheRows(@TempDir Path temp) throws IOException {
    Results results =
        Shell.results(
            "run", Data.named("el-cajon"), "--stages 12 --iterations 3 --scenarios 2000", temp);
    double[] stored =
        results.rows("simulation/hydros").stream()
            .filter(row -> row.whole("stage") == 8)
            .mapToDouble(row -> 100 * (row.number("volume_hm3") - 1684.1) / (5652.7 - 1684.1))
            .sorted()
            .toArray();
    JsonNode band =
        Data.json(results.folder().resolve("statistics.json")).requiredAt("/storage_percent/0");
    assertEquals(
        DoubleStream.of(stored).average().orElseThrow(),
        band.requiredAt("/mean/7").asDouble(),
        1e-6);
    for (int percent : new int[] {5, 25, 75, 95}) {
      double found = band.requiredAt("/p%02d/7".formatted(percent)).asDouble();
      assertTrue(
          stored[20 * percent - 30] - 1e-6 <= found && found <= stored[20 * percent + 30] + 1e-6,
          "quantile " + percent);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"energy", "lagrangian-fixed"})
  void trainThenSimulateEqualsRun(String method, @TempDir Path temp) throws IOException {
    Results whole = Shell.results("run", Data.named("cascade"), "--method " + method, temp);
    Results steps = Shell.results("train", Data.named("cascade"), "--method " + method, temp);
    Shell.run(
            "simulate", Data.named("cascade"), "--policy", steps.folder(), "--out", steps.folder())
        .expect(0);
    assertEquals(whole.text("simulation/hydros.csv"), steps.text("simulation/hydros.csv"));
    assertEquals(whole.boundIsValid(), steps.boundIsValid());
  }

  @Test
  void aPolicyRunsOnOtherDemandWithoutItsBound(@TempDir Path temp) throws IOException {
    Results trained = Shell.results("train", TEXTBOOK, "", temp);
    Shell.run(
            "simulate",
            Tables.copyOf("textbook").replace("demand", "150", "90").write(temp),
            "--policy",
            trained.folder(),
            "--out",
            temp.resolve("out"))
        .expect(0, "notice:");
    assertFalse(new Results(temp.resolve("out")).boundIsValid());
    Shell.run(
            "simulate",
            TEXTBOOK,
            "--stages 2 --policy",
            trained.folder(),
            "--out",
            temp.resolve("short"))
        .expect(2, "the policy has 3 stages, but the case has 2.");
  }

  @Test
  void everyProblemIsListedAndNoResultIsTouched(@TempDir Path temp) throws IOException {
    Results earlier = Shell.results("run", TEXTBOOK, "", temp);
    String summary = earlier.text("summary.json");
    Path broken = Tables.copyOf("textbook").replace("hydros", "300,300", "x,-1").write(temp);
    Shell shell =
        Shell.run(
                "run",
                broken,
                "--overwrite --method hul --forward 0 --stop never --iteratons 3 --solver cplex"
                    + " --out",
                earlier.folder())
            .expect(
                2,
                "Did you mean \"hull\"?",
                "--forward: the value is \"0\"",
                "--stop:",
                "Did you mean \"--iterations\"?",
                "no solver \"cplex\"",
                "turbine_max_m3s is \"x\"",
                "capacity_mw is -1");
    assertEquals(7, shell.errors().size(), shell.err());
    assertEquals("", shell.out());
    assertEquals(summary, earlier.text("summary.json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--set colour=red|no method of this run has an option \"colour\"",
        "--set samples=1|must be a whole number of at least 2",
        "--set samples|KEY=VALUE",
        "--scenarios all|the limit is 1,000,000",
        "--scenarios many|a whole number or all",
        "--stages 99|not from 1 to 36",
        "--areas North|no area \"North\"",
        "--threads|--threads",
        "extra|\"extra\" is more than run takes",
        "--mip-gap -1|from 0 to 1",
        "--stop interval --forward 1|at least 2"
      })
  void aWrongOptionIsNamed(String options, String message, @TempDir Path temp) {
    Shell.run("run", Data.named("el-cajon"), "--out", temp.resolve("out"), options)
        .expect(2, message);
    assertFalse(Files.exists(temp.resolve("out")));
  }

  @Test
  void wrongCommandsAndCasesAreNamed(@TempDir Path temp) {
    Shell.run("comapre").expect(2, "Did you mean \"compare\"?");
    Shell.run("run").expect(2, "CASE");
    Shell.run("validate", temp.resolve("nowhere"))
        .expect(2, "nowhere: there is no such file or folder.");
    Shell.run("validate", temp).expect(2, "not a case");
    Shell.run().expect(2, "compare");
    assertTrue(Shell.run("run --help").expect(0).out().contains("--node-limit"));
    assertTrue(
        Shell.run("list")
            .expect(0)
            .out()
            .matches("(?s).*lagrangian-subgradient \\(rl3\\).*--set steps=.*highs.*csv.*"));
  }

  @Test
  void earlierResultsAreReplacedOnlyWhenAskedAndNeverMixed(@TempDir Path temp) throws IOException {
    Results earlier = Shell.results("compare", TEXTBOOK, "--methods constant,hull", temp);
    Files.writeString(earlier.folder().resolve("notes.txt"), "mine");
    Shell.run("train", TEXTBOOK, "--out", earlier.folder())
        .expect(2, "earlier results", "--overwrite");
    Shell.run("train", TEXTBOOK, "--overwrite --out", earlier.folder()).expect(0);
    try (Stream<Path> files = Files.list(earlier.folder())) {
      assertEquals(
          List.of(
              "case.forebay",
              "checkpoint.bin",
              "convergence.csv",
              "notes.txt",
              "policy.json",
              "production.json",
              "run.json",
              "summary.json",
              "training.json"),
          files.map(file -> file.getFileName().toString()).sorted().toList());
    }
  }

  @Test
  void anInterruptKeepsThePolicySoFar(@TempDir Path temp) {
    var asked = new AtomicInteger();
    Shell.run(
            false,
            () -> asked.incrementAndGet() > 20_000,
            "run",
            Data.named("el-cajon"),
            "--stop none --out",
            temp)
        .expect(130, "Interrupted");
    assertEquals("interrupted", new Results(temp).summary().required("stop_reason").asText());
    Shell.run("simulate", Data.named("el-cajon"), "--scenarios 2 --policy", temp, "--out", temp)
        .expect(0);
  }

  @Test
  void onlyATerminalGetsALiveLine(@TempDir Path temp) {
    assertTrue(
        Shell.run(true, () -> false, "run", TEXTBOOK, "--out", temp.resolve("live"))
            .expect(0)
            .err()
            .contains("\r\033[Klifted: iteration 1"));
    assertFalse(
        Shell.run("run", TEXTBOOK, "--out", temp.resolve("plain"))
            .expect(0, "lifted: iteration 1")
            .err()
            .contains("\033"));
  }

  @Test
  void aCaseCanBeCutDownOnLoading(@TempDir Path temp) {
    Shell.run("convert", Data.named("network"), temp.resolve("east"), "--stages 2 --areas East")
        .expect(0);
    Snapshot east = Data.snapshot(temp.resolve("east"));
    assertEquals(List.of("East", "Hub"), east.areas());
    assertEquals(2, east.stages().size());
    // Água Fria is in the west, so its 50 m³/s arrive at Três Rios.
    assertArrayEquals(new double[] {108, 20 + 50}, east.stages().get(0).openings().flowsM3s(0));
    Shell.run("convert", Data.named("cascade"), temp.resolve("one"), "--variable-head 1").expect(0);
    assertEquals(
        List.of("Upper"),
        Data.snapshot(temp.resolve("one")).hydros().stream()
            .filter(plant -> plant.grid().isPresent())
            .map(HydroPlant::name)
            .toList());
    assertTrue(
        Shell.run("validate", Data.named("network"), "--variable-head all")
            .expect(0)
            .out()
            .contains("1 with variable head"));
  }
}
