package org.forebay.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.WaterValues;

/** The charts of the policies' water values and future costs. */
final class PolicyCharts {
  private static final List<String> SHADES = List.of("#123a5a", "#2b7bba", "#56b4e9", "#a9d6f0");
  private static final String VOLUME = "Volume, hm³";

  /** With more reservoirs, a line through the state space says little about a future cost. */
  private static final int FEW_RESERVOIRS = 3;

  private final List<MethodResult> results;
  private final List<MethodResult> bestFirst;
  private final List<WaterValues> plants;
  private final String currency;

  PolicyCharts(List<MethodResult> results, List<MethodResult> bestFirst) {
    this.results = results;
    this.bestFirst = bestFirst;
    this.plants = bestFirst.get(0).statistics().waterValues();
    this.currency = results.get(0).summary().currency();
  }

  Section waterValue() {
    List<Section.View> views = new ArrayList<>();
    String unit = (currency + " per hm³").strip();
    for (MethodResult result : bestFirst) {
      for (WaterValues values : result.statistics().waterValues()) {
        List<Series> series =
            IntStream.range(0, values.stages().size())
                .mapToObj(
                    k ->
                        Series.curve(
                            "Stage " + values.stages().get(k).label(),
                            Series.Style.LINE,
                            SHADES.get(k),
                            values.volumesHm3(),
                            values.stages().get(k).valuePerHm3()))
                .toList();
        views.add(
            new Section.View(
                result.id(),
                values.hydro(),
                new Chart(
                    "By stage, under " + result.id(), VOLUME, unit, List.of(), series, true)));
      }
    }
    for (WaterValues plant : results.size() > 1 ? plants : List.<WaterValues>of()) {
      views.add(
          eachMethod(
              plant, 0, "Each method, at stage ", unit, stage -> Optional.of(stage.valuePerHm3())));
    }
    return new Section(
        "water-value",
        "Water value",
        "What a policy expects one more hm³ at the end of a stage to save later, with the other reservoirs at their mean.",
        "Reservoir",
        views);
  }

  Section futureCost() {
    List<Section.View> views = new ArrayList<>();
    for (WaterValues plant : plants.size() <= FEW_RESERVOIRS ? plants : List.<WaterValues>of()) {
      IntStream.of(0, plant.stages().size() - 1)
          .distinct()
          .mapToObj(
              k ->
                  eachMethod(
                      plant,
                      k,
                      "After stage ",
                      currency.isEmpty() ? "Cost" : currency,
                      PolicyCharts::costs))
          .filter(view -> !view.chart().series().isEmpty())
          .forEach(views::add);
    }
    return new Section(
        "future-cost",
        "Future cost",
        "What each policy expects the later stages to cost, with the other reservoirs at their mean. Cuts are tight only at volumes that training visited. A wide line is a grid's table of values, the yardstick.",
        "Reservoir",
        views);
  }

  private Section.View eachMethod(
      WaterValues plant,
      int stage,
      String title,
      String unit,
      Function<WaterValues.AtStage, Optional<double[]>> figure) {
    String label = plant.stages().get(stage).label();
    List<Series> series = new ArrayList<>();
    for (MethodResult result : results) {
      // A method that ends by itself, without iterating, has the whole table.
      boolean yardstick = result.summary().stopReason().equals("complete");
      result.statistics().waterValues().stream()
          .filter(own -> own.hydro().equals(plant.hydro()))
          .flatMap(own -> own.stages().stream())
          .filter(own -> own.label().equals(label))
          .findFirst()
          .flatMap(figure)
          .ifPresent(
              values ->
                  series.add(
                      yardstick ? 0 : series.size(),
                      Series.curve(
                          result.id(),
                          yardstick ? Series.Style.WIDE_LINE : Series.Style.LINE,
                          yardstick ? "#c5ced6" : Charts.colour(results.indexOf(result)),
                          plant.volumesHm3(),
                          values)));
    }
    return new Section.View(
        "", plant.hydro(), new Chart(title + label, VOLUME, unit, List.of(), series, false));
  }

  private static Optional<double[]> costs(WaterValues.AtStage stage) {
    double[] costs = stage.futureCost();
    return costs == null ? Optional.empty() : Optional.of(costs);
  }
}
