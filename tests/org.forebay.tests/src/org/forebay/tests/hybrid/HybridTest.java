package org.forebay.tests.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.method.Risk;
import org.forebay.core.method.Settings;
import org.forebay.core.method.Training;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Engine;
import org.forebay.tests.support.RandomRivers;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hybrid horizon, on cases whose plants aggregate exactly. */
class HybridTest {
  private static final String HYDROS =
      "name,group,downstream,volume_min_hm3,volume_max_hm3,volume_initial_hm3,turbine_max_m3s,capacity_mw,factor_mw_per_m3s,outflow_min_m3s,withdrawal_m3s,storage_floor_hm3,spill_cost_per_hm3";

  /**
   * Four months with two openings each. An opening gives a flow, and each plant gets a share of it.
   */
  private static Tables months(String hydros, String plants, double... shares) {
    Tables tables =
        new Tables()
            .with(
                "study",
                "key,value;stages,4;stage_hours,730;discount_rate,0.1;deficit_cost,900;surplus_cost,1;violation_cost_per_hm3,200000")
            .with("blocks", "block,share;peak,0.3;rest,0.7")
            .with("demand", "stage,mw;1,300;2,380;3,260;4,400")
            .with("thermals", "name,max_mw,cost_per_mwh;Coal,100,40;Oil,120,150")
            .with("hydros", HYDROS + ";" + hydros)
            .with("openings", "stage,opening," + plants);
    double[][] flows = {{20, 160}, {5, 420}, {12, 90}, {0, 200}};
    for (int t = 0; t < flows.length; t++) {
      for (int opening = 0; opening < 2; opening++) {
        double flow = flows[t][opening];
        tables.append(
            "openings",
            (t + 1)
                + ","
                + (opening + 1)
                + DoubleStream.of(shares)
                    .mapToObj(share -> "," + share * flow)
                    .collect(Collectors.joining()));
      }
    }
    return tables;
  }

  private static Tables exact(String name) {
    return switch (name) {
      // The second reservoir is twice the first in every figure.
      case "twins" ->
          months(
              "A,G,,10,210,110,50,60,1.1,12,2,50,30;B,G,,20,420,220,100,120,1.1,24,4,100,30",
              "A,B",
              0.3,
              0.6);
      // One river without named groups: the lower plant passes all that the upper one does.
      case "cascade" ->
          months(
              "Up,,Down,0,500,200,150,160,1,20,0,0,0;Down,,,0,0,0,150,80,0.5,0,0,0,0",
              "Up,Down",
              1,
              0);
      // Each plant is a group, so releases cross borders. The last two plants have no storage.
      default ->
          months(
                  "Up,a,Mid,0,400,150,90,95,1,15,3,40,10;Mid,b,Low,50,250,120,140,80,0.6,30,0,0,0;Low,c,,0,0,0,120,50,0.4,45,0,0,5;Brook,d,,0,0,0,40,30,0.8,0,0,0,0",
                  "Up,Mid,Low,Brook",
                  0.6,
                  0.2,
                  0.3,
                  0.25)
              .with("waterways", "name,from,to,max_m3s,pump_mw_per_m3s;Pump,Mid,Up,20,1.3")
              .with(
                  "batteries",
                  "name,power_mw,energy_mwh,efficiency,initial_mwh;Cell,20,9000,0.9,2000")
              .with(
                  "constraints",
                  "name,per,min,max,penalty;Line,block,,110,200;Fish,stage,35,,90000;Curve,stage,260,,30000")
              .with(
                  "terms",
                  "constraint,table,name,variable,coefficient;Line,hydros,Up,generation_mw,1;Line,hydros,Mid,generation_mw,1;Fish,hydros,Mid,outflow_m3s,1;Curve,hydros,Up,volume_hm3,1;Curve,hydros,Mid,volume_hm3,1");
    };
  }

