package org.forebay.tests.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On {@link Tables#oneLake}: 730 hours, 100 MW, and gas at 50. */
class WaterUseTest {
  private static final double HM3 = 0.0036 * 730;

  private static Tables with(String columns, String values) {
    return Tables.oneLake()
        .replace("hydros", "factor_mw_per_m3s", "factor_mw_per_m3s," + columns)
        .replace("hydros", "100,100,1", "100,100,1," + values);
  }

  private static Results everyMethodCosts(double cost, Tables tables, Path temp)
      throws IOException {
    Results results = Shell.results("compare", tables.write(temp), "", temp);
    for (String method : results.methods(8)) {
      assertEquals(cost, results.of(method).cost(), 1e-3, method);
      assertEquals(cost, results.of(method).bound(), 1e-3, method);
    }
    return results.of("lifted");
  }

  @Test
  void aWithdrawalComesBeforeGeneration(@TempDir Path temp) throws IOException {
    everyMethodCosts(50 * 730 * (100 - (500 / HM3 - 150)), with("withdrawal_m3s", "150"), temp);
  }

  @Test
  void aWithdrawalThatCannotBeMetIsPricedAndReported(@TempDir Path temp) throws IOException {
    Results results =
        everyMethodCosts(
            50 * 730 * 100 + 20_000 * (200 * HM3 - 500),
            with("withdrawal_m3s,withdrawal_cost_per_hm3", "200,20000"),
            temp);
    assertEquals("withdrawal", results.rows("simulation/violations").get(0).text("kind"));
    assertEquals(
        20_000 * (200 * HM3 - 500),
        Data.json(results.folder().resolve("statistics.json"))
            .requiredAt("/costs/violations")
            .asDouble(),
        1e-3);
  }

  @Test
  void aPlantHasItsOwnViolationCost(@TempDir Path temp) throws IOException {
    everyMethodCosts(
        7 * (300 * HM3 - 500), with("outflow_min_m3s,violation_cost_per_hm3", "300,7"), temp);
  }

  @Test
  void theProductionScaleMultipliesTheFactor(@TempDir Path temp) throws IOException {
    everyMethodCosts(
        50 * 730 * 20,
        Tables.oneLake()
            .with(
                "changes", "table,name,field,from_stage,value;hydros,Lake,production_scale,1,0.8"),
        temp);
  }

  @Test
  void otherSupplyBeyondTheDemandIsSurplus(@TempDir Path temp) throws IOException {
    everyMethodCosts(
        2 * 730 * 30,
        Tables.oneLake()
            .append("study", "surplus_cost,2")
            .with("demand", "stage,mw,other_supply_mw;1,100,130"),
        temp);
  }

  @Test
  void anAreaCountsWhatItsOwnPlantsMakeOfTheWaterAbove(@TempDir Path temp) throws IOException {
    Results results =
        Shell.results(
            "run",
            Tables.oneLake()
                .with("demand", "stage,area,mw;1,A,0;1,B,0")
                .with("thermals", "name,area,max_mw,cost_per_mwh;Gas,A,200,50")
                .with("openings", "stage,opening,Lake,Weir;1,1,10,5")
                .with(
                    "hydros",
                    "name,area,downstream,volume_min_hm3,volume_max_hm3,volume_initial_hm3,turbine_max_m3s,capacity_mw,factor_mw_per_m3s;Lake,A,Weir,0,1000,500,100,100,1;Weir,B,,0,0,,100,200,2")
                .write(temp),
            "",
            temp);
    CsvRow below = results.rows("simulation/energy").get(1);
    assertEquals(2 * (500 + 10 * HM3) / 2.63, below.number("stored_mw_month"), 1e-6);
    assertEquals((500 + 10 * HM3) / 10, below.number("stored_percent"), 1e-6);
    assertEquals(2 * 15, below.number("natural_inflow_mw"), 1e-9);
  }

  @Test
  void postStudyStagesRepeatTheLastYearAndAreNotSimulated(@TempDir Path temp) throws IOException {
    Tables tables =
        Tables.oneLake()
            .replace("study", "stages,1", "stages,12")
            .append("study", "post_study_stages,24")
            .with(
                "changes",
                "table,name,field,from_stage,to_stage,value;thermals,Gas,cost_per_mwh,2,2,80");
    IntStream.rangeClosed(2, 12)
        .forEach(t -> tables.append("demand", t + ",100").append("openings", t + ",1,0"));
    Path source = tables.append("demand", "14,150").write(temp);
    Results results = Shell.results("run", source, "", temp);
    // Each February is expensive, and those after the study need 150 MW. The reservoir's water all
    // goes to
    // them.
    assertEquals(730 * (33 * 100 * 50 + 80 * (100 + 2 * 150 - 500 / HM3)), results.bound(), 1);
    assertEquals(12, results.rows("simulation/costs").size());
    assertFalse(results.boundIsValid());
    assertTrue(Shell.results("run", source, "--stages 12", temp).boundIsValid());
    Shell.run("validate", Tables.oneLake().append("study", "post_study_stages,12").write(temp))
        .expect(2, "stages must be at least 12");
  }
}
