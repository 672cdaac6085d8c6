package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__CHANGES;
import static org.forebay.model.system.SystemPackage.Literals.HYDRO__DOWNSTREAM;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.PowerSystem;
import org.forebay.model.system.SystemPackage;
import org.forebay.ui.Editors;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.session.Starters;
import org.forebay.ui.widgets.DropList;
import org.junit.jupiter.api.Test;

/** A cell or field with a list takes what is typed, key by key. */
class ListsTest extends InWorkbench {
  private static CaseEditor openWithPlants(String... names) {
    Editors.openNew(Driver.page());
    CaseEditor editor = Driver.editor();
    PowerSystem system = editor.session().study().getSystem();
    editor
        .session()
        .edit(
            "Add plants",
            () ->
                Stream.of(names)
                    .forEach(
                        name ->
                            ((Hydro)
                                    Starters.add(
                                        system, SystemPackage.Literals.POWER_SYSTEM__HYDROS))
                                .setName(name)));
    return editor;
  }

  private static GridTable variantRow(CaseEditor editor) {
    Control page = editor.show(Page.VARIANTS);
    Driver.click(page, "Add row");
    Driver.settle();
    return Driver.find(page, GridTable.class, STUDY__CHANGES);
  }

  /** The first key opens the cell, and the others go to its text. */
  private static Text startTyping(GridTable grid, int column, String keys) {
    grid.select(0, column);
    Driver.press(grid, keys.charAt(0));
    var text = (Text) grid.getActiveCellEditor().getEditorControl();
    keys.substring(1).chars().forEach(key -> text.insert(Character.toString(key)));
    return text;
  }

  private static List<String> offered() {
    Driver.settle();
    return Stream.of(Display.getCurrent().getShells())
        .map(Shell::getData)
        .filter(DropList.class::isInstance)
        .flatMap(list -> ((DropList) list).items().stream())
        .toList();
  }

  @Test
  void aCellTakesTheNameThatIsTypedAndNeverGuesses() {
    GridTable grid = variantRow(openWithPlants("GUAPORE", "ANGRA 20", "ANGRA 2", "Água Vermelha"));
    for (List<String> typedAndTaken :
        List.of(
            List.of("ANGRA 2", "ANGRA 2"),
            List.of("agua", "Água Vermelha"),
            List.of("angra 20", "ANGRA 20"),
            List.of("ANG", "ANG"))) {
      Driver.press(startTyping(grid, 1, typedAndTaken.get(0)), SWT.CR);
      assertEquals(typedAndTaken.get(1), grid.model().text(0, 1));
    }
    assertTrue(Driver.problems().get(0).contains("\"ANG\", which the case does not have"));
  }

  @Test
  void aListIsSortedAndFollowsTheTyping() {
    GridTable grid = variantRow(openWithPlants("b", "Unit 10", "Unit 2", "Água", "Big unit"));
    grid.select(0, 1);
    Driver.press(grid, SWT.F2);
    assertEquals(
        List.of("", "Água", "b", "Big unit", "Hydro 1", "Thermal 1", "Unit 2", "Unit 10"),
        offered());
    var text = (Text) grid.getActiveCellEditor().getEditorControl();
    text.setText("un");
    assertEquals(List.of("Unit 2", "Unit 10", "Big unit"), offered());
    Stream.of(SWT.ARROW_DOWN, SWT.ARROW_DOWN, (int) SWT.CR).forEach(key -> Driver.press(text, key));
    assertEquals("Unit 10", grid.model().text(0, 1));
    assertEquals(List.of(), offered());
  }

  @Test
  void typingGoesOnWhileTheListOfProblemsTakesRoom() {
    CaseEditor editor = openWithPlants();
    Driver.problems();
    Control page = editor.show(Page.VARIANTS);
    Driver.settle();
    Driver.click(page, "Add row");
    Text text = startTyping(Driver.find(page, GridTable.class, STUDY__CHANGES), 0, "Out");
    assertFalse(Driver.problems().isEmpty());
    Driver.settle();
    assertFalse(text.isDisposed());
  }

  @Test
  void aNameThatTwoThingsShareNeedsItsTable() {
    GridTable grid = variantRow(openWithPlants("Thermal 1"));
    Driver.press(startTyping(grid, 1, "Thermal 1"), SWT.CR);
    assertTrue(
        Driver.problems().get(0).contains("could be Thermal 1 (hydros) or Thermal 1 (thermals)"));
  }

  @Test
  void aFieldTakesItsChoiceInOneStep() {
    CaseEditor editor = openWithPlants("ANGRA 1", "ANGRA 2");
    Hydro first = editor.session().study().getSystem().getHydros().get(0);
    Text field = Driver.find(editor.show(Page.HYDROS), Text.class, HYDRO__DOWNSTREAM);
    "angra 2".chars().forEach(key -> field.insert(Character.toString(key)));
    field.notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals(
        List.of("ANGRA 2", "ANGRA 2"), List.of(field.getText(), first.getDownstream().getName()));
    field.setText("ANGRA 1");
    Driver.press(field, SWT.ESC);
    assertEquals("ANGRA 2", field.getText());
    editor.session().undo();
    assertNull(first.getDownstream());
  }

  @Test
  void aReadOnlyListGoesToWhatIsTyped() {
    CCombo list =
        Driver.find(
            openWithPlants().show(Page.VARIANTS), CCombo.class, "The column to filter or sort by");
    "from s".chars().forEach(key -> Driver.press(list, key));
    assertEquals("From stage", list.getText());
  }
}
