package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__CHANGES;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__OPENING_COUNT;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__POST_STUDY_STAGES;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__STAGES;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.forebay.model.study.Study;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.FigureTable;
import org.forebay.report.diff.Difference;
import org.forebay.study.SavedRun;
import org.forebay.tests.support.Data;
import org.forebay.ui.Editors;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.explore.DiagramCanvas;
import org.forebay.ui.grid.GridModel;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.host.CaseInput;
import org.forebay.ui.run.Effort;
import org.forebay.ui.start.Example;
import org.forebay.ui.widgets.Exports;
import org.forebay.ui.widgets.FigureView;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a deck to an exported table, by the editor's own controls. */
class PlannersDayTest extends InWorkbench {
  @Test
  void anOutageIsRunExploredComparedAndExported(@TempDir Path temp) throws IOException {
    Path deck = Data.deck("test-2023-10");
    Driver.answer("OK", () -> Editors.open(Driver.page(), deck));
    CaseEditor editor = Driver.editor();
    editor.runner().setResultsParent(temp);

    Control study = editor.show(Page.STUDY);
    Driver.type(study, STUDY__POST_STUDY_STAGES, "");
    Driver.type(study, STUDY__STAGES, "3");
    Driver.type(study, STUDY__OPENING_COUNT, "3");
    Driver.find(editor.show(Page.VARIANTS), GridTable.class, STUDY__CHANGES)
        .model()
        .paste(
            """
        variant\tname\tfield\tfrom_stage\tvalue
        Outage\tANGRA 2\tmin_mw\t1\t0
        Outage\tANGRA 2\tmax_mw\t1\t0
        """,
            new GridModel.Cell(0, 0),
            List.of());
    Control run = editor.show(Page.RUN);
    Driver.click(run, "Quick");
    Driver.click(run, "Outage");
    Driver.click(run, "Run");
    Driver.until(() -> !editor.runner().isRunning());
    assertEquals("Outage", editor.runner().shown().orElseThrow().run().variant());

    compare(editor);
    Control explore = editor.show(Page.EXPLORE);
    Driver.await(explore, Text.class, "Search").setText("furnas");
    Chart storage = Driver.awaitChart(explore, "Storage of FURNAS").chart().orElseThrow();
    assertEquals(List.of("2023-10", "2023-11", "2023-12"), storage.categories());
    assertTrue(
        storage.series().stream()
            .flatMapToDouble(series -> DoubleStream.of(series.y()))
            .allMatch(share -> share > 20 && share < 100.001));
    Driver.pick(explore, "Kind of element", "Areas");
    Driver.find(explore, Text.class, "Search").setText("sudeste");
    FigureView price = Driver.awaitChart(explore, "Marginal cost of SUDESTE");
    Driver.pick(explore, "View", "Table");
    Driver.until(() -> price.chart().isEmpty());
    FigureTable table = price.figures().orElseThrow();
    Exports.workbook(table, temp.resolve("price.xlsx"));
    try (var book = new ReadableWorkbook(temp.resolve("price.xlsx").toFile())) {
      Row last = book.getFirstSheet().read().get(4);
      assertEquals("2023-12", last.getCellText(0));
      assertEquals(
          table.lines().get(2).figures()[0], last.getCellAsNumber(1).orElseThrow().doubleValue());
    }
    assertNoBoxesOverlap(editor.show(Page.DIAGRAM));
  }

  @Test
  void aCaseThatWouldTakeDaysOpensAtTheQuickEffort() throws IOException, PartInitException {
    assertEquals(Effort.AS_SET, Driver.open(Example.EL_CAJON).runner().plan().effort());
    Study study = Driver.load(Example.EL_CAJON.folder());
    study.setForwardPaths(100_000);
    Driver.page().openEditor(new CaseInput(study, Optional.empty()), Editors.CASE_EDITOR);
    assertEquals(Effort.QUICK, Driver.editor().runner().plan().effort());
  }

  private static void compare(CaseEditor editor) {
    Control runs = editor.show(Page.RUNS);
    Driver.until(() -> Driver.await(runs, Table.class, SavedRun.class).getItemCount() == 2);
    Driver.select(Driver.find(runs, Table.class, SavedRun.class), 0, 1);
    Driver.click(runs, "Compare");
    TableItem thermal =
        Stream.of(Driver.await(runs, Table.class, Difference.class).getItems())
            .filter(row -> row.getText(0).startsWith("Thermal") && row.getText(1).equals("SUDESTE"))
            .findFirst()
            .orElseThrow();
    assertTrue(thermal.getText(5).startsWith("-"), thermal.getText(5));
    assertTrue(
        Stream.of(Driver.find(runs, Table.class, Difference.Inputs.class).getItems())
            .anyMatch(row -> (row.getText(0) + row.getText(1)).contains("ANGRA 2")));
  }

  private static void assertNoBoxesOverlap(Control page) {
    DiagramCanvas diagram = Driver.all(page, DiagramCanvas.class).findFirst().orElseThrow();
    Driver.until(() -> diagram.drawn().isPresent());
    List<Rectangle2D> boxes = diagram.drawn().orElseThrow().boxes();
    assertTrue(boxes.size() > 155);
    boxes.forEach(box -> assertEquals(1, boxes.stream().filter(box::intersects).count()));
  }
}
