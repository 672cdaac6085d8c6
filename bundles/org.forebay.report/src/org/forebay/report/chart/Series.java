package org.forebay.report.chart;

/**
 * One series of a chart.
 *
 * @param colour as #rrggbb
 * @param x empty where the chart has categories
 * @param upper the top of a band, whose bottom is {@code y}; otherwise empty
 */
public record Series(
    String name, Style style, String colour, double[] x, double[] y, double[] upper) {
  private static final double[] NONE = {};

  /** How a series is drawn. */
  public enum Style {
    LINE,
    WIDE_LINE,
    DASHED,
    POINTS,
    BAND,
    STACKED_BAR
  }

  public static Series byCategory(String name, Style style, String colour, double[] y) {
    return new Series(name, style, colour, NONE, y, NONE);
  }

  public static Series curve(String name, Style style, String colour, double[] x, double[] y) {
    return new Series(name, style, colour, x, y, NONE);
  }

  public static Series band(String name, String colour, double[] lower, double[] upper) {
    return new Series(name, Style.BAND, colour, NONE, lower, upper);
  }
}
