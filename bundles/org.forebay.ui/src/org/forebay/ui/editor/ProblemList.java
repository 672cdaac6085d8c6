package org.forebay.ui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.forebay.model.check.Problem;
import org.forebay.report.words.Figures;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;
import org.forebay.ui.widgets.Wording;

/** The case's problems, below the pages. Choosing one goes to its field. */
final class ProblemList {
  private static final int MOST_ROWS_IN_VIEW = 3;

  private final CaseSession session;
  private final Composite panel;
  private final CLabel summary;
  private final Table table;
  private List<Problem> shown = List.of();

  ProblemList(Composite parent, CaseSession session, Consumer<Problem> chosen) {
    this.session = session;
    panel = Widgets.row(parent, 1);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(panel);
    summary = new CLabel(panel, SWT.NONE);
    summary.setMargins(10, 3, 10, 3);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(summary);
    table = new Table(panel, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(table);
    table.setData(Problem.class);
    table.addListener(
        SWT.SetData,
        event -> {
          Problem problem = shown.get(event.index);
          ((TableItem) event.item).setText(Wording.of(problem));
          ((TableItem) event.item).setImage(Widgets.icon(Optional.of(problem)));
        });
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            chosen.accept(shown.get(table.getSelectionIndex()));
          }
        });
    session.onProblems(panel, this::refresh);
    refresh();
  }

  private void refresh() {
    shown = session.problems().stream().sorted(Comparator.comparing(Problem::severity)).toList();
    long errors = shown.stream().filter(Problem::isError).count();
    summary.setText(
        shown.isEmpty()
            ? "No problems."
            : Figures.count(errors, "error")
                + ", "
                + Figures.count(shown.size() - errors, "warning")
                + ". Click one to go to its field.");
    summary.setBackground(
        errors > 0 ? Colours.ERROR : shown.isEmpty() ? Colours.PALE : Colours.WARNING);
    summary.setForeground(Colours.INK);
    table.removeAll();
    table.setItemCount(shown.size());
    var data = (GridData) table.getLayoutData();
    int height = Math.min(MOST_ROWS_IN_VIEW, shown.size()) * table.getItemHeight() + 4;
    if (data.heightHint != height) {
      data.heightHint = height;
      Widgets.show(table, !shown.isEmpty());
      panel.getParent().layout(true, true);
    }
  }
}
