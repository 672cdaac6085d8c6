package org.forebay.tests.inflow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.forebay.core.policy.InflowLag;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Gauge;
import org.forebay.report.result.InflowCheck;
import org.forebay.report.tally.InflowTally;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasinsTest {
  /**
   * Two pairs of rivers, each pair with its own persistent weather, and a canal that always brings
   * 5 m³/s.
   */
  private static Tables twoWeathers(String step, int years) {
    int seasons = step.equals("week") ? 52 : 12;
    Tables tables =
        Tables.oneLake()
            .without("openings")
            .with(
                "study",
                "key,value;stages,3;start,2024-01-01;deficit_cost,1000;inflow_model,basins;step,"
                    + step)
            .append("demand", "2,100;3,100")
            .with(
                "hydros",
                "name,volume_min_hm3,volume_max_hm3,volume_initial_hm3,turbine_max_m3s,capacity_mw,factor_mw_per_m3s,basin")
            .with("history", "year,month,day,North,Near,South,Far,Canal");
    Stream.of("North", "Near", "South", "Far", "Canal")
        .forEach(name -> tables.append("hydros", name + ",0,100,10,30,30,1,"));
    var random = new Random(8);
    double[] weather = new double[2];
    for (int t = 0; t < seasons * years; t++) {
      Arrays.setAll(weather, k -> 0.8 * weather[k] + 0.2 * random.nextGaussian());
      LocalDate first = LocalDate.of(2024 - years + t / seasons, 1, 1);
      LocalDate day = seasons == 52 ? first.plusWeeks(t % seasons) : first.plusMonths(t % seasons);
      tables.append(
          "history",
          "%d,%d,%d,%s,5"
              .formatted(
                  day.getYear(),
                  day.getMonthValue(),
                  day.getDayOfMonth(),
                  IntStream.range(0, 4)
                      .mapToObj(
                          i ->
                              Double.toString(
                                  (20 - 2 * i)
                                      * Math.exp(weather[i / 2] + 0.02 * random.nextGaussian())))
                      .collect(Collectors.joining(","))));
    }
    return tables;
  }

  private static List<String> basins(Snapshot snapshot) {
    return InflowLag.all(snapshot).stream()
        .map(lag -> ((Gauge.Basin) lag.gauge()).name())
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"month, 60", "month, 5", "week, 30", "week, 4"})
  void plantsThatMoveTogetherShareAForecastThatKeepsTheirPersistence(
      String step, int years, @TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(twoWeathers(step, years).write(temp));
    assertEquals(
        List.of("North", "South"),
        basins(snapshot).stream().filter(name -> !name.equals("Canal")).toList());
    assertEquals(Math.min(20, years), snapshot.stages().get(0).openings().count());
    InflowCheck check = InflowTally.check(snapshot, false).orElseThrow();
    InflowCheck.Site recorded = check.record().sites().get(1);
    InflowCheck.Site drawn = check.models().get(0).sites().get(1);
    assertEquals(1, StatUtils.sum(drawn.means()) / StatUtils.sum(recorded.means()), 0.06);
    assertEquals(StatUtils.mean(recorded.persistence()), StatUtils.mean(drawn.persistence()), 0.12);
    snapshot
        .hydrology()
        .process()
        .orElseThrow()
        .longSeries(20, flows -> assertEquals(5, flows[4], 1e-9));
  }

  @Test
  void namedBasinsAreKeptAndSaved(@TempDir Path temp) throws IOException {
    Path source =
        twoWeathers("month", 20)
            .replace("hydros", "North,0,100,10,30,30,1,", "North,0,100,10,30,30,1,Coast")
            .replace("hydros", "Far,0,100,10,30,30,1,", "Far,0,100,10,30,30,1,Coast")
            .write(temp);
    Path saved = temp.resolve("case.forebay");
    Shell.run("convert", source, saved).expect(0);
    assertTrue(Files.readString(saved).contains("formatVersion=\"5\""));
    Snapshot snapshot = Data.snapshot(saved);
    var coast = (Gauge.Basin) InflowLag.all(snapshot).get(0).gauge();
    assertEquals("Coast", coast.name());
    assertEquals(List.of(1.0, 0.0, 0.0, 1.0, 0.0), coast.weights());
    Shell.run("validate", Tables.copyOf(source).replace("study", "basins", "par").write(temp))
        .expect(0, "basin has no effect");
  }

  @Test
  void anOpeningHasTheDemandOfItsYear(@TempDir Path temp) throws IOException {
    Results results =
        Shell.results(
            "run",
            twoWeathers("month", 4)
                .with("demand", "stage,mw,year;1,100,;2,100,;3,100,;2,170,2021")
                .write(temp),
            "--method constant",
            temp);
    Set<String> scenarios =
        results.rows("simulation/costs").stream()
            .filter(row -> row.whole("stage") == 2 && row.text("opening").equals("2021"))
            .map(row -> row.text("scenario"))
            .collect(Collectors.toSet());
    assertEquals(16, scenarios.size());
    results.rows("simulation/areas").stream()
        .filter(row -> row.whole("stage") == 2)
        .forEach(
            row ->
                assertEquals(
                    scenarios.contains(row.text("scenario")) ? 170 : 100, row.number("demand_mw")));
  }

  @Test
  void theReportChecksTheModelAndWarnsWhereItFails(@TempDir Path temp) throws IOException {
    String options = "--method constant --iterations 2 --scenarios 10";
    String good =
        Shell.results("run", twoWeathers("month", 60).write(temp), options, temp)
            .text("report.html");
    assertTrue(
        good.contains("Depth of the driest spell") && !good.contains("differ from the record"));
    // With all plants in one basin, the small ones get the others' weather on top of their own.
    Tables mixed =
        twoWeathers("month", 60)
            .replace("hydros", "30,30,1,\n", "30,30,1,All\n")
            .replace("hydros", "South,0,100,10,30,30,1", "South,0,100,10,30,30,0.01")
            .replace("hydros", "Far,0,100,10,30,30,1", "Far,0,100,10,30,30,0.01");
    String bad = Shell.results("run", mixed.write(temp), options, temp).text("report.html");
    assertTrue(
        bad.matches(
            "(?s).*The training openings differ from the record\\..*scatter much more for South, Far.*"));
  }

  @Test
  void tooShortARecordIsRefused(@TempDir Path temp) throws IOException {
    Shell.run("validate", twoWeathers("month", 2).write(temp))
        .expect(2, "inflow_model = basins needs 3 years", "North has 2 of January");
  }
}
