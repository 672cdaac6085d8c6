package org.forebay.ui.pages;

import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__THERMALS;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.system.SystemPackage;
import org.forebay.ui.form.MasterList;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.grid.Grid;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Widgets;

/** The thermal units: one at a time beside the merit order, or all in a table. */
public final class ThermalPage {
  private ThermalPage() {}

  public static Revealer build(Composite page, CaseSession session) {
    CTabFolder views = Widgets.tabs(page);
    SashForm split = Widgets.split(Widgets.tab(views, "One unit"), SWT.HORIZONTAL);
    var list =
        new MasterList(
            split, session, "Units", () -> session.study().getSystem(), POWER_SYSTEM__THERMALS);
    Composite middle = Widgets.panel(split, 1);
    var details =
        new Details(
            list,
            session,
            SystemPackage.Literals.THERMAL,
            Widgets.row(middle, 1),
            Widgets.tabs(middle));
    var chart =
        new ChartCanvas(
            split,
            "The merit order shows here once there is a unit.",
            () ->
                CaseCharts.meritOrder(session.study().getSystem().getThermals(), list.selected()));
    session.onChange(chart, chart::refresh);
    list.follow(selected -> chart.refresh());
    split.setWeights(20, 33, 47);
    Grid.of(
        Widgets.tab(views, "All units"),
        session,
        () -> session.study().getSystem(),
        POWER_SYSTEM__THERMALS);
    return details;
  }
}
