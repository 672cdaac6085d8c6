package org.forebay.ui.widgets;

import java.awt.geom.Rectangle2D;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.forebay.report.chart.Chart;
import org.jfree.chart.JFreeChart;
import org.jfree.swt.SWTGraphics2D;

/** Draws a chart, or says why there is none. It asks for the chart only when it is painted. */
public final class ChartCanvas extends Canvas {
  private final Supplier<Optional<Chart>> source;
  private final String absence;
  private Optional<JFreeChart> drawn = Optional.empty();
  private boolean stale = true;

  public ChartCanvas(Composite parent, String absence, Supplier<Optional<Chart>> source) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.source = source;
    this.absence = absence;
    setBackground(Colours.WHITE);
    Widgets.fill(this);
    addPaintListener(event -> paint(event.gc));
    addListener(SWT.Resize, event -> redraw());
  }

  /** The chart as it is now. */
  public Optional<Chart> chart() {
    return source.get();
  }

  public void refresh() {
    stale = true;
    redraw();
  }

  private void paint(GC gc) {
    if (stale) {
      drawn =
          chart().map(chart -> new ChartStyle(getFont().getFontData()[0].getName()).draw(chart));
    }
    stale = false;
    var area = getClientArea();
    if (drawn.isEmpty()) {
      gc.setForeground(Colours.SOFT);
      var size = gc.textExtent(absence);
      gc.drawText(
          absence, Math.max(0, (area.width - size.x) / 2), (area.height - size.y) / 2, true);
      return;
    }
    gc.setAntialias(SWT.ON);
    var graphics = new SWTGraphics2D(gc);
    try {
      drawn.get().draw(graphics, new Rectangle2D.Double(0, 0, area.width, area.height));
    } finally {
      graphics.dispose();
    }
  }
}
