package org.forebay.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.report.result.InflowCheck;

/** The charts that set an inflow model against its record. */
public final class InflowCharts {
  private static final List<String> COLOURS = List.of(Charts.WATER, "#e69f00");

  private final InflowCheck check;

  private InflowCharts(InflowCheck check) {
    this.check = check;
  }

  public static List<Section> sections(InflowCheck check) {
    var charts = new InflowCharts(check);
    return List.of(
        charts.section(
            "inflow-moments",
            "Inflow model",
            "The inflow model against %d recorded years. A plant shows its natural flow, and all plants show their inflow energy."
                .formatted(check.recordedYears()),
            charts::moments),
        charts.section(
            "droughts",
            "Droughts",
            "A drought is a run of stages below the recorded mean. The band holds the driest spells of model series that are as long as the record, so the record should lie in it.",
            charts::droughts),
        charts.section(
            "inflow-correlations",
            "Inflow correlations",
            "How the inflows move together within a stage, and how often an increment is negative.",
            charts::correlations));
  }

  private Section section(
      String id, String title, String introduction, IntFunction<List<Chart>> charts) {
    return new Section(
        id,
        title,
        introduction,
        "Plant",
        IntStream.range(0, check.sites().size())
            .boxed()
            .flatMap(
                site ->
                    charts.apply(site).stream()
                        .map(chart -> new Section.View("", check.sites().get(site), chart)))
            .toList());
  }

  /** A line for each model, and one for the record. */
  private List<Series> lines(Function<InflowCheck.Source, double[]> figure, Series.Style style) {
    return Stream.concat(
            IntStream.range(0, check.models().size())
                .mapToObj(
                    k ->
                        Series.byCategory(
                            check.models().get(k).name(),
                            style,
                            COLOURS.get(k % COLOURS.size()),
                            figure.apply(check.models().get(k)))),
            Stream.of(
                Series.byCategory(
                    check.record().name(),
                    style == Series.Style.LINE ? Series.Style.DASHED : style,
                    Charts.INK,
                    figure.apply(check.record()))))
        .toList();
  }

  private Chart bySeason(String title, String unit, Function<InflowCheck.Source, double[]> figure) {
    return new Chart(
        title, "Season", unit, check.seasons(), lines(figure, Series.Style.LINE), true);
  }

  private List<Chart> moments(int site) {
    String unit = site == 0 ? "MW" : "m³/s";
    return List.of(
        bySeason("Mean", unit, source -> source.sites().get(site).means()),
        bySeason("Standard deviation", unit, source -> source.sites().get(site).deviations()),
        bySeason(
            "Persistence",
            "Lag-one correlation",
            source -> source.sites().get(site).persistence()));
  }

  private List<Chart> droughts(int site) {
    List<Series> depth = new ArrayList<>();
    for (int k = 0; k < check.models().size(); k++) {
      InflowCheck.Source model = check.models().get(k);
      depth.add(
          Series.band(
              model.name(),
              COLOURS.get(k % COLOURS.size()),
              driest(model, site, Math::min),
              driest(model, site, Math::max)));
    }
    depth.add(
        Series.byCategory(
            check.record().name(),
            Series.Style.DASHED,
            Charts.INK,
            driest(check.record(), site, Math::min)));
    return List.of(
        new Chart(
            "Depth of the driest spell",
            "Length of the spell, stages",
            "% of the usual flow",
            check.spells().stream().map(String::valueOf).toList(),
            depth,
            true),
        new Chart(
            "Length of droughts",
            "Stages",
            "% that last at least so long",
            IntStream.rangeClosed(1, check.record().sites().get(site).droughts().length)
                .mapToObj(String::valueOf)
                .toList(),
            lines(
                source -> MathArrays.scale(100, source.sites().get(site).droughts()),
                Series.Style.LINE),
            true));
  }

  private double[] driest(InflowCheck.Source source, int site, DoubleBinaryOperator choose) {
    return IntStream.range(0, check.spells().size())
        .mapToDouble(
            spell ->
                100
                    * source.sites().get(site).driest().stream()
                        .mapToDouble(series -> series[spell])
                        .reduce(choose)
                        .orElseThrow())
        .toArray();
  }

  private List<Chart> correlations(int site) {
    return List.of(
        new Chart(
            "Correlation with each plant",
            "Plant",
            "Correlation",
            check.sites(),
            lines(source -> source.sites().get(site).correlations(), Series.Style.POINTS),
            true),
        bySeason(
            "Negative increments, all plants",
            "% of increments",
            source -> MathArrays.scale(100, source.negativeShare())));
  }
}
