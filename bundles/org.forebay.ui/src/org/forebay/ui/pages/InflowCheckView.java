package org.forebay.ui.pages;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.forebay.core.method.Settings;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.study.Study;
import org.forebay.report.chart.InflowCharts;
import org.forebay.report.result.InflowCheck;
import org.forebay.report.tally.InflowTally;
import org.forebay.report.words.InflowWords;
import org.forebay.study.Cases;
import org.forebay.study.SavedChoice;
import org.forebay.ui.run.SectionView;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.widgets.Background;
import org.forebay.ui.widgets.Widgets;

/**
 * Sets the case's inflow model against its record. The fit takes seconds, so it waits to be asked
 * for.
 */
final class InflowCheckView {
  private final CaseSession session;
  private final Label status;
  private final Composite results;
  private final Background background;

  InflowCheckView(Composite parent, CaseSession session) {
    this.session = session;
    Composite bar = Widgets.row(parent, 2);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).applyTo(bar);
    GridDataFactory.swtDefaults().applyTo(Widgets.button(bar, "Check the model", this::check));
    status = Widgets.paragraph(bar, "");
    results = Widgets.panel(parent, 1);
    background = new Background(parent, this::say);
    session.onChange(parent, this::reset);
    reset();
  }

  /** An edit may change the fit, so it ends the check. */
  private void reset() {
    background.drop();
    Widgets.empty(results);
    say(
        Inflows.areFitted(session.study())
            ? "Draws long series from the model, and compares them with the history."
            : "There is no model to check. Set the study's inflow model to basins or par.");
  }

  private void say(String text) {
    status.setText(Widgets.literal(text));
    status.requestLayout();
  }

  private void check() {
    session.flush();
    reset();
    if (Inflows.areFitted(session.study())) {
      say("Fitting the model…");
      Study copy = EcoreUtil.copy(session.study());
      Settings settings = new SavedChoice(copy).settings(List.of());
      background.ask(
          "checking the inflow model",
          () -> InflowTally.check(Cases.snapshot(copy, settings), true),
          found -> found.ifPresentOrElse(this::show, () -> say("The case has no hydro plants.")));
    }
  }

  private void show(InflowCheck check) {
    List<String> warnings = InflowWords.warnings(check);
    say(warnings.isEmpty() ? "The model agrees with the record." : "");
    Widgets.warnings(results, warnings);
    CTabFolder tabs = Widgets.tabs(results);
    InflowCharts.sections(check)
        .forEach(section -> new SectionView(Widgets.tab(tabs, section.title()), section));
    tabs.setSelection(0);
    results.layout(true, true);
  }
}
