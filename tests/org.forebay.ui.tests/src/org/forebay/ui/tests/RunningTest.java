package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__SCENARIOS;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__SEED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.forebay.cli.Cli;
import org.forebay.cli.Terminal;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.Stopping;
import org.forebay.report.result.Comparison;
import org.forebay.ui.Editors;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.host.CaseInput;
import org.forebay.ui.run.Runner;
import org.forebay.ui.start.Example;
import org.forebay.ui.widgets.ChartCanvas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunningTest extends InWorkbench {
  private static List<Double> numbers(Comparison comparison) {
    return comparison.results().stream()
        .flatMap(
            result -> Stream.of(result.summary().lowerBound(), result.simulation().expectedCost()))
        .toList();
  }

  @Test
  void aRunGivesTheCommandLinesNumbersAndEarlierResultsOpen(@TempDir Path temp)
      throws IOException, InvalidInputException {
    CaseEditor editor = Driver.open(Example.CASCADE);
    editor.saveAs(temp.resolve("x.forebay"));
    Control page = editor.show(Page.RUN);
    Driver.click(page, "lagrangian-fixed");
    Driver.type(page, RUN_CHOICE__SEED, "7");
    Driver.type(page, RUN_CHOICE__SCENARIOS, "40");
    Driver.type(page, "steps", "2");
    Driver.click(page, "Run");
    // The run has its own copy of the case.
    editor.session().edit("Meddle", () -> editor.session().study().getDemand().get(0).setMw(1.0));
    Driver.until(() -> !editor.runner().isRunning());
    Runner.Shown shown = editor.runner().shown().orElseThrow();
    assertEquals(temp.resolve("forebay-results"), shown.folder().getParent());
    var silent = new PrintStream(OutputStream.nullOutputStream());
    assertEquals(
        0,
        new Cli(new Terminal(silent, silent, false, () -> false))
            .execute(
                "compare",
                Example.CASCADE.folder().toString(),
                "--seed",
                "7",
                "--scenarios",
                "40",
                "--set",
                "steps=2",
                "--methods",
                "cte,lpc,enr,rl1,rl3,lifted,sdp",
                "--out",
                temp.resolve("cli").toString()));
    editor.runner().open(temp.resolve("cli"));
    assertEquals(
        numbers(shown.comparison()), numbers(editor.runner().shown().orElseThrow().comparison()));
    Control results = editor.show(Page.RESULTS);
    assertEquals(7, Driver.find(results, Table.class, Comparison.class).getItemCount());
    CTabFolder tabs = Driver.all(results, CTabFolder.class).findFirst().orElseThrow();
    for (int tab = 0; tab < tabs.getItemCount() - 1; tab++) {
      tabs.setSelection(tab);
      Driver.settle();
      assertTrue(
          Driver.all(tabs.getSelection().getControl(), ChartCanvas.class).findAny().isPresent());
    }
    editor.doSave(new NullProgressMonitor());
    assertEquals("steps=2", Driver.load(temp.resolve("x.forebay")).getRun().getOptions());
  }

  @Test
  void cancellingKeepsThePolicySoFar(@TempDir Path temp) throws IOException {
    CaseEditor editor = Driver.open(Example.EL_CAJON);
    editor.runner().setResultsParent(temp);
    editor
        .session()
        .edit("Never stop", () -> editor.session().study().getRun().setStop(Stopping.NONE));
    Control page = editor.show(Page.RUN);
    Driver.click(page, "Run");
    ChartCanvas live = Driver.all(page, ChartCanvas.class).findFirst().orElseThrow();
    Driver.until(
        () -> live.chart().filter(chart -> chart.series().get(0).y().length >= 2).isPresent());
    assertFalse(Driver.button(page, "Run").isEnabled());
    Driver.click(page, "Cancel");
    Driver.until(() -> Driver.button(page, "Run").isEnabled());
    try (Stream<Path> folders = Files.list(temp)) {
      Path kept = folders.findFirst().orElseThrow().resolve("constant");
      assertTrue(Files.readString(kept.resolve("summary.json")).contains("\"interrupted\""));
      assertTrue(Files.size(kept.resolve("policy.json")) > 1000);
    }
    Driver.click(page, "Resume");
    Driver.until(() -> live.chart().isPresent());
    assertTrue(editor.runner().isRunning());
    Driver.click(page, "Cancel");
    Driver.until(() -> Driver.button(page, "Resume").isEnabled());
    try (Stream<Path> folders = Files.list(temp)) {
      assertEquals(1, folders.count());
    }
  }

  @Test
  void aCaseWithErrorsDoesNotRun() {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    editor.session().edit("Longer", () -> editor.session().study().setStages(4));
    assertTrue(
        Driver.answer("OK", () -> Driver.click(editor.show(Page.RUN), "Run"))
            .contains("demand is missing for stage 4"));
    assertFalse(editor.runner().isRunning());
  }

  @Test
  void closingDuringARunAsks(@TempDir Path temp) throws InterruptedException {
    CaseEditor editor = Driver.open(Example.EL_CAJON);
    editor
        .session()
        .edit("Never stop", () -> editor.session().study().getRun().setStop(Stopping.NONE));
    editor.saveAs(temp.resolve("x.forebay"));
    Driver.click(editor.show(Page.RUN), "Run");
    assertTrue(
        Driver.answer("Keep running", () -> Driver.page().closeEditor(editor, true))
            .contains("still running"));
    Driver.answer("Keep running", () -> assertFalse(Driver.page().getWorkbenchWindow().close()));
    assertSame(editor, Driver.editor());
    assertTrue(editor.runner().isRunning());
    Driver.answer("Stop and close", () -> assertTrue(Driver.page().closeEditor(editor, true)));
    assertFalse(editor.runner().isRunning());
    Job.getJobManager().join(Editors.RUN_JOBS, null);
  }

  @Test
  void aRunOfAnImportSavesItsReport(@TempDir Path temp) throws IOException, PartInitException {
    Driver.page()
        .openEditor(
            new CaseInput(
                Driver.load(Example.TEXTBOOK.folder()),
                Optional.empty(),
                List.of("Left out: pumping.")),
            Editors.CASE_EDITOR);
    CaseEditor editor = Driver.editor();
    editor.session().edit("One method", () -> editor.session().study().getRun().setMethods("hull"));
    editor.saveAs(temp.resolve("x.forebay"));
    Driver.click(editor.show(Page.RUN), "Run");
    Driver.until(() -> !editor.runner().isRunning());
    assertEquals(
        List.of("Left out: pumping."),
        Files.readAllLines(
            editor.runner().shown().orElseThrow().folder().resolve("import-report.txt")));
  }
}
