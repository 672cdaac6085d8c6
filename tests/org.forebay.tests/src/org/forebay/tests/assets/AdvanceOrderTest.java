package org.forebay.tests.assets;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdvanceOrderTest {
  /** Hours of 100 MW. The river gives nothing at first, and in the last hour all or nothing. */
  private static Tables shipped(int lead, int price) {
    Tables tables =
        Tables.oneLake()
            .with(
                "study",
                "key,value;stage_hours,1;deficit_cost,1000;surplus_cost,0;stages," + (lead + 1))
            .replace("hydros", "0,1000,500", "0,0,0")
            .append("thermals", "Ship,100," + price)
            .with(
                "advance_orders", "name,thermal,lead_stages,initial_mw;Cargo,Ship," + lead + ",30");
    for (int stage = 2; stage <= lead + 1; stage++) {
      tables.append("demand", stage + ",100").append("openings", stage + ",1,0");
    }
    return tables.append("openings", (lead + 1) + ",2,100");
  }

  /** An order saves 50 in one case of two, so it pays at a price of 20 and not at one of 30. */
  @ParameterizedTest
  @CsvSource({"1, 20, 100, 2000", "2, 20, 100, 2000", "2, 30, 0, 2500"})
  void everyMethodOrdersBeforeItKnowsTheInflow(
      int lead, int price, double ordered, double last, @TempDir Path temp) throws IOException {
    Results results = Shell.results("compare", shipped(lead, price).write(temp), "", temp);
    double optimum = lead * (30 * price + 70 * 50) + last;
    for (String method : results.methods(8)) {
      assertEquals(optimum, results.of(method).bound(), 1e-3, method);
      assertEquals(optimum, results.of(method).cost(), 1e-3, method);
      for (CsvRow row : results.of(method).rows("simulation/advance_orders")) {
        assertEquals(row.whole("stage") > lead ? ordered : 30, row.number("delivered_mw"), 1e-6);
        assertEquals(row.whole("stage") == 1 ? ordered : -1, row.number("ordered_mw", -1), 1e-6);
      }
    }
  }

  @Test
  void ordersAreByBlockAndWithinTheLimitsOfTheirStage(@TempDir Path temp) throws IOException {
    Tables tables =
        shipped(1, 20)
            .with("blocks", "block,share;day,0.5;night,0.5")
            .with("demand", "stage,block,mw;1,,100;2,day,100;2,night,40")
            .with(
                "changes",
                "table,name,field,from_stage,to_stage,block,value;advance_orders,Cargo,initial_mw,1,1,night,500"
                    + ";thermals,Ship,max_mw,2,2,,80;thermals,Ship,min_mw,2,2,,10");
    assertArrayEquals(
        new double[] {30, 100, 80, 40},
        Shell.results("run", tables.write(temp), "", temp)
            .rows("simulation/advance_orders")
            .stream()
            .limit(4)
            .mapToDouble(row -> row.number("delivered_mw"))
            .toArray(),
        1e-6);
  }

  @Test
  void itsPolicyIsSavedAndClosesAnotherStudy(@TempDir Path temp) throws IOException {
    Path source = shipped(2, 20).write(temp);
    Shell.run("convert", source, temp.resolve("case.forebay")).expect(0);
    Results trained = Shell.results("train", temp.resolve("case.forebay"), "", temp);
    Shell.run("simulate", source, "--policy", trained.folder(), "--out", temp.resolve("again"))
        .expect(0);
    assertEquals(10_200, new Results(temp.resolve("again")).cost(), 1e-3);
    Shell.run(
            "run",
            source,
            "--stages 2 --end-policy",
            trained.folder(),
            "--out",
            temp.resolve("short"))
        .expect(0, "advance orders that cost least");
    assertEquals(10_200, new Results(temp.resolve("short")).bound(), 1e-3);
  }

  /** As is a deck's from release 1.1. */
  @Test
  void aPolicyThatKnowsNoOrdersStillOpens(@TempDir Path temp) throws IOException {
    Results trained =
        Shell.results("train", shipped(1, 20).without("advance_orders").write(temp), "", temp);
    Results results =
        Shell.results("simulate", shipped(1, 20).write(temp), "--policy " + trained.folder(), temp);
    assertEquals(30, results.first("advance_orders", "delivered_mw"), 1e-6);
    assertFalse(results.boundIsValid());
  }

  @Test
  void aUnitIsOrderedOnceAndDoesNotSwitch(@TempDir Path temp) throws IOException {
    Shell.run("validate", shipped(1, 20).append("advance_orders", "Second,Ship,1,").write(temp))
        .expect(2, "advance_orders.csv, row 3", "has an earlier row");
    Shell.run(
            "validate",
            Tables.toy()
                .with("advance_orders", "name,thermal,lead_stages;Cargo,Coal,1")
                .write(temp))
        .expect(2, "advance_orders.csv, row 2", "has commitment");
  }
}
