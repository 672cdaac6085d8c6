package org.forebay.tests.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One tiny case for each part of the reference model, with its answer worked out by hand. */
class StageModelTest {
  private static final String HYDRO =
      "name,volume_min_hm3,volume_max_hm3,volume_initial_hm3,turbine_max_m3s,capacity_mw,factor_mw_per_m3s";

  private Path temp = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path folder) {
    temp = folder;
  }

  private Results run(Tables tables) throws IOException {
    return Shell.results("run", tables.write(temp), "--method lagrangian-lp", temp);
  }

  private static Tables dry() {
    return Tables.oneLake().replace("hydros", "1000,500", "1000,0");
  }

  @Test
  void aHundredM3sFor730HoursIs262Point8Hm3() throws IOException {
    Results results = run(Tables.oneLake());
    assertEquals(
        500 - 262.8,
        results.first("hydros", "volume_hm3") + 2.628 * results.first("hydros", "spilled_m3s"),
        1e-6);
    assertEquals(0, results.cost());
  }

  @Test
  void scarceWaterIsWorthTheGasThatItSaves() throws IOException {
    Results results = run(Tables.oneLake().replace("hydros", "1000,500", "1000,131.4"));
    assertEquals(50 * 730 * 50, results.cost(), 1e-3);
    assertEquals(50, results.first("areas", "marginal_cost_per_mwh"), 1e-6);
    assertEquals(50 / 0.0036, results.first("hydros", "water_value_per_hm3"), 1e-5);
  }

  @Test
  void segmentsAndTiersAreUsedInOrder() throws IOException {
    Results results =
        run(
            dry()
                .with("thermals", "name,max_mw,cost_per_mwh;Gas,60,50")
                .with("segments", "thermal,above_mw,cost_per_mwh;Gas,40,70")
                .with("deficit", "depth,cost_per_mwh;0.1,400;0.1,900"));
    assertEquals(730 * (40 * 50 + 20 * 70 + 10 * 400 + 30 * 900), results.cost(), 1e-3);
  }

  @Test
  void aCommittedUnitThatIsOnPaysForItsSurplus() throws IOException {
    Results results =
        run(
            dry()
                .append("study", "surplus_cost,5")
                .with(
                    "thermals", "name,min_mw,max_mw,cost_per_mwh,commitment;Coal,120,200,10,yes"));
    assertEquals(730 * (120 * 10 + 20 * 5), results.cost(), 1e-3);
    assertEquals(-5, results.first("areas", "marginal_cost_per_mwh"), 1e-6);
  }

  @Test
  void aCommittedUnitWithoutCapacityIsOff() throws IOException {
    Results results =
        Shell.results(
            "compare",
            dry()
                .with("thermals", "name,min_mw,max_mw,cost_per_mwh,commitment;Coal,60,200,10,yes")
                .with("changes", "table,name,field,from_stage,value;thermals,Coal,max_mw,1,0")
                .write(temp),
            "",
            temp);
    results
        .methods(8)
        .forEach(
            method -> assertEquals(730 * 100 * 1000, results.of(method).bound(), 1e-2, method));
  }

  @Test
  void laterStagesAreDiscountedAndNegativePricesCount() throws IOException {
    Results results =
        run(
            dry()
                .replace("study", "stages,1", "stages,2")
                .append("study", "discount_rate,0.12")
                .append("demand", "2,100")
                .append("openings", "2,1,0")
                .replace("thermals", "200,50", "100,-5"));
    assertEquals(-730 * 100 * 5 * (1 + Math.pow(1.12, -1 / 12.0)), results.cost(), 1e-3);
    assertEquals(results.cost(), results.bound(), 1e-3);
  }

  @Test
  void weeksLast168HoursAndMonthsFollowTheCalendar() throws IOException {
    assertEquals(
        168 * 100 * 50, run(dry().replace("study", "stage_hours,730", "step,week")).cost(), 1e-3);
    assertEquals(
        29 * 24 * 100 * 50,
        run(dry().replace("study", "stage_hours,730", "start,2024-02")).cost(),
        1e-3);
  }

  @Test
  void aMissedMinimumOutflowIsPricedAndReportedWithPlantAndStage() throws IOException {
    Results results =
        run(
            dry()
                .append("study", "violation_cost_per_hm3,1000000")
                .with("hydros", HYDRO + ",outflow_min_m3s;Lake,0,1000,0,100,100,1,10"));
    assertEquals(730 * 100 * 50 + 26.28e6, results.cost(), 1e-2);
    assertEquals(
        "scenario,stage,hydro,kind,violation_hm3\n1,1,Lake,outflow_min,26.28\n",
        results.text("simulation/violations.csv"));
    assertTrue(results.text("report.html").contains("<td>Lake</td><td>1</td><td>outflow min</td>"));
  }

  @Test
  void negativeInflowHasOneRuleInTrainingBoundAndSimulation() throws IOException {
    Path source =
        dry()
            .replace("study", "stages,1", "stages,2")
            .append("study", "violation_cost_per_hm3,1000000")
            .append("demand", "2,100")
            .append("openings", "2,dry,-15;2,wet,25")
            .write(temp);
    Results results = Shell.results("compare", source, "", temp);
    double expected = 730 * 50 * (100 + 0.5 * 100 + 0.5 * 75) + 0.5 * 15 * 2.628e6;
    for (String method : results.methods(8)) {
      assertEquals(expected, results.of(method).bound(), 1, method);
      assertEquals(expected, results.of(method).cost(), 1, method);
      assertTrue(
          results
              .of(method)
              .text("simulation/violations.csv")
              .contains("1,2,Lake,added_water,39.42"));
    }
  }

  @Test
  void byDefaultSheddingLoadIsCheaperThanInventingWater() throws IOException {
    Results results =
        run(
            Tables.oneLake()
                .without("thermals")
                .replace("hydros", "1000,500", "1000,26.28")
                .replace("openings", "1,1,0", "1,1,-10"));
    assertEquals(0, results.first("costs", "violation_hm3"));
    assertEquals(100, results.first("areas", "deficit_mw"), 1e-6);
  }

  @Test
  void evaporationUsesTheAreaAtTheEndOfTheStage() throws IOException {
    // The area is v / 10 km², so 100 mm takes 1 % of the floor that must be left.
    Results results =
        run(
            Tables.oneLake()
                .with("hydros", HYDRO + ",storage_floor_hm3;Lake,0,1000,500,100,100,1,400")
                .with("curves", "hydro,curve,a0,a1;Lake,forebay,0,0.1;Lake,area,0,1")
                .with("evaporation", "hydro,month,mm;Lake,1,100"));
    assertEquals(4, results.first("hydros", "evaporated_hm3"), 1e-6);
    assertEquals(96 / 2.628, results.first("hydros", "turbined_m3s"), 1e-6);
  }

  @Test
  void aSystemWithoutHydroPlantsRuns() throws IOException {
    Results results =
        Shell.results(
            "compare",
            Tables.oneLake().without("hydros").without("openings").write(temp),
            "",
            temp);
    results
        .methods(8)
        .forEach(method -> assertEquals(730 * 100 * 50, results.of(method).cost(), 1e-3));
  }

  @Test
  void recordedYearsAreTheOpeningsOfTheirMonth() throws IOException {
    Tables tables =
        dry()
            .without("openings")
            .append("study", "start,2030-02;inflow_model,history")
            .with("history", "date,Lake;1990-01,99;1990-02,20;1991-02,40;1992-02,;1993-02-01,90");
    assertEquals(730 * 50 * (100 - 50), run(tables).cost(), 1e-3);
    assertEquals(2, run(tables.append("study", "openings,2")).rows("simulation/costs").size());
  }

  @Test
  void aWeekAcrossTwoMonthsMixesTheirRecords() throws IOException {
    Tables tables =
        dry()
            .without("openings")
            .replace("study", "stage_hours,730", "step,week")
            .append("study", "start,2030-01-29")
            .with("history", "year,month,Lake;1990,1,70;1990,2,0");
    assertEquals(30, run(tables).first("hydros", "inflow_m3s"), 1e-9);
  }
}
