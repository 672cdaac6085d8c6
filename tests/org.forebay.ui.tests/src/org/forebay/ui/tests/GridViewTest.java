package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__CHANGES;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__STAGES;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__START;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__THERMALS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Change;
import org.forebay.model.study.Demand;
import org.forebay.model.study.Study;
import org.forebay.model.system.Thermal;
import org.forebay.study.Cases;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.grid.GridModel;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.start.Example;
import org.junit.jupiter.api.Test;

/** Search, filters and sorting, and the rows that follow the horizon. */
class GridViewTest extends InWorkbench {
  private static List<String> column(GridTable grid, int column) {
    return IntStream.range(0, grid.model().rows().size())
        .mapToObj(row -> grid.model().text(row, column))
        .toList();
  }

  @Test
  void anEditInASortedAndFilteredGridReachesTheRowThatIsShown() {
    CaseEditor editor = Driver.open(Example.NETWORK);
    List<Thermal> units = List.copyOf(editor.session().study().getSystem().getThermals());
    GridTable grid =
        Driver.find(editor.show(Page.THERMALS), GridTable.class, POWER_SYSTEM__THERMALS);
    Control panel = grid.getParent();
    Driver.pick(
        panel,
        "The column to filter or sort by",
        Driver.find(panel, CCombo.class, "The column to filter or sort by").getItem(4));
    Driver.find(panel, Text.class, "Filter").setText("< 100");
    Driver.click(panel, "Sort");
    assertEquals(List.of("Nuclear", "Coal", "Gas"), column(grid, 0));
    Driver.press(Driver.typeInCell(grid, 1, 4, "999"), SWT.CR);
    editor.session().flush();
    assertEquals(999, units.get(2).getCostPerMwh());
    assertEquals(List.of("Nuclear", "Coal", "Gas"), column(grid, 0));
    Driver.find(panel, Text.class, "Search").setText("EAST");
    assertEquals(List.of("Nuclear", "Gas"), column(grid, 0));
    Driver.click(panel, "Add row");
    assertEquals(3, column(grid, 0).size());
    editor.session().undo();
    Driver.click(panel, "All");
    assertEquals(units, grid.model().rows());
  }

  @Test
  void aRowOfAVariantCannotSlipIntoTheBase() {
    CaseEditor editor = Driver.open(Example.NETWORK);
    GridTable grid = Driver.find(editor.show(Page.VARIANTS), GridTable.class, STUDY__CHANGES);
    Driver.click(grid.getParent(), "Add row");
    assertEquals(List.of("Variant 1"), column(grid, 0));
    assertThrows(
        IllegalArgumentException.class,
        () -> grid.model().fill(List.of(new GridModel.Cell(0, 0)), ""));
  }

  private static List<Double> demand(Study study) {
    return study.getDemand().stream()
        .sorted(Comparator.comparing(Demand::getStage))
        .map(Demand::getMw)
        .toList();
  }

  @Test
  void aLongerOrLaterHorizonKeepsEachSeasonsFigures() {
    CaseEditor editor = Driver.open(Example.EL_CAJON);
    Study study = editor.session().study();
    List<Double> before = demand(study);
    Control page = editor.show(Page.STUDY);
    Driver.type(page, STUDY__STAGES, "40");
    assertEquals(
        Stream.concat(before.stream(), before.subList(24, 28).stream()).toList(), demand(study));
    assertEquals(List.of(), Driver.problems());
    editor.session().undo();
    Driver.type(page, STUDY__START, YearMonth.parse(study.getStart()).plusMonths(2).toString());
    assertEquals(
        Stream.concat(before.stream().skip(2), before.subList(24, 26).stream()).toList(),
        demand(study));
    editor.session().undo();
    assertEquals(before, demand(study));
  }

  @Test
  void openingsFollowAndAnOutageKeepsItsDate() {
    CaseEditor editor = Driver.open(Example.NETWORK);
    Study study = editor.session().study();
    Driver.type(editor.show(Page.STUDY), STUDY__START, "2024-02");
    assertEquals(
        List.of(2, 1, 4, 1), study.getChanges().stream().map(Change::getFromStage).toList());
    assertEquals(2, study.getChanges().get(0).getToStage());
    assertEquals(32.8, study.getOpenings().getRows().get(0).getFlowsM3s().get(0));
    assertTrue(
        Cases.check(study).stream().noneMatch(Problem::isError),
        () -> Cases.check(study).toString());
  }
}
