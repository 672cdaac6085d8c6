package org.forebay.ui.widgets;

import java.awt.Font;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.FigureTable;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.RectangleEdge;

/**
 * Draws a chart, or says why there is none. It asks for the chart only when it is painted. The
 * pointer reads its values, and its menu exports it.
 */
public final class ChartCanvas extends Canvas {
  private static final int PADDING = 6;

  private record Drawing(Chart chart, JFreeChart drawn, boolean compact) {}

  private final Supplier<Optional<Chart>> source;
  private final String absence;
  private Optional<Drawing> drawing = Optional.empty();
  private Optional<Rectangle2D> data = Optional.empty();
  private Optional<ChartReading> reading = Optional.empty();
  private boolean stale = true;

  public ChartCanvas(Composite parent, String absence, Supplier<Optional<Chart>> source) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.source = source;
    this.absence = absence;
    setBackground(Colours.WHITE);
    Widgets.fill(this);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> redraw());
    addListener(SWT.MouseMove, event -> point(event.x, event.y));
    addListener(SWT.MouseExit, event -> point(-1, -1));
    var menu = new Menu(this);
    Widgets.item(
        menu,
        "Save as an image…",
        () -> chart().ifPresent(chart -> Exports.askImage(getShell(), chart)));
    Widgets.item(
        menu,
        "Save as a workbook…",
        () -> chart().ifPresent(chart -> Exports.askWorkbook(getShell(), FigureTable.of(chart))));
    setMenu(menu);
  }

  /** Loads the chart library in the background. The first chart would hold the window a second. */
  public static void preload() {
    // On macOS, AWT with a display can hang if another thread than the first starts it.
    if (Util.isMac() && !Boolean.getBoolean("java.awt.headless")) {
      return;
    }
    var empty = new Chart("", "", "", List.of(), List.of(), false);
    Job.createSystem(
            "Forebay: loading charts",
            (ICoreRunnable) monitor -> new ChartStyle(Font.DIALOG, ChartStyle.LOW).draw(empty))
        .schedule();
  }

  /** The chart as it is now. */
  public Optional<Chart> chart() {
    return source.get();
  }

  /** The values under the pointer. */
  public Optional<ChartReading> reading() {
    return reading;
  }

  /** The labels of the horizontal and then the vertical axis, as they were last drawn. */
  public List<List<String>> axisLabels() {
    return drawing.stream()
        .map(own -> own.drawn().getXYPlot())
        .flatMap(plot -> Stream.of(plot.getDomainAxis(), plot.getRangeAxis()))
        .map(axis -> ((ChartAxis) axis).labels())
        .toList();
  }

  public void refresh() {
    stale = true;
    reading = Optional.empty();
    redraw();
  }

  private void point(int x, int y) {
    Optional<ChartReading> next =
        data.filter(area -> area.contains(x, y))
            .flatMap(
                area ->
                    drawing.flatMap(
                        own ->
                            ChartReading.at(
                                own.chart(),
                                own.drawn()
                                    .getXYPlot()
                                    .getDomainAxis()
                                    .java2DToValue(x, area, RectangleEdge.BOTTOM))));
    if (!next.equals(reading)) {
      reading = next;
      redraw();
    }
  }

  private void paint(GC gc) {
    var area = getClientArea();
    boolean compact = area.height < ChartStyle.LOW;
    if (stale || drawing.filter(own -> own.compact() != compact).isPresent()) {
      drawing =
          chart()
              .map(
                  chart ->
                      new Drawing(
                          chart,
                          new ChartStyle(getFont().getFontData()[0].getName(), area.height)
                              .draw(chart),
                          compact));
    }
    stale = false;
    if (drawing.isEmpty()) {
      gc.setForeground(Colours.SOFT);
      var size = gc.textExtent(absence);
      gc.drawText(
          absence, Math.max(0, (area.width - size.x) / 2), (area.height - size.y) / 2, true);
      return;
    }
    JFreeChart drawn = drawing.get().drawn();
    Rectangle2D plot = ChartStyle.paint(drawn, gc, area.width, area.height);
    data = Optional.of(plot);
    reading.ifPresent(
        own ->
            paint(
                gc,
                own,
                plot,
                (int)
                    drawn
                        .getXYPlot()
                        .getDomainAxis()
                        .valueToJava2D(own.x(), plot, RectangleEdge.BOTTOM)));
  }

  private void paint(GC gc, ChartReading values, Rectangle2D plot, int x) {
    gc.setTransform(null);
    gc.setClipping(getClientArea());
    gc.setFont(getFont());
    gc.setAlpha(255);
    gc.setLineAttributes(new LineAttributes(1));
    gc.setForeground(Colours.SOFT);
    gc.drawLine(x, (int) plot.getMinY(), x, (int) plot.getMaxY());
    String text = String.join("\n", values.lines());
    var size = gc.textExtent(text);
    int width = size.x + 2 * PADDING;
    int left =
        Math.max(
            0, x + PADDING + width > getClientArea().width ? x - PADDING - width : x + PADDING);
    int top = (int) plot.getMinY();
    gc.setBackground(Colours.PALE);
    gc.fillRectangle(left, top, width, size.y + PADDING);
    gc.drawRectangle(left, top, width, size.y + PADDING);
    gc.setForeground(Colours.INK);
    gc.drawText(text, left + PADDING, top + PADDING / 2, true);
  }
}
