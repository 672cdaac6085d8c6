package org.forebay.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of words followed by figures, to show or to export. NaN is an empty cell. */
public record FigureTable(String title, List<String> header, List<Line> lines) {
  /** One row. */
  public record Line(List<String> words, double... figures) {}

  /**
   * The figures of a chart: a column for each series, or a row for each point where they differ in
   * their x.
   */
  public static FigureTable of(Chart chart) {
    String title = chart.title() + (chart.yLabel().isBlank() ? "" : " (" + chart.yLabel() + ")");
    if (chart.categories().isEmpty()) {
      return new FigureTable(
          title,
          List.of("Series", chart.xLabel(), chart.yLabel()),
          chart.series().stream()
              .flatMap(
                  series ->
                      IntStream.range(0, series.y().length)
                          .mapToObj(
                              k ->
                                  new Line(
                                      List.of(series.name()),
                                      series.x().length > 0 ? series.x()[k] : k,
                                      series.y()[k])))
              .toList());
    }
    List<String> header = new ArrayList<>(List.of(chart.xLabel()));
    List<double[]> columns = new ArrayList<>();
    for (Series series : chart.series()) {
      boolean band = series.upper().length > 0;
      header.addAll(
          band
              ? List.of(series.name() + ", low", series.name() + ", high")
              : List.of(series.name()));
      columns.addAll(band ? List.of(series.y(), series.upper()) : List.of(series.y()));
    }
    return new FigureTable(
        title,
        header,
        IntStream.range(0, chart.categories().size())
            .mapToObj(
                k ->
                    new Line(
                        List.of(chart.categories().get(k)),
                        columns.stream()
                            .mapToDouble(column -> k < column.length ? column[k] : Double.NaN)
                            .toArray()))
            .toList());
  }
}
