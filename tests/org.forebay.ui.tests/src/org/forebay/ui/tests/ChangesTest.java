package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__CHANGES;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__STORAGE_FLOOR_HM3;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__LINKS;
import static org.forebay.model.system.SystemPackage.Literals.THERMAL__MAX_MW;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.model.study.Study;
import org.forebay.model.system.Thermal;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.grid.GridModel;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.start.Example;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Colours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fields that rows of the changes table override. */
class ChangesTest extends InWorkbench {
  /** The network example halves Gas in stage 3, and limits a link in its peak block. */
  private static Thermal showGas(CaseEditor editor) {
    Thermal gas = (Thermal) editor.session().study().getChanges().get(0).getTarget();
    editor.reveal(Problem.error("", "").at(gas, THERMAL__MAX_MW));
    return gas;
  }

  @Test
  void scalingIsOneStepWithTheEdit() {
    CaseEditor editor = Driver.open(Example.NETWORK);
    Study study = editor.session().study();
    Study before = EcoreUtil.copy(study);
    double own = showGas(editor).getMaxMw();
    Control page = editor.show(Page.THERMALS);
    Text field = Driver.find(page, Text.class, THERMAL__MAX_MW);
    assertEquals(Colours.CHANGED, field.getBackground());
    assertTrue(field.getToolTipText().endsWith("Changes set it to 50 MW in stage 3."));
    assertFalse(Driver.button(page.getShell(), "Scale the changes").isVisible());
    // A pause in the typing stores a value on the way.
    Driver.type(page, THERMAL__MAX_MW, "3");
    Driver.type(page, THERMAL__MAX_MW, Double.toString(3 * own));
    assertTrue(Driver.button(page.getShell(), "Scale the changes").isVisible());
    Driver.click(page.getShell(), "Scale the changes");
    assertEquals(150, study.getChanges().get(0).getValue());
    assertFalse(Driver.button(page.getShell(), "Scale the changes").isVisible());
    Driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(EcoreUtil.equals(before, study));
    assertFalse(editor.isDirty());
    Driver.command(IWorkbenchCommandConstants.EDIT_REDO);
    assertEquals(150, study.getChanges().get(0).getValue());
  }

  @Test
  void aGridOffersToDropThemEvenAfterASave(@TempDir Path temp) {
    CaseEditor editor = Driver.open(Example.NETWORK);
    Study study = editor.session().study();
    Study before = EcoreUtil.copy(study);
    int row = study.getSystem().getLinks().indexOf(study.getChanges().get(1).getTarget());
    GridTable links = Driver.find(editor.show(Page.NETWORK), GridTable.class, POWER_SYSTEM__LINKS);
    assertTrue(links.model().isOverridden(row, 3));
    assertFalse(links.model().isOverridden(row, 4));
    Driver.press(Driver.typeInCell(links, row, 3, "77"), SWT.CR);
    editor.saveAs(temp.resolve("x.forebay"));
    Driver.click(links.getShell(), "Drop the changes");
    assertEquals(3, study.getChanges().size());
    assertFalse(links.model().isOverridden(row, 3));
    assertTrue(editor.isDirty());
    Driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(EcoreUtil.equals(before, study));
    assertTrue(editor.isDirty());
  }

  @Test
  void aFieldThatWasEmptyCannotBeScaled() {
    CaseEditor editor = Driver.open(Example.NETWORK);
    Control page = editor.show(Page.HYDROS);
    editor
        .session()
        .edit(
            "Empty",
            () -> editor.session().study().getSystem().getHydros().get(0).setStorageFloorHm3(null));
    Driver.click(page.getShell(), "Keep them");
    Driver.type(page, HYDRO__STORAGE_FLOOR_HM3, "350");
    assertFalse(Driver.button(page.getShell(), "Scale the changes").isEnabled());
    assertTrue(Driver.button(page.getShell(), "Keep them").isVisible());
    Driver.click(page.getShell(), "Keep them");
    assertFalse(Driver.button(page.getShell(), "Keep them").isVisible());
    assertEquals(400, editor.session().study().getChanges().get(2).getValue());
  }

  @Test
  void theValuesOverTimeAreShownAndEdited() {
    CaseEditor editor = Driver.open(Example.NETWORK);
    double own = showGas(editor).getMaxMw();
    Link link = Driver.find(editor.show(Page.THERMALS), Link.class, new Field(THERMAL__MAX_MW));
    assertTrue(link.getText().contains("1 change"));
    List<Double> shown = new ArrayList<>();
    Driver.answer(
        "Close",
        dialog -> {
          Driver.find(dialog, GridTable.class, STUDY__CHANGES)
              .model()
              .paste("3\t3\t\t40\n4\t4\t\t45\n", new GridModel.Cell(0, 0), List.of());
          double[] steps =
              Driver.all(dialog, ChartCanvas.class)
                  .findFirst()
                  .orElseThrow()
                  .chart()
                  .orElseThrow()
                  .series()
                  .get(0)
                  .y();
          IntStream.range(0, 5).forEach(stage -> shown.add(steps[2 * stage]));
        },
        () -> link.notifyListeners(SWT.Selection, new Event()));
    assertEquals(List.of(own, own, 40.0, 45.0, own), shown);
    assertTrue(link.getText().contains("2 changes"));
    assertEquals(List.of(), Driver.problems());
  }
}
