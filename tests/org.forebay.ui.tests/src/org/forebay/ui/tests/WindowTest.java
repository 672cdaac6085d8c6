package org.forebay.ui.tests;

import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__INFLOWS;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEFICIT_COST;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEMAND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.forebay.model.field.Field;
import org.forebay.model.study.SimulatedInflows;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.editor.Page;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.start.Example;
import org.forebay.ui.widgets.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The menus, the tabs and the words of the window. */
class WindowTest extends InWorkbench {
  private static MenuItem editItem(String label) {
    Menu edit = Driver.page().getWorkbenchWindow().getShell().getMenuBar().getItem(1).getMenu();
    edit.notifyListeners(SWT.Show, new Event());
    Driver.settle();
    MenuItem found =
        Stream.of(edit.getItems())
            .filter(item -> item.getText().replace("&", "").startsWith(label))
            .findFirst()
            .orElseThrow();
    edit.notifyListeners(SWT.Hide, new Event());
    return found;
  }

  private static void choose(String label) {
    MenuItem item = editItem(label);
    assertTrue(item.isEnabled(), label);
    item.notifyListeners(SWT.Selection, new Event());
    Driver.settle();
  }

  @Test
  void theEditMenuWorksOnFieldsAndGrids() {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    Text cost = Driver.find(editor.show(Page.STUDY), Text.class, STUDY__DEFICIT_COST);
    cost.setText("4321");
    cost.getShell().forceActive();
    Driver.until(() -> cost.forceFocus() && cost.isFocusControl());
    choose("Select All");
    choose("Copy");
    GridTable grid = Driver.find(editor.show(Page.NETWORK), GridTable.class, STUDY__DEMAND);
    grid.forceFocus();
    grid.select(0, 3);
    choose("Paste");
    assertEquals("4321", grid.model().text(0, 3));
    choose("Cut");
    assertEquals("", grid.model().text(0, 3));
  }

  @Test
  void theSelectedTabIsLegibleWithAndWithoutItsBackground() {
    var tabs = (CTabFolder) Driver.open(Example.TEXTBOOK).show(Page.STUDY).getParent();
    float ink = tabs.getSelectionForeground().getRGB().getHSB()[2];
    assertTrue(tabs.getBackground().getRGB().getHSB()[2] - ink > 0.5);
    assertTrue(tabs.getSelectionBackground().getRGB().getHSB()[2] - ink > 0.5);
  }

  @Test
  void aRefusedRunNamesTheFieldAndNoOption(@TempDir Path temp) {
    CaseEditor editor = Driver.open(Example.TEXTBOOK);
    editor.runner().setResultsParent(temp);
    editor
        .session()
        .edit(
            "History",
            () -> editor.session().study().getRun().setInflows(SimulatedInflows.HISTORY));
    Control page = editor.show(Page.RUN);
    Driver.click(page, "Run");
    Driver.until(() -> !editor.runner().isRunning());
    String log =
        Driver.all(page, Text.class)
            .filter(text -> !text.getEditable())
            .map(Text::getText)
            .collect(Collectors.joining());
    assertTrue(log.contains(new Field(RUN_CHOICE__INFLOWS).label() + ": history needs"), log);
    assertFalse(log.contains("--"), log);
  }

  /** A message that is added to the engine later is held to this too. */
  @Test
  void noTextOfTheEngineKeepsAnOption() throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("forebay.root"), "bundles"))) {
      for (Path file :
          files
              .filter(
                  each ->
                      each.toString().endsWith(".java")
                          && !each.toString().contains("org.forebay.cli"))
              .toList()) {
        Pattern.compile("\"([^\"\\n]*--[a-z][^\"\\n]*)\"")
            .matcher(Files.readString(file).replaceAll("\"\\s+\\+ \"", ""))
            .results()
            .map(match -> match.group(1))
            .filter(text -> text.matches("(.* )?--[a-z].*"))
            .forEach(texts::add);
      }
    }
    assertEquals(List.of(), texts);
    assertEquals("Rio--seed in /data/--stop/a", Wording.of("Rio--seed in /data/--stop/a"));
  }
}
