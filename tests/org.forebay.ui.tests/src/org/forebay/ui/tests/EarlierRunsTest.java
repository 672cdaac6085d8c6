package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.forebay.cli.Cli;
import org.forebay.cli.Terminal;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.study.StudyPackage;
import org.forebay.study.SavedRun;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.grid.GridModel;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.start.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Results, Explore and Runs pages agree on the runs that are on disk. */
class EarlierRunsTest extends InWorkbench {
  /** Runs the textbook case on the command line, with a variant at hand, and opens that case. */
  private static CaseEditor openAfter(Path temp, String command, Path out, String... options) {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    Driver.find(editor.show(Page.VARIANTS), GridTable.class, StudyPackage.Literals.STUDY__CHANGES)
        .model()
        .paste(
            "variant\tfield\tfrom_stage\tscale\nDry\tinflow_m3s\t1\t0.8\n",
            new GridModel.Cell(0, 0),
            List.of());
    Path file = temp.resolve("x.forebay");
    editor.saveAs(file);
    var silent = new PrintStream(OutputStream.nullOutputStream());
    String[] line =
        Stream.concat(
                Stream.of(command, file.toString(), "--method", "hull", "--out", out.toString()),
                Stream.of(options))
            .toArray(String[]::new);
    assertEquals(0, new Cli(new Terminal(silent, silent, false, () -> false)).execute(line));
    return editor;
  }

  private static void awaitWords(Control page, String words) {
    Driver.until(
        () -> Driver.all(page, Label.class).anyMatch(label -> label.getText().contains(words)));
  }

  @Test
  void resultsShowTheLatestListedRunAndSayThatTheCaseHasMoved(@TempDir Path temp) {
    Path out = temp.resolve("forebay-results/earlier");
    CaseEditor editor = openAfter(temp, "run", out);
    editor
        .session()
        .edit("More demand", () -> editor.session().study().getDemand().get(0).setMw(160.0));
    awaitWords(editor.show(Page.RESULTS), "The case has changed since.");
    assertEquals(out, editor.runner().shown().orElseThrow().folder());
  }

  @Test
  void aRunWithoutResultsIsNamedAsSuch(@TempDir Path temp) {
    CaseEditor editor = openAfter(temp, "train", temp.resolve("forebay-results/earlier"));
    awaitWords(editor.show(Page.RESULTS), "lists 1 run without results");
    awaitWords(editor.show(Page.EXPLORE), "lists 1 run without results");
  }

  @Test
  void aFolderOfVariantsIsItsRuns(@TempDir Path temp) throws InvalidInputException {
    Path study = temp.resolve("study");
    CaseEditor editor = openAfter(temp, "run", study, "--variants", "all");
    editor.runner().open(study);
    assertEquals(study.resolve("base"), editor.runner().shown().orElseThrow().folder());
    editor.runner().add(study.resolve("dry"));
    assertThrows(InvalidInputException.class, () -> editor.runner().add(study.resolve("diff_dry")));

    Table runs = Driver.await(editor.show(Page.RUNS), Table.class, SavedRun.class);
    assertEquals(List.of("Dry", "base"), Driver.column(runs, 1));
    assertEquals(List.of("finished", "finished"), Driver.column(runs, 3));
  }
}
