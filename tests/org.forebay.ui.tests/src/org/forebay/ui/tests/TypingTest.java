package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.OPENING_TABLE__ROWS;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__SCENARIOS;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEFICIT_COST;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEMAND;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DISCOUNT_RATE;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__CAPACITY_MW;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__NAME;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__HYDROS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.forebay.model.study.Demand;
import org.forebay.model.study.Study;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.grid.GridModel;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.start.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the user sees is what is saved and run. */
class TypingTest extends InWorkbench {
  private static void assertBlocked(CaseEditor editor, Path file, String words) throws IOException {
    String before = Files.readString(file);
    assertTrue(editor.isDirty());
    assertTrue(
        Driver.answer("OK", () -> Driver.command(IWorkbenchCommandConstants.FILE_SAVE))
            .contains(words));
    assertEquals(before, Files.readString(file));
    assertTrue(
        Driver.answer("OK", () -> Driver.click(editor.show(Page.RUN), "Run")).contains(words));
    assertFalse(editor.runner().isRunning());
    assertEquals(1, Driver.problems().stream().filter(line -> line.contains(words)).count());
    editor.session().undo();
    assertEquals(List.of(), Driver.problems());
    assertFalse(editor.isDirty());
  }

  @Test
  void textThatIsNoNumberBlocksSaveAndRunWhereverItIsTyped(@TempDir Path temp) throws IOException {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    Path file = temp.resolve("x.forebay");
    editor.saveAs(file);
    Driver.find(editor.show(Page.HYDROS), Text.class, HYDRO__CAPACITY_MW).setText("3oo");
    assertBlocked(editor, file, "Capacity is \"3oo\", which is not a number.");
    Driver.typeInCell(
        Driver.find(editor.show(Page.NETWORK), GridTable.class, STUDY__DEMAND), 1, 3, "lots");
    assertBlocked(editor, file, "demand, row 2: Demand is \"lots\"");
    Driver.press(
        Driver.typeInCell(
            Driver.find(editor.show(Page.INFLOWS), GridTable.class, OPENING_TABLE__ROWS),
            0,
            3,
            "dry"),
        SWT.CR);
    assertBlocked(editor, file, "is \"dry\"");
    Driver.type(editor.show(Page.RUN), "steps", "few");
    assertBlocked(editor, file, "steps is \"few\"");
    Driver.type(editor.show(Page.RUN), RUN_CHOICE__SCENARIOS, "many");
    assertBlocked(editor, file, "is \"many\"");
  }

  @Test
  void refusedTextStaysInViewUntilItIsMendedOrItsPlantIsDeleted() {
    CaseEditor editor = Driver.open(Example.CASCADE);
    Control page = editor.show(Page.HYDROS);
    Driver.type(page, HYDRO__CAPACITY_MW, "x");
    Driver.type(page, HYDRO__NAME, "Top");
    assertEquals("x", Driver.find(page, Text.class, HYDRO__CAPACITY_MW).getText());
    GridTable all = Driver.find(page, GridTable.class, POWER_SYSTEM__HYDROS);
    assertEquals("x", all.model().text(0, 8));
    all.model().fill(List.of(new GridModel.Cell(0, 8)), "200");
    assertEquals(List.of(), Driver.problems());
    Driver.type(page, HYDRO__CAPACITY_MW, "y");
    Driver.click(page, "Delete");
    assertEquals(List.of(), Driver.problems());
  }

  @Test
  void numbersAreReadAsInFiles() {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    Study study = editor.session().study();
    Control page = editor.show(Page.STUDY);
    Driver.type(page, STUDY__DEFICIT_COST, "1.234,5");
    assertEquals(1234.5, study.getDeficitCost());
    assertEquals("1234.5", Driver.find(page, Text.class, STUDY__DEFICIT_COST).getText());
    Driver.type(page, STUDY__DEFICIT_COST, "1,234");
    assertTrue(Driver.problems().get(0).contains("ambiguous"));
    Driver.type(page, STUDY__DEFICIT_COST, "1234,5");
    Driver.type(page, STUDY__DISCOUNT_RATE, "12");
    assertTrue(Driver.problems().get(0).contains("write 0.12"));
    Driver.type(page, STUDY__DISCOUNT_RATE, "12,5 %");
    assertEquals(0.125, study.getDiscountRate());
    assertEquals(List.of(), Driver.problems());
    Driver.find(editor.show(Page.NETWORK), GridTable.class, STUDY__DEMAND)
        .model()
        .paste("1.200\n99,5\n1,250\n", new GridModel.Cell(0, 3), List.of());
    assertEquals(
        List.of(1200.0, 99.5, 1.25), study.getDemand().stream().map(Demand::getMw).toList());
  }

  @Test
  void enterMovesDownAndAnOpenCellIsSaved(@TempDir Path temp) {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    editor.saveAs(temp.resolve("x.forebay"));
    GridTable grid = Driver.find(editor.show(Page.NETWORK), GridTable.class, STUDY__DEMAND);
    Driver.press(Driver.typeInCell(grid, 0, 3, "10,5"), SWT.CR);
    assertNull(grid.getActiveCellEditor());
    Driver.press(grid, SWT.CR);
    Driver.press(grid, SWT.F2);
    ((Text) grid.getActiveCellEditor().getEditorControl()).setText("30");
    Driver.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertEquals(
        List.of(10.5, 150.0, 30.0),
        Driver.load(temp.resolve("x.forebay")).getDemand().stream().map(Demand::getMw).toList());
    Driver.press(Driver.typeInCell(grid, 0, 3, "given up"), SWT.ESC);
    assertFalse(editor.isDirty());
  }
}
