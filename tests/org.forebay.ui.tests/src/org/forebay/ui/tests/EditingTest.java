package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__METHODS;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__OPTIONS;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEMAND;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__CAPACITY_MW;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__NAME;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__VOLUME_INITIAL_HM3;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.model.study.Demand;
import org.forebay.model.study.Study;
import org.forebay.model.study.StudyPackage;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.SystemPackage;
import org.forebay.study.Cases;
import org.forebay.ui.Editors;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.start.Example;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Colours;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditingTest extends InWorkbench {
  private static Hydro plant(CaseEditor editor, int index) {
    return editor.session().study().getSystem().getHydros().get(index);
  }

  @Test
  void openEditUndoRedoSaveAndReopen(@TempDir Path temp) {
    Editors.openStartPage(Driver.page());
    Driver.settle();
    Driver.all(Driver.page().getWorkbenchWindow().getShell(), Link.class)
        .filter(link -> link.getText().contains("El Cajón"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    CaseEditor editor = Driver.editor();
    Path file = temp.resolve("cajón.forebay");
    editor.saveAs(file);
    assertEquals("cajón.forebay", editor.getPartName());
    Control page = editor.show(Page.HYDROS);
    Driver.type(page, HYDRO__CAPACITY_MW, "280");
    assertTrue(editor.isDirty());
    Driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("300", Driver.find(page, Text.class, HYDRO__CAPACITY_MW).getText());
    assertFalse(editor.isDirty());
    Driver.command(IWorkbenchCommandConstants.EDIT_REDO);
    // Typing that was never confirmed is saved too.
    Driver.find(page, Text.class, HYDRO__NAME).setText("Morazán");
    Driver.command(IWorkbenchCommandConstants.FILE_SAVE);
    assertFalse(editor.isDirty());
    Driver.closeAll();
    Editors.open(Driver.page(), file);
    assertEquals(280, plant(Driver.editor(), 0).getCapacityMw());
    assertEquals(
        "Morazán", Driver.editor().session().study().getOpenings().getHydros().get(0).getName());
  }

  @Test
  void anErrorMarksItsFieldLeadsToItAndClears() {
    CaseEditor editor = Driver.open(Example.CASCADE);
    Control page = editor.show(Page.HYDROS);
    Text field = Driver.find(page, Text.class, HYDRO__VOLUME_INITIAL_HM3);
    Table list = Driver.find(page.getShell(), Table.class, Problem.class);
    Driver.type(page, HYDRO__VOLUME_INITIAL_HM3, "25000");
    Driver.until(() -> list.getItemCount() == 1);
    assertEquals(
        "hydros (Upper): volume_initial_hm3 is 25000, above volume_max_hm3 (1400).",
        list.getItem(0).getText());
    assertEquals(Colours.ERROR, field.getBackground());
    editor.show(Page.INFLOWS);
    list.select(0);
    list.notifyListeners(SWT.Selection, new Event());
    assertTrue(field.isVisible());
    Driver.type(page, HYDRO__VOLUME_INITIAL_HM3, "900");
    Driver.until(() -> list.getItemCount() == 0);
    assertNotEquals(Colours.ERROR, field.getBackground());
    assertEquals("Needed where the plant has storage.", field.getToolTipText());
    Driver.type(page, HYDRO__VOLUME_INITIAL_HM3, "9oo");
    assertEquals(900, plant(editor, 0).getVolumeInitialHm3());
    assertTrue(field.getToolTipText().contains("not a number"));
  }

  @Test
  void everyFieldOfTheMetamodelHasAPlaceAndEveryPagePaints() {
    CaseEditor editor = Driver.open(Example.NETWORK);
    Set<Object> editable = new HashSet<>(Set.of(RUN_CHOICE__METHODS, RUN_CHOICE__OPTIONS));
    for (Page page : Page.values()) {
      Driver.all(editor.show(page), Control.class)
          .map(Control::getData)
          .filter(Objects::nonNull)
          .forEach(
              data -> {
                if (data instanceof EReference rows && rows.isContainment()) {
                  Field.of(rows.getEReferenceType())
                      .forEach(field -> editable.add(field.feature()));
                }
                if (data instanceof EClass rows) {
                  Field.of(rows).forEach(field -> editable.add(field.feature()));
                }
                editable.add(data);
              });
      Driver.settle();
    }
    Stream.of(SystemPackage.eINSTANCE, StudyPackage.eINSTANCE)
        .flatMap(each -> each.getEClassifiers().stream())
        .filter(EClass.class::isInstance)
        .flatMap(type -> Field.of((EClass) type).stream())
        .forEach(field -> assertTrue(editable.contains(field.feature()), field.column()));
  }

  @Test
  void theProductionChartFollowsTheForm() {
    Control page = Driver.open(Example.EL_CAJON).show(Page.HYDROS);
    ChartCanvas canvas = Driver.all(page, ChartCanvas.class).findFirst().orElseThrow();
    Driver.type(page, HYDRO__CAPACITY_MW, "250");
    assertEquals(
        250,
        canvas.chart().orElseThrow().series().stream()
            .flatMapToDouble(series -> DoubleStream.of(series.y()))
            .max()
            .orElseThrow(),
        1e-9);
  }

  @Test
  void deletingAPlantKeepsReferencesWholeAndCanBeUndone() {
    CaseEditor editor = Driver.open(Example.NETWORK);
    Study study = editor.session().study();
    editor.session().edit("Chain", () -> plant(editor, 1).setDownstream(plant(editor, 0)));
    Study before = EcoreUtil.copy(study);
    Driver.click(editor.show(Page.HYDROS), "Delete");
    assertEquals("Três Rios", plant(editor, 0).getDownstream().getName());
    assertEquals(List.of(50.0, 20.0), study.getOpenings().getRows().get(0).getFlowsM3s());
    assertEquals(3, study.getChanges().size());
    assertEquals(List.of(), Cases.check(study));
    Driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertTrue(EcoreUtil.equals(before, study));
  }

  @Test
  void aGridPastesAndCopiesAsOneStep() {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    GridTable grid = Driver.find(editor.show(Page.NETWORK), GridTable.class, STUDY__DEMAND);
    var clipboard = new Clipboard(grid.getDisplay());
    clipboard.setContents(
        new Object[] {"stage\tmw\r\n2\t170.5\r\n3\t180\r\n4\t190\r\n"},
        new Transfer[] {TextTransfer.getInstance()});
    grid.select(1, 0);
    grid.paste();
    List<Demand> demand = editor.session().study().getDemand();
    assertEquals(List.of(150.0, 170.5, 180.0, 190.0), demand.stream().map(Demand::getMw).toList());
    grid.selectAll();
    grid.copy();
    assertEquals(
        List.of(
            "stage\tarea\tblock\tmw\tother_supply_mw\topening\tyear",
            "1\t\t\t150\t\t\t",
            "2\t\t\t170.5\t\t\t"),
        ((String) clipboard.getContents(TextTransfer.getInstance())).lines().limit(3).toList());
    clipboard.setContents(new Object[] {"1\n2\nx\n"}, new Transfer[] {TextTransfer.getInstance()});
    grid.select(0, 3);
    grid.paste();
    Driver.settle();
    assertEquals(150, demand.get(0).getMw());
    assertTrue(
        Driver.all(grid.getParent(), Label.class)
            .anyMatch(label -> label.getText().startsWith("Row 3: Demand is \"x\"")));
    clipboard.dispose();
    Driver.command(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals(List.of(150.0, 150.0, 150.0), demand.stream().map(Demand::getMw).toList());
  }

  @Test
  void aNewCaseIsValid() {
    Editors.openNew(Driver.page());
    assertEquals(List.of(), Cases.check(Driver.editor().session().study()));
  }
}