  @ParameterizedTest
  @CsvSource({
    "twins, constant",
    "twins, lifted",
    "cascade, hull",
    "cascade, energy",
    "borders, constant",
    "borders, lagrangian-lp"
  })
  void anExactCaseHasOneOptimumByPlantHybridAndAggregated(
      String name, String method, @TempDir Path temp) throws IOException {
    Path source = exact(name).write(temp);
    double optimum = TextbookMilp.tree(Data.snapshot(source)).solve("highs", 0).objective();
    for (String from : List.of("never", "3", "1")) {
      Results results =
          Shell.results("run", source, "--method " + method + " --aggregate-from " + from, temp);
      assertEquals(optimum, results.bound(), 1e-6 * optimum, from);
      // Nothing before the joint tells the twins to stay equally full, which the merged cuts rely
      // on.
      boolean uneven = name.equals("twins") && from.equals("3");
      assertEquals(optimum, results.cost(), (uneven ? 1e-3 : 1e-6) * optimum, from);
      assertTrue(results.summary().required("converged").asBoolean(), from);
      assertEquals(
          !from.equals("never"), results.text("summary.json").contains("only an estimate"), from);
      assertFalse(results.boundIsValid() && !from.equals("never"), from);
    }
  }

  /** Past inflows reach the aggregated stages through their cuts' slopes, also under CVaR. */
  @ParameterizedTest
  @CsvSource({"0, basins, 0", "1, par, 0", "2, basins, 0.5", "3, par, 0.5"})
  void singlePlantsAsGroupsKeepTheBoundUnderAFittedModel(
      int seed, String model, double cvarWeight, @TempDir Path temp) throws IOException {
    Tables tables = RandomRivers.of(seed, 4, model);
    tables.with(
        "hydros",
        tables
            .texts()
            .get("hydros")
            .strip()
            .replaceAll("(?m)^(\\w+)(,.*)$", "$1$2,$1")
            .replaceFirst(",name\n", ",group\n"));
    Snapshot snapshot = Data.snapshot(tables.write(temp));
    Settings settings = Engine.iterations(8, 40).withRisk(new Risk(cvarWeight, 0.4));
    double byPlant = Engine.train(snapshot, "constant", settings).lowerBound();
    assertEquals(
        byPlant,
        Engine.train(snapshot, "constant", settings.withAggregateFrom(2)).lowerBound(),
        1e-6 * byPlant);
  }

  /** A full reservoir cannot help an empty one, which an equivalent reservoir does not know. */
  @Test
  void mergingUnlikePlantsLowersTheEstimateButEveryStageIsSimulatedByPlant(@TempDir Path temp)
      throws IOException {
    Path source =
        months(
                "Small,G,,0,20,10,120,130,1,0,0,0,0;Large,G,,0,900,100,120,130,1,0,0,0,0",
                "Small,Large",
                1,
                0)
            .write(temp);
    double optimum = TextbookMilp.tree(Data.snapshot(source)).solve("highs", 0).objective();
    Results results = Shell.results("run", source, "--aggregate-from 2", temp);
    assertEquals("hull", results.summary().required("method").asText());
    assertTrue(results.bound() < 0.95 * optimum && results.cost() >= optimum * (1 - 1e-9));
    assertEquals(16 * 4 * 2, results.rows("simulation/hydros").size());
  }

