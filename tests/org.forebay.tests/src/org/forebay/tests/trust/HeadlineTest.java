package org.forebay.tests.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.StopReason;
import org.forebay.report.words.Convergence;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The first lines of a result say what a reader would otherwise get wrong. */
class HeadlineTest {
  /**
   * Twelve months and twenty years. One year is dry throughout, which independent months all but
   * never are.
   */
  private static Tables persistent() {
    Tables tables =
        Tables.oneLake()
            .replace("study", "stages,1", "stages,12")
            .replace("thermals", "200,50", "30,50")
            .with("demand", "stage,mw")
            .with("openings", "stage,opening,Lake");
    for (int stage = 1; stage <= 12; stage++) {
      tables.append("demand", stage + ",100");
      for (int year = 2001; year <= 2020; year++) {
        tables.append("openings", stage + "," + year + "," + (year == 2007 ? 40 : 90 + year % 20));
      }
    }
    return tables;
  }

  @Test
  void aRiskHasItsIntervalAndThatOfThePersistentRecordBesideIt(@TempDir Path temp)
      throws IOException {
    Path source = persistent().write(temp);
    Path out = temp.resolve("out");
    String said =
        Shell.run("run", source, "--iterations 5 --scenarios 100 --out", out).expect(0).out();
    for (String shown : List.of(said, new Results(out).text("report.html"))) {
      assertTrue(shown.contains("is 0.00 %, with a 95 % interval of 0.00 to 3.62 %"), said);
      assertTrue(
          shown.contains(
              "On the 20 recorded years, the policy of lifted has a deficit risk of 5.00 % (0.13 to 24.87 %)"),
          said);
    }
    List<CsvRow> replayed =
        Shell.results("simulate", source, "--inflows history --policy " + out, temp)
            .rows("simulation/costs");
    assertEquals(240, replayed.size());
    assertTrue(
        replayed.stream().allMatch(row -> row.whole("opening") == 2000 + row.whole("scenario")));
  }

  @Test
  void aRecordWithoutPersistenceGetsNoWarning(@TempDir Path temp) throws IOException {
    Tables tables = persistent().with("openings", "stage,opening,Lake");
    var random = new Random(1);
    IntStream.range(0, 240)
        .forEach(
            k ->
                tables.append(
                    "openings", 1 + k / 20 + "," + (2001 + k % 20) + "," + random.nextInt(200)));
    assertFalse(
        Shell.results("run", tables.write(temp), "--iterations 2 --scenarios 10", temp)
            .text("report.html")
            .contains("Dry spells"));
  }

  @Test
  void aStudyThatIsCutShortSaysThatItsLastWaterHasNoValue(@TempDir Path temp) throws IOException {
    Shell.run("run", Data.named("portfolio"), "--stages 2 --out", temp)
        .expect(0, "warning: --stages: all that follows stage 2 is dropped");
    assertTrue(new Results(temp).text("report.html").contains("the water left then has no value"));
  }

  @Test
  void largePenaltiesAreInTheHeadlineWithTheLargestOfThem(@TempDir Path temp) throws IOException {
    Path source =
        Tables.oneLake()
            .with(
                "constraints",
                "name,per,min,penalty,formula;Voltage,stage,210,100000,thermals[Gas].generation_mw + hydros[Lake].inflow_m3s")
            .append("study", "surplus_cost,0")
            .write(temp);
    Path out = temp.resolve("out");
    String said = Shell.run("run", source, "--out", out).expect(0).out();
    assertTrue(
        said.contains(
            "Penalties are 12 % of the cost. The largest is for the constraint Voltage, at 1,000,000."),
        said);
    String page = new Results(out).text("report.html");
    assertTrue(page.contains("Largest penalties") && !page.contains("No scenario misses"));
  }

  @Test
  void theDifferenceOfTwoVariantsIsThatOfTheirPrintedCosts(@TempDir Path temp) {
    String said =
        Shell.run(
                "run",
                Data.fault("gap-resume"),
                "--variants dear --iterations 4 --scenarios 60 --out",
                temp)
            .expect(0)
            .out();
    double[] figures =
        Pattern.compile("(?:an expected cost of|B costs) ([\\d,]+)")
            .matcher(said)
            .results()
            .mapToDouble(found -> Double.parseDouble(found.group(1).replace(",", "")))
            .toArray();
    assertEquals(3, figures.length, said);
    assertEquals(Math.abs(figures[1] - figures[0]), figures[2], 1.5, said);
  }

  @Test
  void aBoundFarAboveTheForwardCostHasNotConverged() {
    var verdict =
        Convergence.of(
            IntStream.rangeClosed(1, 40).mapToObj(k -> new Iteration(k, 200, 100, 1, k)).toList(),
            10,
            StopReason.STALL);
    assertFalse(verdict.reached());
    assertTrue(verdict.message().contains("overstate"), verdict.message());
  }

  @Test
  void aRiskAdjustedBoundAgreesWithNoMeanCost(@TempDir Path temp) throws IOException {
    JsonNode summary =
        Shell.results("train", Data.named("textbook"), "--cvar-weight 0.8", temp).summary();
    assertTrue(summary.required("converged").asBoolean());
    String message = summary.required("convergence_message").asText();
    assertTrue(
        message.startsWith(
                "Its risk-adjusted bound is level. Under the risk-adjusted weights, the gap is 0.00 %")
            && message.contains("no first-stage price moved"),
        message);
  }

  @Test
  void onePathAnIterationStillHasASamplingError(@TempDir Path temp) {
    Shell shell =
        Shell.run("run", Data.named("textbook"), "--forward 1 --scenarios 1 --out", temp)
            .expect(0, " % ± ");
    assertFalse(shell.err().contains("± 0.00 %"), shell.err());
    assertTrue(shell.out().contains("unknown"), shell.out());
  }
}
