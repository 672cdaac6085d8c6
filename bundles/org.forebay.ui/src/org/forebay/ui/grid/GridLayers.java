package org.forebay.ui.grid;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.freeze.CompositeFreezeLayer;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeHelper;
import org.eclipse.nebula.widgets.nattable.freeze.FreezeLayer;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultRowHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.forebay.ui.session.Values;

/** NatTable's layers over a grid's model. Only the cells in view are ever asked for. */
@NonNullByDefault({})
final class GridLayers {
  static final String NUMBER = "number";
  static final String CHOICE = "choice";
  static final String CHANGED = "changed";

  private static final int ROW_HEIGHT = 22;
  private static final int MEASURED_ROWS = 40;

  final SelectionLayer selection;
  final ViewportLayer viewport;
  final GridLayer grid;

  private final GridModel model;
  private final DataLayer body;
  private final FreezeLayer freeze;

  /** The consumer stores what was typed into a cell. */
  GridLayers(GridModel model, BiConsumer<GridModel.Cell, String> typed) {
    this.model = model;
    var cells =
        new Provider(
            () -> model.rows().size(), model::text, typed.andThen((cell, text) -> widenTo(cell)));
    var titles = new Provider(() -> 1, (row, column) -> model.title(column), (cell, text) -> {});
    var numbers =
        new DefaultRowHeaderDataProvider(cells) {
          @Override
          public Object getDataValue(int column, int row) {
            return row < 0 ? "" : model.number(row);
          }
        };
    body = new DataLayer(cells, 90, ROW_HEIGHT);
    body.setConfigLabelAccumulator(
        (labels, column, row) -> {
          if (column < 0 || row < 0 || column >= model.columns().size()) {
            return;
          }
          model
              .problem(row, column)
              .ifPresent(problem -> labels.addLabel(problem.severity().name()));
          if (model.isOverridden(row, column)) {
            labels.addLabel(CHANGED);
          }
          if (model.columns().get(column).isNumeric()) {
            labels.addLabel(NUMBER);
          }
          if (Values.hasChoices(model.columns().get(column).feature())) {
            labels.addLabel(CHOICE);
          }
        });
    selection = new SelectionLayer(body);
    viewport = new ViewportLayer(selection);
    freeze = new FreezeLayer(selection);
    var frozen = new CompositeFreezeLayer(freeze, viewport, selection, false);
    var columnHeader =
        new ColumnHeaderLayer(new DataLayer(titles, 90, ROW_HEIGHT + 2), frozen, selection);
    var rowHeader = new RowHeaderLayer(new DataLayer(numbers, 46, ROW_HEIGHT), frozen, selection);
    grid =
        new GridLayer(
            frozen,
            columnHeader,
            rowHeader,
            new CornerLayer(
                new DataLayer(new DefaultCornerDataProvider(titles, numbers)),
                rowHeader,
                columnHeader),
            false);
    grid.addConfiguration(new DefaultEditConfiguration());
  }

  /** Widens each column to its title and its first rows. */
  void fitColumns(Control control) {
    var gc = new GC(control);
    for (int column = 0; column < model.columns().size(); column++) {
      int width = gc.textExtent(model.title(column)).x;
      for (int row = 0; row < Math.min(MEASURED_ROWS, model.rows().size()); row++) {
        width = Math.max(width, gc.textExtent(model.text(row, column)).x);
      }
      body.setColumnWidthByPosition(column, columnWidth(width), false);
    }
    gc.dispose();
  }

  /** Makes room for what was typed into a cell. */
  private void widenTo(GridModel.Cell cell) {
    var gc = new GC(Display.getCurrent());
    gc.setFont(JFaceResources.getDialogFont());
    int width = columnWidth(gc.textExtent(model.text(cell.row(), cell.column())).x);
    gc.dispose();
    if (width > body.getColumnWidthByPosition(cell.column())) {
      body.setColumnWidthByPosition(cell.column(), width);
    }
  }

  private static int columnWidth(int textWidth) {
    return Math.max(54, Math.min(240, textWidth + 18));
  }

  /**
   * Keeps the columns that name the rows in view. Call it once the table knows its columns' widths.
   */
  void freezeNames() {
    FreezeHelper.unfreeze(freeze, viewport);
    if (model.columns().size() > model.nameColumns() + 1) {
      FreezeHelper.freeze(
          freeze,
          viewport,
          new PositionCoordinate(freeze, 0, -1),
          new PositionCoordinate(freeze, model.nameColumns() - 1, -1));
    }
  }

  private final class Provider implements IDataProvider {
    private final IntSupplier rows;
    private final BiFunction<Integer, Integer, String> reader;
    private final BiConsumer<GridModel.Cell, String> writer;

    Provider(
        IntSupplier rows,
        BiFunction<Integer, Integer, String> reader,
        BiConsumer<GridModel.Cell, String> writer) {
      this.rows = rows;
      this.reader = reader;
      this.writer = writer;
    }

    @Override
    public Object getDataValue(int column, int row) {
      return column < 0 || row < 0 ? "" : reader.apply(row, column);
    }

    @Override
    public void setDataValue(int column, int row, Object value) {
      writer.accept(new GridModel.Cell(row, column), Objects.toString(value, ""));
    }

    @Override
    public int getColumnCount() {
      return model.columns().size();
    }

    @Override
    public int getRowCount() {
      return rows.getAsInt();
    }
  }
}
