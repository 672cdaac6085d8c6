package org.forebay.ui.pages;

import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.study.HistoryTable;
import org.forebay.model.study.InflowModel;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.SimulatedInflows;
import org.forebay.model.study.Study;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.session.Starters;
import org.forebay.ui.widgets.Colours;
import org.forebay.ui.widgets.Widgets;

/** Says on a table's tab, and above its rows, whether runs use it, and offers to make them. */
final class InflowUse {
  private final CaseSession session;
  private final Supplier<InflowTable> table;
  private final CTabItem tab;
  private final String title;
  private final boolean isHistory;
  private final Composite bar;
  private final Label notice;
  private final Button use;
  private final Button delete;

  InflowUse(CTabItem tab, CaseSession session, Supplier<InflowTable> table) {
    this.session = session;
    this.table = table;
    this.tab = tab;
    title = tab.getText().strip();
    isHistory = table.get() instanceof HistoryTable;
    bar = Widgets.row((Composite) tab.getControl(), 3);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 4).applyTo(bar);
    bar.setBackgroundMode(SWT.INHERIT_DEFAULT);
    notice = Widgets.paragraph(bar, "");
    notice.setForeground(Colours.INK);
    use = Widgets.button(bar, isHistory ? "Use the history" : "Use the openings", this::use);
    delete =
        Widgets.button(
            bar, "Delete these rows", () -> session.edit("Delete rows", () -> empty(table.get())));
    GridDataFactory.swtDefaults().applyTo(use);
    GridDataFactory.swtDefaults().applyTo(delete);
    session.onChange(bar, this::refresh);
    refresh();
  }

  /** The made-up openings of a new case go with the same step. The user's own stay. */
  private void use() {
    Study study = session.study();
    session.edit(
        use.getText(),
        () -> {
          study.setInflowModel(isHistory ? InflowModel.HISTORY : InflowModel.OPENINGS);
          if (isHistory && Starters.hasMadeUpOpenings(study)) {
            empty(study.getOpenings());
          }
        });
  }

  private static void empty(InflowTable rows) {
    Inflows.rows(rows).clear();
    rows.getHydros().clear();
  }

  private void refresh() {
    Study study = session.study();
    InflowModel model = Inflows.model(study);
    boolean trained = isHistory != (model == InflowModel.OPENINGS);
    boolean filled = !Inflows.rows(table.get()).isEmpty();
    boolean simulated =
        isHistory && filled && study.getRun().getInflows() != SimulatedInflows.OPENINGS;
    boolean ignored = filled && !trained && !simulated;
    String state =
        trained ? " (in use)" : simulated ? " (simulated)" : ignored ? " (not used)" : "";
    tab.setText(" " + title + state + " ");
    String source = "Runs train on " + source(study, model) + ".";
    notice.setText(
        ignored
            ? "These rows have no effect. " + source
            : source + (simulated && !trained ? " The history serves only the simulation." : ""));
    bar.setBackground(ignored ? Colours.WARNING : Colours.PALE);
    Widgets.show(use, filled && !trained);
    Widgets.show(delete, ignored);
    bar.requestLayout();
  }

  private static String source(Study study, InflowModel model) {
    return switch (model) {
      case OPENINGS ->
          Starters.hasMadeUpOpenings(study) ? "the made-up openings of a new case" : "the openings";
      case HISTORY -> "the history, with each recorded year as one opening";
      case BASINS -> "the recorded years, scaled by a forecast for each basin";
      case PAR -> "a PAR(p) model that is fitted to the history";
    };
  }
}
