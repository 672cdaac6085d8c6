package org.forebay.ui.tests;

import static org.forebay.model.system.SystemPackage.Literals.HYDRO__NAME;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.FigureTable;
import org.forebay.study.SavedRun;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.explore.DiagramCanvas;
import org.forebay.ui.explore.SystemLayout;
import org.forebay.ui.run.Runner;
import org.forebay.ui.start.Example;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Exports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExploringTest extends InWorkbench {
  private static CaseEditor run(Example example, Path temp) {
    CaseEditor editor = Driver.open(example);
    editor.runner().setResultsParent(temp);
    Driver.click(editor.show(Page.RUN), "Quick");
    Driver.command("org.forebay.ui.run");
    Driver.until(() -> !editor.runner().isRunning());
    return editor;
  }

  private static void mouse(Control control, int type, Point2D at) {
    var event = new Event();
    event.x = (int) at.getX();
    event.y = (int) at.getY();
    event.button = 1;
    control.notifyListeners(type, event);
  }

  @Test
  void anAssetShowsInEveryViewAndItsChartCanBeRead(@TempDir Path temp) throws IOException {
    Control page = run(Example.PORTFOLIO, temp).show(Page.EXPLORE);
    Driver.await(page, CCombo.class, "Kind of element");
    Driver.pick(page, "Kind of element", "Batteries");
    for (List<String> view :
        List.of(
            List.of("Duration curve", "duration curve"),
            List.of("Mean by block", "by block"),
            List.of("One scenario", "scenario 1"))) {
      Driver.pick(page, "View", view.get(0));
      Driver.awaitChart(page, view.get(1));
    }
    ChartCanvas canvas = Driver.all(page, ChartCanvas.class).findFirst().orElseThrow();
    Chart chart = canvas.chart().orElseThrow();
    Driver.until(
        () -> {
          mouse(
              canvas,
              SWT.MouseMove,
              new Point2D.Double(canvas.getSize().x - 40, canvas.getSize().y / 2));
          return canvas.reading().isPresent();
        });
    assertEquals(
        chart.categories().get(chart.categories().size() - 1),
        canvas.reading().orElseThrow().lines().get(0));
    Exports.image(chart, temp.resolve("chart.png"));
    assertEquals(1200, new ImageData(temp.resolve("chart.png").toString()).width);
    Driver.selectTab(page, "Constraints that bind");
    Driver.until(
        () ->
            Driver.all(page, Table.class)
                .anyMatch(table -> Driver.column(table, 0).contains("Emissions")));
  }

  @Test
  void aNameInAWorkbookIsNoFormula(@TempDir Path temp) throws IOException {
    Exports.workbook(
        new FigureTable(
            "=A2", List.of("Name", "=1+1"), List.of(new FigureTable.Line(List.of("=SUM(1)"), 2))),
        temp.resolve("x.xlsx"));
    try (var book = new ReadableWorkbook(temp.resolve("x.xlsx").toFile())) {
      var cell = book.getFirstSheet().read().get(2).getCell(0);
      assertEquals(CellType.STRING, cell.getType());
      assertEquals("=SUM(1)", cell.asString());
    }
  }

  @Test
  void runsAreListedMarkedAndTrainedFurther(@TempDir Path temp) throws IOException {
    CaseEditor editor = run(Example.NETWORK, temp);
    Runner.Shown first = editor.runner().shown().orElseThrow();
    Control runs = editor.show(Page.RUNS);
    assertEquals(
        List.of("is as it was run"),
        Driver.column(Driver.await(runs, Table.class, SavedRun.class), 4));
    editor
        .session()
        .edit("More load", () -> editor.session().study().getDemand().get(0).setMw(600.0));
    Driver.until(
        () ->
            Driver.column(Driver.find(runs, Table.class, SavedRun.class), 4)
                .equals(List.of("has changed since")));
    Driver.select(Driver.find(runs, Table.class, SavedRun.class), 0);
    Driver.click(runs, "Train further");
    Driver.until(() -> !editor.runner().isRunning());
    assertEquals(
        2 * first.comparison().best().summary().iterations(),
        editor.runner().shown().orElseThrow().comparison().best().summary().iterations());
    Files.writeString(first.folder().resolve("hull/simulation/costs.csv"), "scenario");
    Control explore = editor.show(Page.EXPLORE);
    Driver.until(
        () ->
            Driver.all(explore, Label.class)
                .anyMatch(label -> label.getText().contains("costs.csv: the file is cut off")));
  }

  @Test
  void theDiagramTakesColoursAndAClickOpensAPlant(@TempDir Path temp) {
    CaseEditor editor = run(Example.NETWORK, temp);
    Control page = editor.show(Page.DIAGRAM);
    DiagramCanvas diagram = Driver.all(page, DiagramCanvas.class).findFirst().orElseThrow();
    Driver.until(
        () ->
            diagram.drawn().isPresent()
                && Driver.find(page, CCombo.class, "Colour by").isEnabled());
    Driver.pick(page, "Colour by", "Plants: Storage, % of useful volume");
    Driver.until(() -> Driver.find(page, CCombo.class, "Stage").isEnabled());
    SystemLayout layout = diagram.drawn().orElseThrow();
    assertEquals(List.of(6, 5), List.of(layout.boxes().size(), layout.routes().size()));
    assertTrue(layout.boxes().get(0).getMaxX() < layout.boxes().get(2).getMinX());
    Point2D plant =
        diagram.onScreen(layout.boxes().get(1).getCenterX(), layout.boxes().get(1).getCenterY());
    mouse(diagram, SWT.MouseDown, plant);
    mouse(diagram, SWT.MouseUp, plant);
    assertEquals(Page.HYDROS.ordinal(), editor.getActivePage());
    assertEquals(
        "Água Fria", Driver.find(editor.show(Page.HYDROS), Text.class, HYDRO__NAME).getText());
  }
}
