package org.forebay.tests.trust;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.inflow.History;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that could be misread is refused or named. */
class DoubtfulInputTest {
  private static final double WITHOUT_THE_CODE = 2_919_382;

  @ParameterizedTest
  @ValueSource(strings = {"-9999", "-999", "-99.9", "99999"})
  void aMissingValueCodeIsNamedAndLeftOut(String code, @TempDir Path temp) throws IOException {
    Path source =
        Tables.copyOf(Data.fault("history-sentinel")).replace("history", "-9999", code).write(temp);
    Shell.run("validate", source).expect(0, "history.csv, row 27", "a code for a missing value");
    Results results = Shell.results("run", source, "", temp);
    assertEquals(WITHOUT_THE_CODE, results.cost(), 1);
    assertTrue(results.text("report.html").contains("a code for a missing value"));
  }

  @Test
  void aScaleDoesNotTurnACodeIntoAFlow(@TempDir Path temp) throws IOException {
    Tables tables =
        Tables.copyOf(Data.fault("history-sentinel"))
            .with("changes", "field,from_stage,scale;inflow_m3s,1,0.9");
    assertEquals(
        Shell.results("run", tables.write(temp), "", temp).cost(),
        Shell.results("run", tables.replace("history", "-9999", "").write(temp), "", temp).cost());
  }

  @ParameterizedTest
  @CsvSource({
    "57000, nearly all its flows",
    "-4321, nearly all its flows",
    "-1, may be a code",
    "-20, ''",
    "400, ''"
  })
  void aFlowThatNoRiverHasIsNamed(String flow, String words, @TempDir Path temp)
      throws IOException {
    Shell shell =
        Shell.run(
                "validate",
                Tables.copyOf(Data.fault("history-sentinel"))
                    .replace("history", "-9999", flow)
                    .write(temp))
            .expect(0, words);
    assertEquals(!words.isEmpty(), shell.err().contains("row 27"), shell.err());
  }

  @Test
  void aMonthThatLacksDaysIsLeftOutWithAWarning(@TempDir Path temp) {
    Shell.run("run", Data.fault("history-absent-days"), "--inflows history --out", temp)
        .expect(0, "no rows for 2011-01-02 to 2011-01-10", "2012-01-02 to 2012-01-11");
    List<CsvRow> rows = new Results(temp).rows("simulation/hydros");
    assertEquals(1, rows.size());
    assertEquals(1300.0 / 31, rows.get(0).number("inflow_m3s"), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"P1D", "P7D", "P10D", "P1M"})
  void aRecordLastsAsLongAsItsNeighboursAndAnAbsentOneIsNotFilled(String step) {
    List<LocalDate> dates =
        LocalDate.of(2010, 1, 1).datesUntil(LocalDate.of(2012, 1, 1), Period.parse(step)).toList();
    var history = new History();
    dates.stream()
        .filter(date -> date != dates.get(9))
        .forEach(date -> history.add(date, new double[] {1}));
    assertEquals(Map.of(dates.get(9), dates.get(10).minusDays(1)), history.absences());
  }

  @Test
  void aMonthlyRecordMayGoOnAsADailyOneAndBack() {
    var history = new History();
    Stream.of("P1M", "P1D", "P1M")
        .reduce(
            LocalDate.of(2010, 1, 1),
            (start, step) -> {
              start
                  .datesUntil(start.plusYears(1), Period.parse(step))
                  .forEach(date -> history.add(date, new double[] {1}));
              return start.plusYears(1);
            },
            (first, second) -> second);
    assertEquals(Map.of(), history.absences());
  }

