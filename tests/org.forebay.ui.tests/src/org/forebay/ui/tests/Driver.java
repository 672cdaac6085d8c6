package org.forebay.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.study.Study;
import org.forebay.study.Cases;
import org.forebay.ui.Editors;
import org.forebay.ui.editor.CaseEditor;
import org.forebay.ui.grid.GridTable;
import org.forebay.ui.start.Example;
import org.forebay.ui.widgets.FigureView;
import org.forebay.ui.widgets.Widgets;
import org.osgi.framework.Bundle;

/** Works the workbench as a user does. It runs on the display's thread and pumps its events. */
final class Driver {
  private static final int PATIENCE_SECONDS = 180;

  private Driver() {}

  static void requireWorkbench() {
    String message =
        "The editor's tests are skipped: there is no display. Run them with xvfb-run -a ./mvnw"
            + " verify.";
    boolean running =
        Platform.getBundle("org.eclipse.ui.workbench").getState() == Bundle.ACTIVE
            && PlatformUI.isWorkbenchRunning();
    if (!running) {
      System.out.println(message);
    }
    assumeTrue(running, message);
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  static CaseEditor editor() {
    return (CaseEditor) page().getActiveEditor();
  }

  static CaseEditor open(Example example) {
    Editors.openExample(page(), example);
    settle();
    return editor();
  }

  static void closeAll() {
    page().closeAllEditors(false);
    settle();
  }

  static void settle() {
    long end = System.nanoTime() + 100_000_000L;
    var reached = new AtomicBoolean();
    // On a busy machine the time can pass before what was queued has run.
    Display.getCurrent().asyncExec(() -> reached.set(true));
    until(() -> reached.get() && System.nanoTime() > end);
  }

  static void until(BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    Runnable wake = () -> {};
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < end, "The editor did not get there.");
      if (!display.readAndDispatch()) {
        display.timerExec(20, wake);
        display.sleep();
      }
    }
  }

  static <T extends Control> Stream<T> all(Control root, Class<T> type) {
    Stream<T> below =
        root instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(child -> all(child, type))
            : Stream.empty();
    return type.isInstance(root) ? Stream.concat(Stream.of(type.cast(root)), below) : below;
  }

  /** The control that edits a feature, or that is marked with other data. */
  static <T extends Control> T find(Control root, Class<T> type, Object data) {
    return all(root, type)
        .filter(control -> data.equals(control.getData()))
        .findFirst()
        .orElseThrow();
  }

  static void type(Control root, Object feature, String value) {
    Text text = find(root, Text.class, feature);
    text.setText(value);
    text.notifyListeners(SWT.DefaultSelection, new Event());
  }

  static Button button(Control root, String label) {
    return all(root, Button.class)
        .filter(button -> button.getText().replace("&", "").strip().equals(label))
        .findFirst()
        .orElseThrow();
  }

  static void click(Control root, String label) {
    Button button = button(root, label);
    assertTrue(button.isEnabled(), label);
    if ((button.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
      button.setSelection(!button.getSelection() || (button.getStyle() & SWT.RADIO) != 0);
    }
    button.notifyListeners(SWT.Selection, new Event());
  }

  /** Picks an item of a list, which goes by its tool tip. */
  static void pick(Control root, String title, String item) {
    CCombo list = find(root, CCombo.class, title);
    assertTrue(list.indexOf(item) >= 0, () -> item + " is not among " + List.of(list.getItems()));
    list.select(list.indexOf(item));
    list.notifyListeners(SWT.Selection, new Event());
  }

  static void selectTab(Control root, String title) {
    CTabItem item =
        all(root, CTabFolder.class)
            .flatMap(tabs -> Stream.of(tabs.getItems()))
            .filter(each -> each.getText().strip().equals(title))
            .findFirst()
            .orElseThrow();
    item.getParent().setSelection(item);
    item.getParent().notifyListeners(SWT.Selection, new Event());
  }

  /** Waits for a control that is built in the background. */
  static <T extends Control> T await(Control root, Class<T> type, Object data) {
    until(() -> all(root, type).anyMatch(control -> data.equals(control.getData())));
    return find(root, type, data);
  }

  /** Waits until the explorer draws a chart whose title has some words. */
  static FigureView awaitChart(Control root, String words) {
    Supplier<Optional<FigureView>> view =
        () ->
            all(root, FigureView.class)
                .filter(
                    each -> each.chart().filter(chart -> chart.title().contains(words)).isPresent())
                .findFirst();
    until(() -> view.get().isPresent());
    return view.get().orElseThrow();
  }

  static List<String> column(Table table, int column) {
    return Stream.of(table.getItems()).map(item -> item.getText(column)).toList();
  }

  static void select(Table table, int... rows) {
    table.setSelection(rows);
    table.notifyListeners(SWT.Selection, new Event());
  }

  /** Presses a key in a control. */
  static void press(Control control, int key) {
    var event = new Event();
    event.keyCode = key;
    event.character = key < 128 ? (char) key : 0;
    event.doit = true;
    control.notifyListeners(SWT.KeyDown, event);
  }

  /** Types into a cell of a grid, and leaves its editor open. */
  static Text typeInCell(GridTable grid, int row, int column, String value) {
    Widgets.bringToFront(grid);
    settle();
    grid.select(row, column);
    press(grid, SWT.F2);
    var text = (Text) grid.getActiveCellEditor().getEditorControl();
    text.setText(value);
    return text;
  }

  /** What the list below the pages shows. */
  static List<String> problems() {
    editor().session().check();
    return Stream.of(
            find(page().getWorkbenchWindow().getShell(), Table.class, Problem.class).getItems())
        .map(TableItem::getText)
        .toList();
  }

  /** Runs one of the workbench's commands, as its menu item or key does. */
  static void command(String id) {
    // Without a window manager, nothing gives the focus back to the window after a dialog.
    IWorkbenchWindow window = page().getWorkbenchWindow();
    window.getShell().notifyListeners(SWT.Activate, new Event());
    try {
      window.getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException e) {
      throw new AssertionError(id + " did not run.", e);
    }
    settle();
  }

  /** Does something that opens a dialog, presses a button there, and returns the dialog's text. */
  static String answer(String label, Runnable action) {
    return answer(label, dialog -> {}, action);
  }

  /** The same, with some work in the dialog before the button is pressed. */
  static String answer(String label, Consumer<Shell> work, Runnable action) {
    Display display = Display.getCurrent();
    List<String> texts = new ArrayList<>();
    List<Throwable> failures = new ArrayList<>();
    display.timerExec(
        100,
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog =
                Stream.of(display.getShells())
                    .filter(shell -> shell.isVisible() && shell.getData() instanceof Dialog)
                    .findFirst();
            if (dialog.isEmpty()) {
              display.timerExec(100, this);
              return;
            }
            all(dialog.get(), Label.class).forEach(each -> texts.add(each.getText()));
            try {
              work.accept(dialog.get());
              click(dialog.get(), label);
            } catch (RuntimeException | AssertionError e) {
              // A dialog that stayed open would hang the tests.
              failures.add(e);
              dialog.get().close();
            }
          }
        });
    action.run();
    if (!failures.isEmpty()) {
      throw new AssertionError("In the dialog " + texts, failures.get(0));
    }
    assertFalse(texts.isEmpty(), "No dialog opened.");
    return String.join(" ", texts);
  }

  static Study load(Path file) {
    try {
      return Cases.load(file).study();
    } catch (InvalidInputException e) {
      throw new AssertionError(e.getMessage(), e);
    }
  }
}
