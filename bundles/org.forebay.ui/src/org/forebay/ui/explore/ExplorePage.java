package org.forebay.ui.explore;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.forebay.report.chart.FigureTable;
import org.forebay.report.query.Overview;
import org.forebay.report.query.ResultTables;
import org.forebay.report.result.MethodResult;
import org.forebay.store.ResultFolder;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.run.LatestResults;
import org.forebay.ui.run.Runner;
import org.forebay.ui.widgets.Background;
import org.forebay.ui.widgets.FigureView;
import org.forebay.ui.widgets.Picker;
import org.forebay.ui.widgets.Widgets;

/**
 * Any figure of the run that is shown. Its tables are read off the display's thread, and never
 * whole.
 */
public final class ExplorePage implements Revealer {
  private final Runner runner;
  private final Label source;
  private final Picker<MethodResult> method;
  private final Composite body;
  private final Background background;

  public ExplorePage(Composite page, Runner runner) {
    this.runner = runner;
    Composite top = Widgets.row(page, 2);
    source = Widgets.paragraph(top, "");
    source.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
    method = new Picker<>(top, "Method", MethodResult::id, this::open);
    GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(method.control());
    body = Widgets.panel(page, 1);
    background = new Background(body, this::say);
    runner.onResults(this::follow);
    follow();
    new LatestResults(
        page,
        runner,
        words -> {
          source.setText(Widgets.literal(words));
          source.requestLayout();
        });
  }

  private void follow() {
    Optional<Runner.Shown> shown = runner.shown();
    source.setText(Widgets.literal(shown.map(Runner.Shown::source).orElse("")));
    method.control().setVisible(shown.isPresent());
    shown.ifPresent(
        own -> {
          method.offer(own.comparison().results());
          method.pick(own.comparison().best());
          open();
        });
  }

  private void open() {
    var folder = new ResultFolder(runner.shown().orElseThrow().folder());
    MethodResult result = method.value().orElseThrow();
    background.ask("opening results", () -> new ResultTables(folder, result), this::show);
    say("Reading…");
  }

  private void say(String message) {
    Widgets.empty(body);
    Widgets.paragraph(body, message);
    body.layout(true, true);
  }

  private void show(ResultTables tables) {
    Widgets.empty(body);
    if (Boolean.FALSE.equals(tables.result().summary().converged())) {
      Widgets.warnings(
          body, List.of("Training has not converged, so these figures may move with more of it."));
    }
    CTabFolder tabs = Widgets.tabs(body);
    new ElementView(Widgets.tab(tabs, "One element"), tables);
    var overview = new Overview(tables);
    overview(tabs, "Deficit risk by year", overview::deficitRisk);
    overview(tabs, "Constraints that bind", overview::binding);
    body.layout(true, true);
  }

  /** It is read when its tab is first chosen. */
  private static void overview(
      CTabFolder tabs, String title, Background.Question<FigureTable> question) {
    Composite tab = Widgets.tab(tabs, title);
    tabs.addListener(
        SWT.Selection,
        event -> {
          if (tabs.getSelection().getControl() == tab && tab.getChildren().length == 0) {
            var figure = new FigureView(tab, Widgets.wrapping(tab));
            figure.say("Reading…");
            tab.layout(true, true);
            new Background(tab, figure::say)
                .ask("reading results", question, table -> figure.show(table));
          }
        });
  }

  @Override
  public boolean reveal(EObject object, EStructuralFeature feature) {
    return false;
  }
}
