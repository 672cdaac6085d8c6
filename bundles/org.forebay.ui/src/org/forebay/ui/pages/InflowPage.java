package org.forebay.ui.pages;

import static org.forebay.model.study.StudyPackage.Literals.HISTORY_TABLE__ROWS;
import static org.forebay.model.study.StudyPackage.Literals.OPENING_TABLE__ROWS;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.InflowTable;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.grid.Grid;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Widgets;

/**
 * The openings and the history, each with a chart of the plant whose column has the cursor, and the
 * check of the inflow model.
 */
public final class InflowPage {
  private InflowPage() {}

  public static Revealer build(Composite page, CaseSession session) {
    CTabFolder tabs = Widgets.tabs(page);
    Grid openings =
        table(tabs, "Openings", session, () -> session.study().getOpenings(), OPENING_TABLE__ROWS);
    Grid history =
        table(tabs, "History", session, () -> session.study().getHistory(), HISTORY_TABLE__ROWS);
    new InflowCheckView(Widgets.tab(tabs, "Model check"), session);
    tabs.setSelection(Inflows.model(session.study()) == InflowModel.OPENINGS ? 0 : 1);
    return Revealer.anyOf(List.of(openings, history));
  }

  private static Grid table(
      CTabFolder tabs,
      String title,
      CaseSession session,
      Supplier<InflowTable> table,
      EReference rows) {
    Composite tab = Widgets.tab(tabs, title);
    new InflowUse(tabs.getItem(tabs.getItemCount() - 1), session, table);
    SashForm split = Widgets.split(tab, SWT.HORIZONTAL);
    Grid grid = Grid.of(split, session, table::get, rows);
    var chart =
        new ChartCanvas(
            split,
            "Paste or add rows to see a plant's inflows.",
            () ->
                grid.selectedPlant()
                    .or(() -> table.get().getHydros().stream().findFirst())
                    .flatMap(hydro -> CaseCharts.inflows(table.get(), hydro)));
    session.onChange(chart, chart::refresh);
    grid.onSelection(chart::refresh);
    split.setWeights(11, 9);
    return grid;
  }
}
