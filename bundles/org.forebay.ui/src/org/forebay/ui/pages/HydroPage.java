package org.forebay.ui.pages;

import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__HYDROS;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.check.Problem;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.SystemPackage;
import org.forebay.ui.form.MasterList;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.grid.Grid;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Widgets;

/** The hydro plants: one at a time, with its cascade and its production, or all in a table. */
public final class HydroPage {
  private HydroPage() {}

  public static Revealer build(Composite page, CaseSession session) {
    CTabFolder views = Widgets.tabs(page);
    SashForm split = Widgets.split(Widgets.tab(views, "One plant"), SWT.HORIZONTAL);
    SashForm left = Widgets.split(split, SWT.VERTICAL);
    var list =
        new MasterList(
            left, session, "Plants", () -> session.study().getSystem(), POWER_SYSTEM__HYDROS);
    new CascadeCanvas(Widgets.section(left, "Cascade"), session, list);
    left.setWeights(2, 3);
    Composite form = Widgets.scrolled(split);
    SashForm right = Widgets.split(split, SWT.VERTICAL);
    var chart =
        new ChartCanvas(
            right,
            "The production shows here once the plant is whole.",
            () ->
                list.selected()
                    .map(Hydro.class::cast)
                    .filter(hydro -> session.problemIn(hydro).filter(Problem::isError).isEmpty())
                    .flatMap(CaseCharts::production));
    // After the check, so that the plant is known to be sound.
    session.onProblems(chart, chart::refresh);
    list.follow(
        selected -> {
          session.check();
          chart.refresh();
        });
    var details =
        new Details(list, session, SystemPackage.Literals.HYDRO, form, Widgets.tabs(right));
    right.setWeights(11, 8);
    split.setWeights(26, 35, 39);
    Grid.of(
        Widgets.tab(views, "All plants"),
        session,
        () -> session.study().getSystem(),
        POWER_SYSTEM__HYDROS);
    return details;
  }
}
