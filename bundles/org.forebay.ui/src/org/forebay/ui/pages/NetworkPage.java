package org.forebay.ui.pages;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__BLOCKS;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEFICIT;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__DEMAND;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__AREAS;
import static org.forebay.model.system.SystemPackage.Literals.POWER_SYSTEM__LINKS;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.forebay.model.study.StudyPackage;
import org.forebay.ui.form.MasterList;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.grid.Grid;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Widgets;

/** Demand, and the areas, links, deficit tiers and blocks that it is split by. */
public final class NetworkPage {
  private NetworkPage() {}

  public static Revealer build(Composite page, CaseSession session) {
    SashForm split = Widgets.split(page, SWT.HORIZONTAL);
    Grid demand = Grid.of(Widgets.section(split, "Demand"), session, session::study, STUDY__DEMAND);
    SashForm right = Widgets.split(split, SWT.VERTICAL);
    var chart =
        new ChartCanvas(
            right,
            "The demand shows here once it has rows.",
            () -> CaseCharts.demand(session.study()));
    session.onChange(chart, chart::refresh);
    CTabFolder tabs = Widgets.tabs(right);
    Grid areas =
        Grid.of(
            Widgets.tab(tabs, "Areas"),
            session,
            () -> session.study().getSystem(),
            POWER_SYSTEM__AREAS);
    Grid links =
        Grid.of(
            Widgets.tab(tabs, "Links"),
            session,
            () -> session.study().getSystem(),
            POWER_SYSTEM__LINKS);
    Grid deficit =
        Grid.of(Widgets.tab(tabs, "Deficit tiers"), session, session::study, STUDY__DEFICIT);
    SashForm blocks = Widgets.split(Widgets.tab(tabs, "Load blocks"), SWT.HORIZONTAL);
    var list = new MasterList(blocks, session, "Blocks", session::study, STUDY__BLOCKS);
    Composite block = Widgets.panel(blocks, 1);
    var shares =
        new Details(
            list, session, StudyPackage.Literals.BLOCK, Widgets.row(block, 1), Widgets.tabs(block));
    blocks.setWeights(2, 3);
    split.setWeights(1, 2);
    return Revealer.anyOf(List.of(demand, areas, links, deficit, shares));
  }
}
