package org.forebay.report.query;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.Charts;
import org.forebay.report.chart.FigureTable;
import org.forebay.report.chart.Series;
import org.forebay.report.result.Band;

/**
 * The charts of a sample.
 *
 * @param block an index, or {@link Sample#ALL_BLOCKS}
 */
public record SampleCharts(Sample sample, int block, Sample.Span span) {
  private static final int DURATION_POINTS = 201;

  private boolean isRisk() {
    return sample.quantity().kind() == Quantity.Kind.RISK;
  }

  private String title(String more) {
    return sample.quantity().label()
        + (sample.thing().isEmpty() ? "" : " of " + sample.thing())
        + (block == Sample.ALL_BLOCKS || sample.blocks() == 1
            ? ""
            : ", block " + sample.index().blocks().get(block))
        + more;
  }

  private Chart overTime(String more, List<Series> series) {
    String summed =
        span == Sample.Span.STAGE
            ? ""
            : isRisk()
                ? ", at any time in the year"
                : sample.quantity().isAmount() ? ", the year's total" : ", the year's mean";
    return new Chart(
        title(more + summed),
        span == Sample.Span.STAGE ? "Stage" : "Year",
        sample.quantity().unit(),
        sample.labels(span),
        series,
        true);
  }

  /** A risk has no spread, so it gets bars. */
  public Chart fan() {
    Band band = sample.band(block, span);
    return overTime(
        "",
        isRisk()
            ? List.of(
                Series.byCategory(
                    "Probability", Series.Style.STACKED_BAR, Charts.WATER, band.mean()))
            : Charts.fan(band, Charts.WATER));
  }

  /** The scenario counts from 0. */
  public Chart scenario(int scenario) {
    return overTime(
        ", scenario " + (scenario + 1),
        List.of(
            Series.byCategory(
                "Mean of all", Series.Style.DASHED, Charts.INK, sample.band(block, span).mean()),
            Series.byCategory(
                "Scenario " + (scenario + 1),
                Series.Style.LINE,
                Charts.WATER,
                sample.series(scenario, block, span))));
  }

  /** The mean in each block. */
  public Chart byBlock() {
    List<String> blocks = sample.index().blocks();
    return overTime(
        ", by block",
        IntStream.range(0, blocks.size())
            .mapToObj(
                b ->
                    Series.byCategory(
                        "Block " + blocks.get(b),
                        Series.Style.LINE,
                        Charts.colour(2 * b),
                        sample.band(b, span).mean()))
            .toList());
  }

  public Chart duration() {
    Ranked hours = sample.allHours(block);
    double[] shares = PiecewiseLinear.evenly(0, 100, DURATION_POINTS);
    return new Chart(
        title(", duration curve"),
        "Hours at or above it, over all scenarios, %",
        sample.quantity().unit(),
        List.of(),
        List.of(
            Series.curve(
                sample.quantity().label(),
                Series.Style.LINE,
                Charts.WATER,
                shares,
                DoubleStream.of(shares).map(share -> hours.quantile(1 - share / 100)).toArray())),
        true);
  }

  public FigureTable table() {
    Chart chart = fan();
    if (isRisk()) {
      return FigureTable.of(chart);
    }
    Band band = sample.band(block, span);
    return new FigureTable(
        FigureTable.of(chart).title(),
        List.of(chart.xLabel(), "Mean", "5 %", "25 %", "75 %", "95 %"),
        IntStream.range(0, band.mean().length)
            .mapToObj(
                t ->
                    new FigureTable.Line(
                        List.of(chart.categories().get(t)),
                        band.mean()[t],
                        band.p05()[t],
                        band.p25()[t],
                        band.p75()[t],
                        band.p95()[t]))
            .toList());
  }
}
