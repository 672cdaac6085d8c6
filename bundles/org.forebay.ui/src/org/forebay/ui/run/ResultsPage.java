package org.forebay.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.chart.Charts;
import org.forebay.report.chart.Section;
import org.forebay.report.result.Comparison;
import org.forebay.report.words.TextTable;
import org.forebay.report.words.Verdict;
import org.forebay.ui.form.Revealer;
import org.forebay.ui.widgets.Dialogs;
import org.forebay.ui.widgets.Widgets;

/** The comparison table, the charts and the report of the last run, or of an earlier one. */
public final class ResultsPage implements Revealer {
  private static final int LOWEST_CHARTS = 250;

  private final Composite frame;
  private final Runner runner;
  private String absence = "";

  public ResultsPage(Composite frame, Runner runner) {
    this.frame = frame;
    this.runner = runner;
    runner.onResults(this::rebuild);
    rebuild();
    new LatestResults(
        frame,
        runner,
        words -> {
          absence = words;
          rebuild();
        });
  }

  private void rebuild() {
    Widgets.empty(frame);
    Composite page = Widgets.scrolled(frame);
    Optional<Runner.Shown> shown = runner.shown();
    Widgets.warnings(
        page, shown.map(results -> Verdict.pageWarnings(results.comparison())).orElse(List.of()));
    shown.ifPresent(results -> Widgets.heading(page, results.source()));
    Composite top = Widgets.row(page, 3);
    Widgets.paragraph(
        top,
        shown
            .map(results -> String.join(" ", Verdict.headline(results.comparison())))
            .orElse(absence));
    Widgets.button(top, "Open results…", this::openEarlier);
    shown.ifPresent(
        results -> {
          Path report = results.folder().resolve("report.html");
          Widgets.button(top, "Report in browser", () -> Dialogs.browse(frame.getShell(), report))
              .setToolTipText(Widgets.literal(report.toString()));
          addTable(page, TextTable.of(results.comparison()), results.comparison().best().id());
          CTabFolder tabs = Widgets.tabs(page);
          GridDataFactory.fillDefaults().grab(true, true).hint(40, LOWEST_CHARTS).applyTo(tabs);
          for (Section section : new Charts(results.comparison()).sections()) {
            new SectionView(Widgets.tab(tabs, section.title()), section);
          }
          Composite browser = Widgets.tab(tabs, "Report");
          tabs.addListener(
              SWT.Selection,
              event -> {
                if (tabs.getSelection().getControl() == browser
                    && browser.getChildren().length == 0) {
                  embed(browser, report);
                }
              });
        });
    frame.layout(true, true);
  }

  private void openEarlier() {
    try {
      Optional<Path> folder = Dialogs.folder(frame.getShell(), "The folder of an earlier run");
      if (folder.isPresent()) {
        runner.open(folder.get());
      }
    } catch (InvalidInputException e) {
      Dialogs.problems(frame.getShell(), "The results cannot be opened", e.problems());
    }
  }

  private static void addTable(Composite page, TextTable content, String best) {
    var table = new Table(page, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setData(Comparison.class);
    for (int c = 0; c < content.header().size(); c++) {
      new TableColumn(table, c < content.labels() ? SWT.LEFT : SWT.RIGHT)
          .setText(content.header().get(c));
    }
    for (List<String> row : content.rows()) {
      var item = new TableItem(table, SWT.NONE);
      item.setText(row.toArray(String[]::new));
      if (row.get(0).equals(best)) {
        item.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
      }
    }
    table.addListener(
        SWT.Resize,
        event -> {
          int share = (table.getClientArea().width - 16) * 2 / (2 * table.getColumnCount() + 1);
          for (TableColumn column : table.getColumns()) {
            column.pack();
            column.setWidth(
                Math.max(column.getWidth(), column == table.getColumn(0) ? share * 3 / 2 : share));
          }
        });
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(40, (Math.min(8, content.rows().size()) + 1) * table.getItemHeight() + 8)
        .applyTo(table);
  }

  private static void embed(Composite tab, Path report) {
    try {
      Widgets.fill(new Browser(tab, SWT.NONE)).setUrl(report.toUri().toString());
    } catch (SWTError e) {
      Stream.of(tab.getChildren()).forEach(Control::dispose);
      Widgets.paragraph(
          tab,
          "This system has no browser to embed. Use \"Report in browser\", or open "
              + report
              + ".");
    }
    tab.layout(true, true);
  }

  @Override
  public boolean reveal(EObject object, EStructuralFeature feature) {
    return false;
  }
}
