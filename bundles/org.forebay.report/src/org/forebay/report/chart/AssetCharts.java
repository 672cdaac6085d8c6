package org.forebay.report.chart;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Thing;
import org.forebay.report.result.AssetBands;
import org.forebay.report.result.Band;
import org.forebay.report.result.MethodResult;

/**
 * A section for each table of assets, with a chart for each variable that its component reports.
 */
final class AssetCharts {
  private AssetCharts() {}

  static Stream<Section> sections(
      List<MethodResult> bestFirst, Function<MethodResult, String> colours) {
    return bestFirst.get(0).statistics().assets().stream()
        .map(AssetBands::table)
        .distinct()
        .map(
            table ->
                new Section(
                    "asset-" + table,
                    words(table),
                    "Each figure is its mean over a stage's load blocks. Bands hold the stated share of scenarios.",
                    words(Thing.singular(table)),
                    bestFirst.stream()
                        .flatMap(
                            result ->
                                views(
                                    result,
                                    result.statistics().assets(),
                                    table,
                                    colours.apply(result)))
                        .toList()));
  }

  /**
   * The charts of each reservoir. Only the cheapest method is shown, since a deck has dozens of
   * reservoirs.
   */
  static Section reservoirs(MethodResult best, String colour) {
    return new Section(
        "reservoirs",
        "Reservoirs",
        "Each reservoir's volume, spill, output and water value. Bands hold the stated share of scenarios.",
        "Reservoir",
        views(best, best.statistics().reservoirs(), Thing.HYDROS, colour).toList());
  }

  private static Stream<Section.View> views(
      MethodResult result, List<AssetBands> all, String table, String colour) {
    List<AssetBands> own = all.stream().filter(variable -> variable.table().equals(table)).toList();
    return own.stream()
        .flatMap(
            variable ->
                variable.things().stream()
                    .filter(band -> isWorthShowing(own, variable, band))
                    .map(
                        band ->
                            new Section.View(
                                result.id(),
                                band.name(),
                                new Chart(
                                    variable.label() + " under " + result.id(),
                                    "Stage",
                                    variable.unit().startsWith("per ")
                                        ? (result.summary().currency() + " " + variable.unit())
                                            .strip()
                                        : variable.unit(),
                                    result.statistics().stages(),
                                    Charts.fan(band, colour),
                                    true))));
  }

  private static String words(String name) {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('_', ' ');
  }

  /**
   * An element's first variable is always shown. Another is left out if it stays at zero, as a
   * canal's pump power does.
   */
  private static boolean isWorthShowing(List<AssetBands> table, AssetBands variable, Band band) {
    return variable == table.get(0)
        || DoubleStream.of(band.mean()).anyMatch(mean -> Math.abs(mean) > 1e-7);
  }
}
