package org.forebay.ui.widgets;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.forebay.report.chart.FigureTable;
import org.forebay.report.words.Figures;
import org.forebay.report.words.TextTable;

/** Tables to read. */
public final class Tables {
  private static final int WIDEST = 420;

  private Tables() {}

  public static Table of(Composite parent, TextTable content, int style) {
    var table = Widgets.fill(new Table(parent, SWT.BORDER | SWT.FULL_SELECTION | style));
    table.setHeaderVisible(true);
    var gc = new GC(table);
    for (int c = 0; c < content.header().size(); c++) {
      var column = new TableColumn(table, c < content.labels() ? SWT.LEFT : SWT.RIGHT);
      column.setText(Widgets.literal(content.header().get(c)));
      // Titles may be bold.
      int width = gc.stringExtent(content.header().get(c)).x * 6 / 5;
      for (List<String> row : content.rows()) {
        width = Math.max(width, gc.stringExtent(row.get(c)).x);
      }
      column.setWidth(Math.min(WIDEST, width + 28));
    }
    gc.dispose();
    // Otherwise the last column takes up the rest, and its figures stand far from the others.
    new TableColumn(table, SWT.LEFT).setWidth(1);
    content
        .rows()
        .forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    return table;
  }

  /** Figures, rounded to be read. */
  static TextTable text(FigureTable figures) {
    return new TextTable(
        figures.header(),
        figures.lines().stream()
            .map(
                line ->
                    Stream.concat(
                            line.words().stream(),
                            DoubleStream.of(line.figures())
                                .mapToObj(
                                    figure -> Double.isNaN(figure) ? "" : Figures.amount(figure)))
                        .toList())
            .toList(),
        figures.lines().isEmpty() ? 1 : figures.lines().get(0).words().size());
  }
}
