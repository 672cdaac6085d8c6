package org.forebay.ui.widgets;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.Series;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.swt.SWTGraphics2D;

/** Turns a chart's data into a JFreeChart that looks like the report's. */
final class ChartStyle {
  private static final Color SOFT = Color.decode("#5b6875");
  private static final Color GRID = Color.decode("#e9edf1");
  private static final double HALF_BAR = 0.38;
  private static final int BAND_ALPHA = 64;

  /**
   * A lower chart has smaller type, and gives the room of its horizontal axis's label to the plot.
   */
  static final int LOW = 260;

  private final Font font;
  private final boolean compact;

  ChartStyle(String fontName, int height) {
    compact = height < LOW;
    font = new Font(fontName, Font.PLAIN, compact ? 11 : 12);
  }

  /** Returns where the plot's data lie. */
  static Rectangle2D paint(JFreeChart chart, GC gc, int width, int height) {
    gc.setAntialias(SWT.ON);
    var info = new ChartRenderingInfo(null);
    var graphics = new SWTGraphics2D(gc);
    try {
      chart.draw(graphics, new Rectangle2D.Double(0, 0, width, height), info);
    } finally {
      graphics.dispose();
    }
    return info.getPlotInfo().getDataArea();
  }

  /** Any thread may call it. The lock keeps two from loading the library's classes at once. */
  JFreeChart draw(Chart chart) {
    synchronized (ChartStyle.class) {
      return build(chart);
    }
  }

  private JFreeChart build(Chart chart) {
    ChartAxis x =
        axis(compact && !chart.categories().isEmpty() ? "" : chart.xLabel(), chart.categories());
    ChartAxis y = axis(chart.yLabel(), List.of());
    x.setLowerMargin(0.01);
    x.setUpperMargin(0.03);
    if (!chart.categories().isEmpty() || chart.xLabel().equals("Iteration")) {
      x.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    }
    y.setAutoRangeIncludesZero(chart.fromZero());
    y.setAxisLineVisible(false);
    var plot = new XYPlot(null, x, y, null);
    plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    plot.setOutlineVisible(false);
    plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
    // The last date is centred on the plot's right edge.
    plot.setInsets(new RectangleInsets(4, 8, 4, 24));
    plot.setDomainGridlinesVisible(false);
    plot.setRangeGridlinePaint(GRID);
    plot.setRangeGridlineStroke(new BasicStroke(1));
    var legend = new LegendItemCollection();
    double[] stacked = new double[chart.categories().size()];
    for (int k = 0; k < chart.series().size(); k++) {
      Series series = chart.series().get(k);
      plot.setDataset(k, data(series, stacked));
      plot.setRenderer(k, renderer(series));
      if (!series.name().isEmpty()) {
        legend.add(legendItem(series, k));
      }
    }
    plot.setFixedLegendItems(legend);
    x.fit(plot.getDataRange(x));
    y.fit(plot.getDataRange(y));
    var drawn =
        new JFreeChart(chart.title(), font.deriveFont(Font.BOLD, font.getSize() + 1f), plot, true);
    drawn.setBackgroundPaint(Color.WHITE);
    drawn.getTitle().setHorizontalAlignment(HorizontalAlignment.LEFT);
    drawn.getTitle().setPadding(2, 2, compact ? 2 : 8, 2);
    drawn.getLegend().setItemFont(font);
    drawn.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
    return drawn;
  }

  private ChartAxis axis(String label, List<String> categories) {
    var axis = new ChartAxis(label, categories);
    axis.setAutoRangeIncludesZero(false);

    axis.setLabelFont(font);
    axis.setTickLabelFont(font);
    axis.setLabelPaint(SOFT);
    axis.setTickLabelPaint(SOFT);
    axis.setTickLabelInsets(new RectangleInsets(4, 8, 4, 8));
    return axis;
  }

  private static XYIntervalSeriesCollection data(Series series, double[] stacked) {
    var points = new XYIntervalSeries("series", false, true);
    for (int k = 0; k < series.y().length; k++) {
      double x = series.x().length > 0 ? series.x()[k] : k;
      double y = series.y()[k];
      if (series.style() == Series.Style.STACKED_BAR) {
        points.add(x, x - HALF_BAR, x + HALF_BAR, stacked[k] + y, stacked[k], stacked[k] + y);
        stacked[k] += y;
      } else {
        points.add(x, x, x, y, y, series.upper().length > 0 ? series.upper()[k] : y);
      }
    }
    var data = new XYIntervalSeriesCollection();
    data.addSeries(points);
    return data;
  }

  private static XYItemRenderer renderer(Series series) {
    Color colour = Color.decode(series.colour());
    XYItemRenderer renderer;
    if (series.style() == Series.Style.STACKED_BAR) {
      var bars = new XYBarRenderer();
      bars.setUseYInterval(true);
      bars.setShadowVisible(false);
      bars.setBarPainter(new StandardXYBarPainter());
      renderer = bars;
    } else if (series.style() == Series.Style.BAND) {
      var band = new DeviationRenderer(false, false);
      band.setSeriesFillPaint(0, colour);
      band.setAlpha(BAND_ALPHA / 255f);
      renderer = band;
    } else {
      var line =
          new XYLineAndShapeRenderer(
              series.style() != Series.Style.POINTS,
              series.style() == Series.Style.POINTS || series.y().length < 3);
      line.setDrawSeriesLineAsPath(true);
      line.setSeriesShape(0, new Ellipse2D.Double(-2, -2, 4, 4));
      line.setSeriesStroke(0, stroke(series.style()));
      renderer = line;
    }
    renderer.setSeriesPaint(0, colour);
    return renderer;
  }

  private static BasicStroke stroke(Series.Style style) {
    float[] dashes = style == Series.Style.DASHED ? new float[] {5, 4} : null;
    return new BasicStroke(
        style == Series.Style.WIDE_LINE ? 6 : 2,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        dashes,
        0);
  }

  /** Each band lies on the ones before it, and its key is as dark as it then looks. */
  private static LegendItem legendItem(Series series, int index) {
    Color colour = Color.decode(series.colour());
    double light =
        series.style() == Series.Style.BAND ? Math.pow(1 - BAND_ALPHA / 255.0, index + 1) : 0;
    IntUnaryOperator lighten = channel -> (int) (channel + (255 - channel) * light);
    Color shown =
        new Color(
            lighten.applyAsInt(colour.getRed()),
            lighten.applyAsInt(colour.getGreen()),
            lighten.applyAsInt(colour.getBlue()));
    return switch (series.style()) {
      case BAND, STACKED_BAR ->
          new LegendItem(
              series.name(), null, null, null, new Rectangle2D.Double(-6, -5, 12, 10), shown);
      case POINTS ->
          new LegendItem(
              series.name(), null, null, null, new Ellipse2D.Double(-2, -2, 4, 4), shown);
      case LINE, WIDE_LINE, DASHED ->
          new LegendItem(
              series.name(),
              null,
              null,
              null,
              new Line2D.Double(-7, 0, 7, 0),
              stroke(series.style()),
              shown);
    };
  }
}
