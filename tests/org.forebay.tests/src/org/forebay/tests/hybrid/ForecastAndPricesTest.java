package org.forebay.tests.hybrid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.RandomRivers;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.forebay.tests.support.TextbookMilp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A forecast for the first stage, and prices between a floor and a cap. */
class ForecastAndPricesTest {
  private static Tables withForecast(Tables tables, String plant, double m3s) {
    return tables.with(
        "hydros",
        tables
            .texts()
            .get("hydros")
            .lines()
            .map(
                row ->
                    row
                        + ","
                        + (row.startsWith("name,")
                            ? "forecast_m3s"
                            : row.startsWith(plant + ",") ? Double.toString(m3s) : ""))
            .collect(Collectors.joining(";")));
  }

  /** The 40 m³/s replace both openings, so gas gives 60 MW for 730 h at 50. */
  @Test
  void aForecastReplacesTheFirstOpenings(@TempDir Path temp) throws IOException {
    Tables tables =
        Tables.oneLake().replace("hydros", "1000,500", "1000,0").append("openings", "1,2,90");
    Results results = Shell.results("run", withForecast(tables, "Lake", 40).write(temp), "", temp);
    assertEquals(60 * 730 * 50, results.cost(), 1e-3);
    assertEquals(60 * 730 * 50, results.bound(), 1e-3);
  }

  @ParameterizedTest
  @CsvSource({"basins, openings", "par, synthetic", "basins, history"})
  void aDryForecastHoldsInEverySeriesAndMakesTheNextStageDrier(
      String model, String inflows, @TempDir Path temp) throws IOException {
    double[] second = new double[2];
    for (int k = 0; k < 2; k++) {
      double forecast = k == 0 ? 5 : 120;
      Path source = withForecast(RandomRivers.of(1, 3, model), "A1", forecast).write(temp);
      Results results =
          Shell.results(
              "run", source, "--method constant --scenarios 20 --inflows " + inflows, temp);
      double optimum = TextbookMilp.tree(Data.snapshot(source)).solve("highs", 0).objective();
      assertEquals(optimum, results.bound(), 1e-6 * optimum);
      BiFunction<String, Integer, DoubleSummaryStatistics> flows =
          (plant, stage) ->
              results.rows("simulation/hydros").stream()
                  .filter(row -> row.text("hydro").equals(plant) && row.whole("stage") == stage)
                  .mapToDouble(row -> row.number("inflow_m3s"))
                  .summaryStatistics();
      assertEquals(forecast, flows.apply("A1", 1).getMin());
      assertEquals(forecast, flows.apply("A1", 1).getMax());
      assertTrue(flows.apply("C1", 1).getMin() < flows.apply("C1", 1).getMax());
      second[k] = flows.apply("A1", 2).getAverage();
    }
    assertEquals(!inflows.equals("history"), second[0] < second[1]);
  }

  @Test
  void aFloorAndACapChangeThePricesAndNothingElse(@TempDir Path temp) throws IOException {
    Path source = Data.named("network");
    Results plain = Shell.results("run", source, "--method constant", temp);
    DoubleSummaryStatistics costs =
        plain.rows("simulation/areas").stream()
            .mapToDouble(row -> row.number("marginal_cost_per_mwh"))
            .summaryStatistics();
    double floor = Math.ceil(costs.getMin() + 1);
    double cap = Math.floor(costs.getMax() - 1);
    Path out = temp.resolve("limited");
    String said =
        Shell.run(
                "simulate",
                source,
                "--price-floor " + floor + " --price-cap " + cap + " --policy",
                plain.folder(),
                "--out",
                out)
            .expect(0)
            .out();
    var limited = new Results(out);
    assertTrue(limited.boundIsValid() && said.contains("price between floor and cap"), said);
    assertEquals(plain.text("simulation/hydros.csv"), limited.text("simulation/hydros.csv"));
    assertFalse(plain.text("simulation/areas.csv").contains("price_per_mwh"));
    for (CsvRow row : limited.rows("simulation/areas")) {
      assertEquals(
          Math.max(floor, Math.min(cap, row.number("marginal_cost_per_mwh"))),
          row.number("price_per_mwh"),
          1e-9);
    }
    assertTrue(limited.text("report.html").contains("held between the floor and the cap"));
    Shell.run("run", source, "--price-floor 90 --price-cap 80 --out", temp.resolve("no"))
        .expect(2, "--price-floor: the floor (90) is above the cap (80)");
    Shell.run(
            "validate",
            Tables.copyOf(source).append("study", "price_floor,90;price_cap,80").write(temp))
        .expect(2, "study.csv", "above price_cap");
  }
}
