package org.forebay.ui.widgets;

import java.util.Optional;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.FigureTable;

/** Shows a chart, a table or a message, and exports what it shows. */
public final class FigureView extends Composite {
  private final Button image;
  private final Button workbook;
  private Optional<Chart> chart = Optional.empty();
  private Optional<FigureTable> figures = Optional.empty();

  /** Its two buttons go on a bar. */
  public FigureView(Composite parent, Composite bar) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(this);
    Widgets.fill(this);
    image =
        Widgets.button(
            bar, "Image…", () -> chart.ifPresent(own -> Exports.askImage(getShell(), own)));
    image.setToolTipText("Save the chart as a PNG image");
    workbook =
        Widgets.button(
            bar, "Workbook…", () -> figures.ifPresent(own -> Exports.askWorkbook(getShell(), own)));
    workbook.setToolTipText("Save the figures as an Excel workbook");
  }

  public Optional<Chart> chart() {
    return chart;
  }

  /** What a workbook gets. */
  public Optional<FigureTable> figures() {
    return figures;
  }

  public void say(String message) {
    replace(
        Optional.empty(),
        Optional.empty(),
        () -> Widgets.paragraph(this, message).setForeground(Colours.SOFT));
  }

  public void show(Chart next) {
    replace(
        Optional.of(next),
        Optional.of(FigureTable.of(next)),
        () -> new ChartCanvas(this, "", this::chart));
  }

  public void show(FigureTable next) {
    replace(
        Optional.empty(),
        Optional.of(next),
        () -> {
          Widgets.heading(this, next.title() + (next.lines().isEmpty() ? ": none" : ""));
          Tables.of(this, Tables.text(next), SWT.NONE);
        });
  }

  private void replace(
      Optional<Chart> nextChart, Optional<FigureTable> nextFigures, Runnable build) {
    chart = nextChart;
    figures = nextFigures;
    image.setEnabled(chart.isPresent());
    workbook.setEnabled(figures.isPresent());
    Widgets.empty(this);
    build.run();
    layout(true, true);
  }
}
