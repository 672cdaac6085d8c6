package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.forebay.model.check.InvalidInputException;
import org.forebay.study.SavedRun;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Result folders that release 1.2 wrote. Both cases have advance orders and typical flows. One has
 * the annual term and Parquet tables, and the other has stored heads and cuts by opening.
 */
class Release12Test {
  private static final Path SAMPLES = Data.root().resolve("tests/org.forebay.tests/samples");

  /**
   * Release 1.2 fitted PAR(p) to natural flows. Its openings are gone, but it gave this cost on the
   * record.
   */
  @Test
  void aPolicyOnNaturalFlowsCostsWhatItDidOnTheRecord(@TempDir Path temp) throws IOException {
    Path saved = SAMPLES.resolve("annual-results-1.2");
    Path source = saved.resolve("case.forebay");
    Shell.run(
            "simulate",
            source,
            "--inflows history --policy",
            saved,
            "--out",
            temp.resolve("record"))
        .expect(0, "its bound does not apply");
    assertEquals(12_686_896.06, new Results(temp.resolve("record")).cost(), 1);
    Shell.run(
            "simulate",
            source,
            "--inflows synthetic --scenarios 20 --policy",
            saved,
            "--out",
            temp.resolve("synthetic"))
        .expect(0);
    PathUtils.copyDirectory(saved, Files.createDirectory(temp.resolve("resumed")));
    Shell.run("run", source, "--resume --out", temp.resolve("resumed"))
        .expect(2, "its openings have changed");
  }

  @Test
  void aSavedPolicyCostsWhatItDidOnItsSavedCase(@TempDir Path temp) {
    var saved = new Results(SAMPLES.resolve("multicut-results-1.2"));
    Shell.run(
            "simulate",
            saved.folder().resolve("case.forebay"),
            "--policy",
            saved.folder(),
            "--out",
            temp)
        .expect(0);
    var again = new Results(temp);
    assertEquals(saved.cost(), again.cost(), 1e-6 * saved.cost());
    assertTrue(again.boundIsValid(), "the case's fingerprint is as it was");
  }

  @ParameterizedTest
  @ValueSource(strings = {"annual-results-1.2", "multicut-results-1.2"})
  void savedResultsOpenAndCompare(String name, @TempDir Path temp) throws InvalidInputException {
    Path folder = SAMPLES.resolve(name);
    SavedRun run = SavedRun.read(folder);
    assertEquals(SavedRun.State.FINISHED, run.state());
    assertEquals(new Results(folder).cost(), run.results().best().simulation().expectedCost());
    assertEquals(
        180, run.savedCase().orElseThrow().getSystem().getHydros().get(0).getTypicalFlowM3s());
    String said = Shell.run("diff", folder, folder, "--out", temp).expect(0).out();
    assertTrue(said.contains("Both runs cost the same."), said);
  }

  @Test
  void aSavedTrainingGoesOnFromItsCheckpoint(@TempDir Path temp) throws IOException {
    var saved = new Results(SAMPLES.resolve("multicut-results-1.2"));
    PathUtils.copyDirectory(saved.folder(), temp);
    Shell.run("run", saved.folder().resolve("case.forebay"), "--resume --iterations 8 --out", temp)
        .expect(0, "goes on from its checkpoint");
    var further = new Results(temp);
    assertEquals(
        saved.rows("convergence").get(5).text("lower_bound"),
        further.rows("convergence").get(5).text("lower_bound"));
    assertEquals(8, further.rows("convergence").size());
    assertFalse(further.bound() > further.cost());
  }

  @Test
  void aSavedCaseKeepsItsVariant() {
    String said =
        Shell.run("validate", SAMPLES.resolve("multicut-format-4.forebay")).expect(0).out();
    assertTrue(said.contains("1 advance order") && said.contains("Its variants: Oil +20%."), said);
  }
}
