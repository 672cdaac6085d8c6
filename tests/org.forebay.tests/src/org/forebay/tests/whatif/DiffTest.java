package org.forebay.tests.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Study;
import org.forebay.report.diff.Difference;
import org.forebay.report.query.Quantity;
import org.forebay.report.query.ResultTables;
import org.forebay.store.ResultFolder;
import org.forebay.study.Cases;
import org.forebay.study.Run;
import org.forebay.study.SavedRun;
import org.forebay.study.diff.Differences;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffTest {
  private static final String OPTIONS = "--method hull --forward 2 --iterations 10 --scenarios 30";

  private static Results run(Path temp, String more) throws IOException {
    return Shell.results(
        "run",
        VariantsTest.with("thermals,Gas,cost_per_mwh,1,,,1.2,Dear").write(temp),
        OPTIONS + " " + more,
        temp);
  }

  private static double[] totals(Results results) {
    double[] totals = new double[30];
    results
        .rows("simulation/costs")
        .forEach(row -> totals[row.whole("scenario") - 1] += row.number("cost"));
    return totals;
  }

  private static double figure(String cell) {
    return Double.parseDouble(cell.replace(",", ""));
  }

  @Test
  void theErrorIsThatOfTheDifferencesScenarioByScenario(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Results base = run(temp, "");
    Results dear = run(temp, "--variant Dear --tables parquet");
    double[] differences =
        MathArrays.ebeSubtract(totals(run(temp, "--variant Dear")), totals(base));
    Difference difference = Differences.between(base.folder(), dear.folder());
    // The plain mean has a row of its own only where it differs from the expected cost above it.
    List<List<String>> rows = difference.effects().rows();
    assertEquals("Expected cost", rows.get(0).get(0));
    List<String> cost = rows.get(rows.get(1).get(0).equals("Plain mean of the costs") ? 1 : 0);
    assertEquals(StatUtils.mean(differences), figure(cost.get(5)), 1);
    double margin = 1.96 * Math.sqrt(StatUtils.variance(differences) / differences.length);
    assertEquals(margin, figure(cost.get(6)), 0.06 * margin);
    assertTrue(difference.scenarios().contains("the same 30 scenarios"), difference.scenarios());
    assertTrue(
        difference.inputs().table().aligned().contains("Gas"), difference.inputs().toString());
    assertTrue(
        Differences.between(base.folder(), run(temp, "--seed 2").folder())
            .scenarios()
            .contains("different scenarios"));
    assertEquals(
        "Both runs cost the same.", Differences.between(base.folder(), base.folder()).verdict());
  }

  @Test
  void runsOverOtherStagesAreNotCompared(@TempDir Path temp) throws IOException {
    Shell.run(
            "diff",
            run(temp, "").folder(),
            run(temp, "--stages 2").folder(),
            "--out",
            temp.resolve("diff"))
        .expect(2, "cannot be compared", "2 stages", "3 stages");
    assertFalse(Files.exists(temp.resolve("diff")));
  }

  @Test
  void thePageReplacesNoRunsReport(@TempDir Path temp) throws IOException {
    Path run = run(temp, "").folder();
    Shell.run("diff", run, run, "--overwrite --out", run).expect(2, "holds a run");
  }

  @ParameterizedTest
  @CsvSource({
    "summary.json,csv",
    "run.json,csv",
    "case.forebay,csv",
    "simulation/areas.csv,csv",
    "simulation/costs.csv,csv",
    "simulation/hydros.parquet,parquet"
  })
  void aFileThatIsCutOffOrGoneIsNamed(String name, String format, @TempDir Path temp)
      throws IOException {
    Path whole = run(temp, "").folder();
    Path damaged = run(temp, "--tables " + format).folder();
    Path file = damaged.resolve(name);
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
    Shell.run("diff", whole, damaged, "--out", temp.resolve("diff"))
        .expect(2, file.getFileName().toString());
    if (name.startsWith("simulation")) {
      Files.delete(file);
      Shell.run("diff", whole, damaged, "--out", temp.resolve("diff"))
          .expect(2, damaged.getFileName().toString());
    }
  }

  @Test
  void aRunThatWasNotSimulatedIsListedAndCanBeFinished(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Path source = VariantsTest.base().write(temp);
    Path folder = Shell.results("train", source, OPTIONS, temp).folder();
    Shell.run("diff", folder, folder, "--out", temp.resolve("diff"))
        .expect(2, folder.getFileName().toString());
    assertEquals(SavedRun.State.UNFINISHED, SavedRun.read(folder).state());
    SavedRun.read(folder).resume(settings -> settings, (run, study, settings) -> run);
    assertEquals(Shell.results("run", source, OPTIONS, temp).cost(), new Results(folder).cost());
    SavedRun finished = SavedRun.read(folder);
    int iterations = finished.results().best().summary().iterations();
    finished.resume(finished::further, (run, study, settings) -> run);
    assertEquals(2 * iterations, SavedRun.read(folder).results().best().summary().iterations());
  }

  @Test
  void aRunIsOutdatedOnlyByWhatItDependsOn(@TempDir Path temp)
      throws IOException, InvalidInputException {
    List<SavedRun> runs =
        List.of(
            SavedRun.read(run(temp, "").folder()),
            SavedRun.read(run(temp, "--variant Dear").folder()));
    Study study =
        Cases.load(VariantsTest.with("thermals,Gas,cost_per_mwh,1,,,1.2,Dear").write(temp)).study();
    assertEquals(
        List.of(SavedRun.Standing.CURRENT, SavedRun.Standing.CURRENT),
        SavedRun.standings(runs, study));
    study.getChanges().get(0).setScale(1.3);
    assertEquals(
        List.of(SavedRun.Standing.CURRENT, SavedRun.Standing.OUTDATED),
        SavedRun.standings(runs, study));
    study.getDemand().get(0).setMw(1.0);
    assertEquals(
        List.of(SavedRun.Standing.OUTDATED, SavedRun.Standing.OUTDATED),
        SavedRun.standings(runs, study));
  }

  @Test
  void theResultsOfTheLastReleaseOpenAndCompare(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Path old = Data.root().resolve("tests/org.forebay.tests/samples/textbook-results-1.1");
    var tables = new ResultTables(new ResultFolder(old), Run.results(old).best());
    Quantity volume = tables.quantity("hydros", "volume_hm3", Quantity.Kind.PLAIN).orElseThrow();
    assertEquals(
        new Results(old).first("hydros", "volume_hm3"),
        tables.sample(volume, tables.things(volume).get(0)).values()[0][0]);
    Difference difference =
        Differences.write(
            old,
            Shell.results("run", Data.named("textbook"), "", temp).folder(),
            temp.resolve("diff"),
            false);
    assertEquals("Both runs cost the same.", difference.verdict());
    assertFalse(difference.inputs().remark().isEmpty());
  }
}