  @Test
  void aPolicyIsRefusedInAnotherSeasonOrCurrency(@TempDir Path temp) throws IOException {
    Path policy = Shell.results("train", Data.fault("currency-long"), "", temp).folder();
    Path out = temp.resolve("out");
    Shell.run("run", Data.fault("currency-short"), "--end-policy", policy, "--out", out)
        .expect(2, "policy.json", "in BRL", "in USD");
    for (List<String> edit :
        List.of(
            List.of("2027-02", "2027-03", "February 2027", "March 2027"),
            List.of("2027-02", "2027-02-01\nstep,week", "months from", "weeks from"),
            List.of("BRL", "USD", "in BRL", "in USD"))) {
      Path source =
          Tables.copyOf(Data.fault("currency-long"))
              .replace("study", edit.get(0), edit.get(1))
              .write(temp);
      Shell.run("simulate", source, "--policy", policy, "--out", out)
          .expect(2, "policy.json", edit.get(2), edit.get(3));
    }
    assertFalse(Files.exists(out));
    Shell.run(
            "run",
            Tables.copyOf(Data.fault("currency-short")).replace("study", "USD", "R$").write(temp),
            "--end-policy",
            policy,
            "--out",
            out)
        .expect(0);
  }

  @Test
  void aHistoryBesideOpeningsIsSaidToHaveNoEffectInTheReportAndTheComparison(@TempDir Path temp)
      throws IOException {
    String words = "the history has no effect on training";
    Path source =
        Tables.oneLake().with("history", "year,month,Lake;2020,1,80;2021,1,90").write(temp);
    Shell.run("validate", source).expect(0, "history.csv: " + words);
    Results pasted = Shell.results("run", source, "", temp);
    assertTrue(pasted.text("report.html").contains(words));
    Path plain = Shell.results("run", Tables.oneLake().write(temp), "", temp).folder();
    assertTrue(
        Shell.run("diff", plain, pasted.folder(), "--out", temp.resolve("diff"))
            .expect(0)
            .out()
            .contains("In B, history: " + words));
    assertTrue(Files.readString(temp.resolve("diff/report.html")).contains(words));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "thermals,Gas,max_mw,1,,1,v|its scale is 1",
        "thermals,Gas,max_mw,1,200,,v|the base has the same value",
        "hydros,Lake,spill_max_m3s,1,,0.5,v|there is nothing to scale",
        "thermals,Gas,max_mw,1,,0.5,v;thermals,Gas,max_mw,1,50,,v|later rows set the same field",
        "thermals,Gas,max_mw,2,50,,v|the study ends at stage 1"
      })
  void aChangeWithoutEffectIsNamedInTheComparison(String rows, String words, @TempDir Path temp)
      throws IOException {
    Path source =
        Tables.oneLake()
            .with("changes", "table,name,field,from_stage,value,scale,variant;" + rows)
            .write(temp);
    Shell.run("validate", source).expect(0, "changes.csv, row 2", words);
    Results all = Shell.results("run", source, "--variants all", temp);
    assertTrue(all.text("diff_v/report.html").contains(words));
    assertFalse(all.text("base/report.html").contains(words));
    assertTrue(
        Shell.results("run", source, "--variant v", temp).text("report.html").contains(words));
  }

  @Test
  void variantsThatDifferOnlyInASignHaveFoldersOfTheirOwn(@TempDir Path temp) throws IOException {
    Path source =
        Tables.oneLake()
            .with(
                "changes",
                "table,name,field,from_stage,scale,variant;thermals,Gas,cost_per_mwh,1,1.2,Gas +20%;thermals,Gas,cost_per_mwh,1,0.8,Gas -20%;thermals,Gas,max_mw,1,2,Δ;thermals,Gas,max_mw,1,3,Ω")
            .write(temp);
    List<String> names = List.of("Gas +20%", "Gas -20%", "Δ", "Ω");
    Path out = temp.resolve("out");
    for (String name : names) {
      Shell.run("run", source, "--overwrite --out", out, "--variants", new StringBuilder(name))
          .expect(0);
    }
    try (Stream<Path> folders = Files.list(out)) {
      assertEquals(
          Set.copyOf(names),
          folders
              .filter(
                  folder -> !folder.endsWith("base") && Files.exists(folder.resolve("run.json")))
              .map(folder -> Data.json(folder.resolve("run.json")).required("variant").asText())
              .collect(Collectors.toSet()));
    }
    assertTrue(Files.exists(out.resolve("gas-minus-20")));
  }
}
