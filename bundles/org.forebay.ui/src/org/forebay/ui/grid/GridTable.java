package org.forebay.ui.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.LetterOrDigitKeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Composite;
import org.forebay.ui.grid.GridModel.Cell;

/**
 * The table of a grid. The workbench's Cut, Copy, Paste and Select All find their methods here by
 * name, on whichever control has the focus.
 */
public final class GridTable extends NatTable {
  private final GridModel model;
  private final GridLayers layers;
  private final Consumer<Supplier<List<String>>> attempt;

  /** The consumer runs an edit, and shows the notes that it returns or why it was refused. */
  GridTable(
      Composite parent,
      GridModel model,
      GridLayers layers,
      Consumer<Supplier<List<String>>> attempt) {
    super(parent, DEFAULT_STYLE_OPTIONS | SWT.BORDER, layers.grid, false);
    this.model = model;
    this.layers = layers;
    this.attempt = attempt;
    // NatTable closes an open cell when its parent's size changes. The list of problems changes it
    // a moment after an edit, which would cut the next cell's typing in two.
    Stream.of(parent.getListeners(SWT.Resize))
        .forEach(closer -> parent.removeListener(SWT.Resize, closer));
    addConfiguration(new DefaultNatTableStyleConfiguration());
    configure();
    GridStyle.apply(this, model);
    // As in a spreadsheet: a click selects, and typing, F2 or a double click edits.
    for (var key :
        List.of(
            new KeyEventMatcher(SWT.NONE, SWT.F2),
            new LetterOrDigitKeyEventMatcher(),
            new LetterOrDigitKeyEventMatcher(SWT.MOD2))) {
      getUiBindingRegistry().registerKeyBinding(key, new KeyEditAction());
    }
    getUiBindingRegistry()
        .registerDoubleClickBinding(
            new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
    getUiBindingRegistry()
        .registerFirstKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.DEL), (table, event) -> clear());
    getUiBindingRegistry()
        .registerFirstKeyBinding(new KeyEventMatcher(SWT.MOD1, 'c'), (table, event) -> copy());
    for (int enter : new int[] {SWT.CR, SWT.KEYPAD_CR}) {
      getUiBindingRegistry()
          .registerFirstKeyBinding(new KeyEventMatcher(SWT.NONE, enter), (table, event) -> move(1));
      getUiBindingRegistry()
          .registerFirstKeyBinding(
              new KeyEventMatcher(SWT.MOD2, enter), (table, event) -> move(-1));
    }
    // In a dialog, Enter would otherwise press the default button.
    addListener(SWT.Traverse, event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);
  }

  /** Hears of a double click on a column's title. */
  void onTitle(Consumer<GridColumn> listener) {
    getUiBindingRegistry()
        .registerDoubleClickBinding(
            MouseEventMatcher.columnHeaderLeftClick(SWT.NONE),
            (table, event) -> {
              int column = getColumnIndexByPosition(getColumnPositionByX(event.x));
              if (column >= 0 && column < model.columns().size()) {
                listener.accept(model.columns().get(column));
              }
            });
  }

  private void move(int rows) {
    anchor()
        .ifPresent(
            cell ->
                select(
                    Math.max(0, Math.min(model.rows().size() - 1, cell.row() + rows)),
                    cell.column()));
  }

  public GridModel model() {
    return model;
  }

  public void select(int row, int column) {
    layers.selection.selectCell(column, row, false, false);
    layers.selection.fireCellSelectionEvent(column, row, false, false, false);
    layers.viewport.moveCellPositionIntoViewport(column, row);
    redraw();
  }

  List<Cell> selected() {
    return Stream.of(layers.selection.getSelectedCellPositions())
        .map(position -> new Cell(position.rowPosition, position.columnPosition))
        .filter(cell -> cell.row() < model.rows().size() && cell.column() < model.columns().size())
        .sorted(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column))
        .toList();
  }

  /** The cell with the cursor, if any. */
  Optional<Cell> anchor() {
    PositionCoordinate anchor = layers.selection.getSelectionAnchor();
    return Optional.of(new Cell(anchor.rowPosition, anchor.columnPosition))
        .filter(
            cell ->
                cell.row() >= 0
                    && cell.column() >= 0
                    && cell.row() < model.rows().size()
                    && cell.column() < model.columns().size());
  }

  public void selectAll() {
    layers.selection.selectAll();
  }

  /** Copies the selection, with the header if that is the whole table. */
  public void copy() {
    List<Cell> cells = selected();
    if (cells.isEmpty()) {
      return;
    }
    List<Integer> rows = cells.stream().map(Cell::row).distinct().toList();
    List<Integer> columns = cells.stream().map(Cell::column).distinct().sorted().toList();
    var clipboard = new Clipboard(getDisplay());
    clipboard.setContents(
        new Object[] {
          model.copy(
              rows,
              columns,
              rows.size() == model.rows().size()
                  && columns.size() == model.columns().size()
                  && columns.size() > 1)
        },
        new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  public void cut() {
    copy();
    clear();
  }

  public void paste() {
    var clipboard = new Clipboard(getDisplay());
    Object content = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    List<Cell> cells = selected();
    // With nothing selected the block is appended, so that nothing is overwritten unseen.
    if (content instanceof String text) {
      attempt.accept(
          () ->
              model.paste(
                  text, cells.isEmpty() ? new Cell(model.rows().size(), 0) : cells.get(0), cells));
    }
  }

  void clear() {
    attempt.accept(
        () -> {
          model.fill(selected(), "");
          return List.of();
        });
  }
}
