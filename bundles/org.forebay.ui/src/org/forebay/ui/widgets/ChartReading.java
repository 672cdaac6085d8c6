package org.forebay.ui.widgets;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.model.field.Text;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.Series;
import org.forebay.report.words.Figures;

/**
 * A chart's values at one place along its horizontal axis.
 *
 * @param x the nearest place that has any
 * @param lines that place, and then a value a line
 */
public record ChartReading(double x, List<String> lines) {
  private static final int MOST_LINES = 14;

  public static Optional<ChartReading> at(Chart chart, double wanted) {
    return chart.series().stream()
        .flatMapToDouble(ChartReading::places)
        .boxed()
        .min(Comparator.comparingDouble(x -> Math.abs(x - wanted)))
        .map(
            x ->
                new ChartReading(
                    x,
                    Stream.concat(
                            Stream.of(place(chart, x)),
                            chart.series().stream().flatMap(series -> line(series, x).stream()))
                        .limit(MOST_LINES)
                        .toList()));
  }

  private static DoubleStream places(Series series) {
    return series.x().length > 0
        ? DoubleStream.of(series.x())
        : IntStream.range(0, series.y().length).asDoubleStream();
  }

  private static String place(Chart chart, double x) {
    return x >= 0 && x < chart.categories().size()
        ? chart.categories().get((int) x)
        : chart.xLabel()
            + ": "
            + (x == Math.rint(x) && Math.abs(x) < 1e4 ? Text.number(x) : figure(x));
  }

  private static Optional<String> line(Series series, double x) {
    int k = places(series).boxed().toList().lastIndexOf(x);
    if (k < 0 || !Double.isFinite(series.y()[k])) {
      return Optional.empty();
    }
    return Optional.of(
        (series.name().isEmpty() ? "" : series.name() + ": ")
            + figure(series.y()[k])
            + (series.upper().length > 0 ? " to " + figure(series.upper()[k]) : ""));
  }

  /** Two decimals would show a small value as 0. */
  private static String figure(double value) {
    return Math.abs(value) < 0.1 && Math.abs(value) >= 1e-9
        ? Text.rounded(value)
        : Figures.amount(value);
  }
}
