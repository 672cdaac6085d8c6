package org.forebay.ui.grid;

import static org.forebay.model.study.StudyPackage.Literals.STUDY__CHANGES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.forebay.model.study.Block;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.Charts;
import org.forebay.report.chart.Series;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.session.Changeable;
import org.forebay.ui.session.Overrides;
import org.forebay.ui.widgets.ChartCanvas;
import org.forebay.ui.widgets.Widgets;

/** One field's value in each stage, above the rows of the changes table that set it. */
@NonNullByDefault({})
public final class ChangesDialog extends Dialog {
  private final CaseSession session;
  private final Changeable field;

  public ChangesDialog(Shell parent, CaseSession session, Changeable field) {
    super(parent);
    this.session = session;
    this.field = field;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(field.title() + " over time");
    Composite page = Widgets.page(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(1000, 440).applyTo(page);
    Label summary = Widgets.paragraph(page, "");
    SashForm split = Widgets.split(page, SWT.HORIZONTAL);
    new Grid(
        split,
        new GridModel(
            session, () -> Optional.of(session.study()), STUDY__CHANGES, new Scope.OfField(field)));
    var chart =
        new ChartCanvas(split, "The values show here once the study has stages.", this::chart);
    Runnable refresh =
        () -> {
          summary.setText(
              Widgets.literal(
                  session.overrides().describe(field)
                      + " Later rows win, and the field's own value holds where no row does."));
          chart.refresh();
        };
    session.onChange(page, refresh);
    refresh.run();
    return page;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, false);
  }

  @Override
  public boolean close() {
    session.flush();
    return super.close();
  }

  private Optional<Chart> chart() {
    Overrides overrides = session.overrides();
    double[] whole = overrides.values(field, null);
    List<Series> series = new ArrayList<>();
    if (overrides.rows(field).stream().allMatch(row -> row.getBlock() == null)) {
      series.add(steps("In a run", Series.Style.LINE, Charts.colour(0), whole));
    } else {
      for (Block block : session.study().getBlocks()) {
        series.add(
            steps(
                "Block " + block.getName(),
                Series.Style.LINE,
                Charts.colour(series.size()),
                overrides.values(field, block)));
      }
    }
    if (!Double.isNaN(field.ownValue())) {
      series.add(
          steps(
              "Own value",
              Series.Style.DASHED,
              "#5b6875",
              DoubleStream.of(whole).map(value -> field.ownValue()).toArray()));
    }
    return whole.length == 0
        ? Optional.empty()
        : Optional.of(
            new Chart(field.title(), "Stage", field.field().unit(), List.of(), series, false));
  }

  /** Each value holds across its stage. */
  private static Series steps(String name, Series.Style style, String colour, double[] values) {
    return Series.curve(
        name,
        style,
        colour,
        IntStream.range(0, 2 * values.length).mapToDouble(k -> k / 2 + k % 2 + 0.5).toArray(),
        DoubleStream.of(values).flatMap(value -> DoubleStream.of(value, value)).toArray());
  }
}
