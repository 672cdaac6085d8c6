package org.forebay.ui.grid;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.forebay.ui.widgets.Picker;
import org.forebay.ui.widgets.Widgets;

/** The controls above a grid that search, filter and sort it. */
final class ViewBar {
  private final GridModel model;
  private final Runnable changed;
  private final Text search;
  private final Picker<GridColumn> column;
  private final Text condition;
  private boolean showing;

  ViewBar(Composite parent, GridModel model, Runnable changed) {
    this.model = model;
    this.changed = changed;
    Composite bar = Widgets.row(parent, 5);
    GridDataFactory field =
        GridDataFactory.fillDefaults()
            .grab(true, false)
            .align(SWT.FILL, SWT.CENTER)
            .hint(40, SWT.DEFAULT);
    search = Widgets.search(bar, "Search", text -> apply(() -> model.view.search(text)));
    field.applyTo(search);
    column =
        new Picker<>(
            bar, "The column to filter or sort by", GridColumn::title, this::showCondition);
    condition =
        Widgets.search(
            bar,
            "Filter",
            text -> column.value().ifPresent(own -> apply(() -> model.view.filter(own, text))));
    condition.setToolTipText(
        "Keep the rows whose cell in this column has these words, or meets a condition such as > 100, = North or <> 0");
    field.applyTo(condition);
    Widgets.button(bar, "Sort", () -> column.value().ifPresent(this::sort))
        .setToolTipText(
            "By this column: rising, falling, or in the case's order. A double click on a title does the same");
    Widgets.button(bar, "All", this::reset).setToolTipText("Show all rows, in the case's order");
    offerColumns();
  }

  void offerColumns() {
    column.offer(model.columns());
    showCondition();
  }

  void sort(GridColumn by) {
    apply(() -> model.view.sort(by));
  }

  void reset() {
    apply(model.view::reset);
    showing = true;
    search.setText("");
    showCondition();
  }

  private void showCondition() {
    showing = true;
    condition.setText(column.value().map(model.view::filter).orElse(""));
    showing = false;
  }

  private void apply(Runnable change) {
    if (!showing) {
      // Typing in a cell goes to its row before the rows move.
      model.session.flush();
      change.run();
      model.view.pick(model.allRows(), model.columns());
      changed.run();
    }
  }
}