  /** The reservoir never has water, so every month costs 100 MW × 730 h × 50. */
  @ParameterizedTest
  @CsvSource({"36, true", "12, false", "30, false"})
  void sharedPostStudyYearsWeighAsMuchAsAllOfThem(int postStudy, boolean shared, @TempDir Path temp)
      throws IOException {
    Tables tables =
        Tables.oneLake()
            .replace(
                "study",
                "stages,1",
                "stages,12\ndiscount_rate,0.12\npost_study_stages," + postStudy)
            .replace("hydros", "1000,500", "1000,0");
    for (int t = 1; t <= 12; t++) {
      tables.append("openings", t + ",2,0" + (t > 1 ? ";" + t + ",1,0" : ""));
      if (t > 1) {
        tables.append("demand", t + ",100");
      }
    }
    Snapshot snapshot = Data.snapshot(tables.write(temp));
    Training training =
        Engine.train(snapshot, "constant", Engine.iterations(1, 40).withAggregateFrom(5));
    double cost =
        3_650_000 * IntStream.range(0, 12 + postStudy).mapToDouble(snapshot::discount).sum();
    assertEquals(cost, training.lowerBound(), 1e-6 * cost);
    assertEquals(shared, training.notes().toString().contains("share their cuts"));
  }

  @Test
  void aCycleMustBeAllByPlantOrAllAggregated(@TempDir Path temp) throws IOException {
    Path source =
        exact("twins")
            .replace("study", "discount_rate,0.1", "discount_rate,0.99\nperiodic_stages,2")
            .write(temp);
    Shell.run("train", source, "--aggregate-from 4 --out", temp.resolve("no"))
        .expect(2, "periodic stages begin with stage 3", "--aggregate-from");
    Shell.run("train", source, "--aggregate-from soon --out", temp.resolve("no"))
        .expect(2, "--aggregate-from", "or never");
    String options = "--method constant --forward 4 --iterations 25 --stop none";
    double byPlant = Shell.results("train", source, options, temp).bound();
    assertEquals(
        byPlant,
        Shell.results("train", source, options + " --aggregate-from 3", temp).bound(),
        1e-3 * byPlant);
  }

  @Test
  void theCutsOfAnAggregatedStageCloseAShorterStudy(@TempDir Path temp) throws IOException {
    Path source = exact("twins").write(temp);
    Results whole = Shell.results("train", source, "--aggregate-from 2", temp);
    Path out = temp.resolve("short");
    Shell.run("train", source, "--stages 2 --end-policy", whole.folder(), "--out", out)
        .expect(0, "equivalent reservoirs");
    assertEquals(whole.bound(), new Results(out).bound(), 1e-6 * whole.bound());
  }

  /** The run is long enough for two selections of cuts. */
  @Test
  void threadsFilesAndCheckpointsChangeNoBit(@TempDir Path temp) throws IOException {
    Path source = RandomRivers.of(2, 14, "basins").write(temp);
    String options = "--aggregate-from 4 --cvar-weight 0.3 --forward 16 --stop none ";
    var whole = new Results(temp.resolve("whole"));
    Shell.run(
            "run",
            source,
            options + "--iterations 14 --scenarios 10 --threads 1 --out",
            whole.folder())
        .expect(0, ", price in ");
    Results resumed = Shell.results("train", source, options + "--iterations 10 --threads 3", temp);
    Shell.run(
            "train",
            source,
            options.replace("from 4", "from 5") + "--resume --out",
            resumed.folder())
        .expect(2, "--aggregate-from 4");
    Shell.run("train", source, options + "--iterations 14 --resume --out", resumed.folder())
        .expect(0);
    Shell.run(
            "simulate",
            source,
            "--scenarios 10 --policy",
            resumed.folder(),
            "--out",
            resumed.folder())
        .expect(0);
    assertTrue(
        whole.text("policy.json").contains("river 2")
            && whole.text("policy.json").contains("merged"));
    assertEquals(whole.text("policy.json"), resumed.text("policy.json"));
    assertEquals(
        whole.summary().required("convergence_message"),
        resumed.summary().required("convergence_message"));
    assertEquals(whole.text("first_prices.csv"), resumed.text("first_prices.csv"));
    assertEquals(
        14,
        whole.rows("first_prices").stream().map(row -> row.whole("iteration")).distinct().count());
    assertTrue(resumed.summary().required("bound_caveat").asText().contains("only an estimate"));
    assertEquals(whole.text("simulation/hydros.csv"), resumed.text("simulation/hydros.csv"));
  }
}
