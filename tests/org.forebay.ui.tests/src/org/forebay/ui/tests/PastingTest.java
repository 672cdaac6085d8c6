package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.HISTORY_TABLE__ROWS;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__CHANGES;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEMAND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.Study;
import org.forebay.report.chart.Series;
import org.forebay.ui.Editors;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.grid.GridModel;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.widgets.ChartCanvas;
import org.junit.jupiter.api.Test;

/** A pasted table is read as its file would be, and the page says whether runs use it. */
class PastingTest extends InWorkbench {
  private static final GridModel.Cell TOP = new GridModel.Cell(0, 0);

  private static GridModel newHistory() {
    Editors.openNew(Driver.page());
    return Driver.find(Driver.editor().show(Page.INFLOWS), GridTable.class, HISTORY_TABLE__ROWS)
        .model();
  }

  private static List<String> lines(GridModel grid, int columns) {
    return IntStream.range(0, grid.rows().size())
        .mapToObj(
            row ->
                IntStream.range(0, columns)
                    .mapToObj(column -> grid.text(row, column))
                    .collect(Collectors.joining("|")))
        .toList();
  }

  @Test
  void aHistoryMayBeSpelledAsInAFile() {
    GridModel grid = newHistory();
    for (String text :
        List.of(
            "date\tHydro 1\n2024-01\t1200.5\n2024-02\t\n2024-03\t7\n",
            "HYDRO 1;Date\r\n1.200,5;jan/24\r\n;fev/24\r\n7;mar/24\r\n",
            "year,month,Hydro 1\n2024,January,\"1,200.5\"\n2024,2,\n\n2024,3,=\"7\"\n",
            "Gauge 12\ndate\tHydro 1\tnotes\n\tm3/s\n202401\t1200,5\twet\n202402\n202403\t7\nTotal\t1207,5\n")) {
      grid.paste(text, TOP, List.of());
      assertEquals(List.of("2024|1||1200.5", "2024|2||", "2024|3||7"), lines(grid, 4), text);
      Driver.editor().session().undo();
      assertEquals(List.of(), grid.rows());
    }
    List<String> notes =
        grid.paste("date\tHydro 1, m³/s\n01/02/2024\t1\n13/02/2024\t2\nTotal\t3\n", TOP, List.of());
    assertEquals(List.of("2024|2|1|1", "2024|2|13|2"), lines(grid, 4));
    assertTrue(notes.get(0).contains("row 4") && notes.get(0).contains("total"), notes.toString());
  }

  @Test
  void whatAFileRefusesIsRefusedByName() {
    GridModel grid = newHistory();
    Map.of(
            "date\tHydro 1\n2024-01\t1\nsoon\t2\n", "row 3: date is \"soon\"",
            "date\tHydro 1\n01/02/2024\t1\n", "row 2: date is \"01/02/2024\"",
            "date\tHydro 11\n2024-01\t1\n", "Did you mean \"Hydro 1\"?",
            "date;Hydro 1\n2024-01;1.234\n", "ambiguous",
            "date\tHydro 1\n\thm3\n2024-01\t1\n", "the unit of Hydro 1")
        .forEach(
            (text, words) -> {
              String message =
                  assertThrows(
                          IllegalArgumentException.class, () -> grid.paste(text, TOP, List.of()))
                      .getMessage();
              assertTrue(message.contains(words), message);
              assertEquals(List.of(), grid.rows());
            });
  }

  @Test
  void otherTablesTakeTheirFilesToo() {
    Editors.openNew(Driver.page());
    CaseEditor editor = Driver.editor();
    GridModel variants =
        Driver.find(editor.show(Page.VARIANTS), GridTable.class, STUDY__CHANGES).model();
    variants.paste(
        "table,name,field,from stage,value,variant\nthermals,THERMAL 1,Max MW,2,0,Outage\n",
        TOP,
        List.of());
    assertEquals(List.of("Outage|Thermal 1|max_mw|2"), lines(variants, 4));
    GridModel demand =
        Driver.find(editor.show(Page.NETWORK), GridTable.class, STUDY__DEMAND).model();
    demand.paste("Stage;MW\n1;99,5\n", TOP, List.of());
    assertEquals("1|||99.5", lines(demand, 4).get(0));
    assertEquals(List.of(), Driver.problems());
  }

  private static List<String> tabs(Control page) {
    return Stream.of(Driver.all(page, CTabFolder.class).findFirst().orElseThrow().getItems())
        .map(tab -> tab.getText().strip())
        .toList();
  }

  @Test
  void aHistoryInANewCaseIsOfferedAndUsedInOneStep() {
    newHistory()
        .paste(
            IntStream.range(0, 36)
                .mapToObj(k -> "%d-%02d\t%d\n".formatted(2000 + k / 12, 1 + k % 12, 50 + k))
                .collect(Collectors.joining("", "date\tHydro 1\n", "")),
            TOP,
            List.of());
    CaseEditor editor = Driver.editor();
    Study study = editor.session().study();
    Control page = editor.show(Page.INFLOWS);
    assertEquals(List.of("Openings (in use)", "History (not used)", "Model check"), tabs(page));
    assertTrue(Driver.button(page, "Use the history").getVisible());
    Driver.click(page, "Use the history");
    assertEquals(List.of("Openings", "History (in use)", "Model check"), tabs(page));
    assertEquals(List.of(), study.getOpenings().getRows());
    assertEquals(List.of(), Driver.problems());

    editor.session().undo();
    assertEquals(List.of("Openings (in use)", "History (not used)", "Model check"), tabs(page));
    editor
        .session()
        .edit("Own flow", () -> study.getOpenings().getRows().get(0).getFlowsM3s().set(0, 41.0));
    Driver.click(page, "Use the history");
    assertEquals(List.of("Openings (not used)", "History (in use)", "Model check"), tabs(page));
    assertEquals(36, study.getOpenings().getRows().size());
  }

  @Test
  void theModelCheckComparesAFittedModelWithTheHistoryUntilAnEdit() {
    newHistory()
        .paste(
            IntStream.range(0, 120)
                .mapToObj(
                    k ->
                        "%d-%02d\t%.1f\n"
                            .formatted(2000 + k / 12, 1 + k % 12, 60 + 30 * Math.sin(k / 3.0)))
                .collect(Collectors.joining("", "date\tHydro 1\n", "")),
            TOP,
            List.of());
    CaseEditor editor = Driver.editor();
    Control page = editor.show(Page.INFLOWS);
    Driver.click(page, "Use the history");
    editor
        .session()
        .edit("Model", () -> editor.session().study().setInflowModel(InflowModel.BASINS));
    Driver.selectTab(page, "Model check");
    Driver.click(page, "Check the model");
    Supplier<List<List<String>>> means =
        () ->
            Driver.all(page, ChartCanvas.class)
                .flatMap(canvas -> canvas.chart().stream())
                .filter(chart -> chart.title().equals("Mean"))
                .map(chart -> chart.series().stream().map(Series::name).toList())
                .toList();
    Driver.until(() -> !means.get().isEmpty());
    assertEquals(List.of(List.of("Training openings", "Synthetic series", "Record")), means.get());
    editor.session().undo();
    assertEquals(List.of(), means.get());
  }
}
