package org.forebay.tests.assets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.report.words.Figures;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three ways to value the last water, and the warning without any. */
class HorizonEndTest {
  @Test
  void anEndlessHorizonReachesItsValueAndSaysThatItsCostIsAnEstimate(@TempDir Path temp)
      throws IOException {
    Results all =
        Shell.results("compare", Data.named("periodic"), "--methods energy,lifted,sdp", temp);
    double optimum = Data.expected("periodic", "optimum");
    for (String method : all.methods(3)) {
      assertEquals(optimum, all.of(method).bound(), 1e-3 * optimum, method);
      assertEquals(optimum, all.of(method).cost(), 1e-3 * optimum, method);
    }
    assertTrue(all.of("lifted").boundIsValid() && all.of("lifted").bound() <= optimum + 1);
    assertTrue(all.of("lifted").summary().requiredAt("/simulation/lower_estimate").asBoolean());
    assertTrue(
        all.rows("comparison").stream().allMatch(row -> row.text("certified_gap").isEmpty()));
    assertTrue(all.text("report.html").contains("is a lower estimate"));
    assertTrue(
        all.of("lifted").rows("simulation/costs").stream()
            .allMatch(row -> row.number("end_value") > 0 == (row.whole("stage") == 4)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"constant", "lifted", "sdp"})
  void aSteadyIncomeForEverIsAGeometricSeries(String method, @TempDir Path temp)
      throws IOException {
    Path source =
        Tables.oneLake()
            .without("demand")
            .without("thermals")
            .append("study", "discount_rate,0.8;periodic_stages,1")
            .replace("hydros", "1000,500", "1000,0")
            .with("openings", "stage,opening,Lake;1,1,40")
            .with("contracts", "name,direction,max_mw,price_per_mwh;Sale,sell,100,30")
            .write(temp);
    double expected = -730 * 40 * 30 / (1 - Math.pow(1.8, -1.0 / 12));
    assertEquals(
        expected,
        Shell.results("run", source, "--method " + method, temp).bound(),
        -1e-3 * expected);
  }

  @ParameterizedTest
  @CsvSource({"network, constant, 2", "network, energy, 3", "portfolio, lifted, 2"})
  void aCaseThatIsCutShortAndClosedWithItsOwnPolicyKeepsItsBound(
      String name, String method, int stages, @TempDir Path temp) throws IOException {
    Results whole = Shell.results("train", Data.named(name), "--method " + method, temp);
    Results closed =
        Shell.results(
            "run",
            Data.named(name),
            "--stages " + stages + " --end-policy " + whole.folder(),
            temp);
    assertEquals(whole.bound(), closed.bound(), 1e-6 * whole.bound());
    assertEquals(whole.bound(), closed.cost(), 1e-6 * whole.bound());
  }

  @Test
  void aPolicyOfTheFirstReleaseClosesAStudyByItsSimulationsDates(@TempDir Path temp)
      throws IOException {
    Results whole = Shell.results("run", Data.named("network"), "", temp);
    var policy = (ObjectNode) Data.json(whole.folder().resolve("policy.json"));
    policy.remove("calendar");
    Files.writeString(whole.folder().resolve("policy.json"), policy.toString());
    assertEquals(
        whole.bound(),
        Shell.results(
                "train", Data.named("network"), "--stages 2 --end-policy " + whole.folder(), temp)
            .bound(),
        1e-6 * whole.bound());
  }

  private static Tables weeks(int count) {
    Tables tables =
        Tables.oneLake()
            .with("study", "key,value;start,2024-01-01;step,week;deficit_cost,1000;stages," + count)
            .with("demand", "stage,mw")
            .with("openings", "stage,opening,Lake");
    IntStream.rangeClosed(1, count)
        .forEach(week -> tables.append("demand", week + ",100").append("openings", week + ",1,0"));
    return tables;
  }

  @Test
  void aMonthlyPolicyClosesAWeeklyStudyWhoseDatesAndReservoirsFit(@TempDir Path temp)
      throws IOException {
    Tables months =
        Tables.oneLake()
            .with("study", "key,value;start,2024-01;stages,3;deficit_cost,1000")
            .with("demand", "stage,mw;1,100;2,100;3,100")
            .with("openings", "stage,opening,Lake;1,1,0;2,1,0;3,1,0")
            .with("changes", "table,name,field,from_stage,value;thermals,Gas,cost_per_mwh,2,80");
    Path policy = Shell.results("train", months.write(temp), "", temp).folder();
    Path out = temp.resolve("weekly");
    Shell.run("run", weeks(4).write(temp), "--end-policy", policy, "--out", out)
        .expect(0, "ends on 2024-01-29, and takes the end policy's cuts for 2024-02-01");
    // Water is worth 80 later and 50 now, so all of it is kept.
    assertTrue(
        new Results(out)
            .rows("simulation/hydros").stream()
                .allMatch(row -> Math.abs(row.number("volume_hm3") - 500) < 1e-6));
    Shell.run("validate", weeks(6).write(temp), "--end-policy", policy)
        .expect(
            2,
            "policy.json: this study ends on 2024-02-12, but the policy has no cuts for that date",
            "nearest are for 2024-02-01");
    Shell.run(
            "validate",
            weeks(4)
                .replace("hydros", "Lake", "Loch")
                .replace("openings", "Lake", "Loch")
                .write(temp),
            "--end-policy",
            policy)
        .expect(
            2,
            "the policy has the reservoir \"Lake\", but this case does not",
            "this case has the reservoir \"Loch\"");
    Shell.run("validate", Tables.oneLake().write(temp), "--end-policy", policy)
        .expect(2, "this study has no start");
    Shell.run("validate", weeks(4).write(temp), "--end-policy", temp)
        .expect(2, "there is no policy here");
  }

  @Test
  void lakesThatEndEmptyGetAWarningUnlessTheEndHasAValue(@TempDir Path temp) throws IOException {
    Tables tables = Tables.oneLake().replace("hydros", "1000,500", "1000,200");
    Path out = temp.resolve("out");
    Shell.run("run", tables.write(temp), "--out", out)
        .expect(0, "warning: The reservoirs end nearly empty", "end_values");
    assertTrue(new Results(out).text("report.html").contains("The reservoirs end nearly empty"));
    for (Tables other :
        List.of(
            Tables.oneLake().replace("hydros", "1000,500", "1000,900"),
            tables.with("end_values", "cut,intercept,Lake;one,100,-0.1"))) {
      assertFalse(
          Shell.run("run", other.write(temp), "--overwrite --out", out)
              .expect(0)
              .err()
              .contains("warning"));
    }
  }

  @Test
  void aTotalNearZeroConvergesAndHasItsGapInMoney(@TempDir Path temp) throws IOException {
    double optimum = Data.expected("producer", "optimum");
    // The last stage's weight turns the shift of every intercept into minus the optimum.
    double shift = -optimum / Math.pow(1.1, -4.0 / 12);
    Tables tables =
        Tables.copyOf("producer")
            .with(
                "end_values",
                "cut,intercept,Upper,Lower;low,"
                    + (2e6 + shift)
                    + ",-40000,-13000;middle,"
                    + (shift - 4.5e6)
                    + ",-27000,-9000;high,"
                    + (shift - 14e6)
                    + ",-15000,-5000");
    Path out = temp.resolve("out");
    Shell shell = Shell.run("run", tables.write(temp), "--method rl1 --out", out).expect(0);
    var results = new Results(out);
    assertEquals("stall", results.summary().required("stop_reason").asText());
    assertTrue(results.bound() < 0 && results.cost() > -1);
    assertTrue(
        shell
            .out()
            .contains("leaves a gap of " + Figures.amount(results.cost() - results.bound()) + "."),
        shell.out());
  }
}
