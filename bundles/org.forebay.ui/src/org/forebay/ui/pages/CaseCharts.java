package org.forebay.ui.pages;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.forebay.core.load.PlantBuilder;
import org.forebay.core.load.SnapshotBuilder;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Tranche;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Horizon;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.Loads;
import org.forebay.model.resolve.Plants;
import org.forebay.model.study.BlockShare;
import org.forebay.model.study.Demand;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.Opening;
import org.forebay.model.study.OpeningTable;
import org.forebay.model.study.Study;
import org.forebay.model.system.Area;
import org.forebay.model.system.Hydro;
import org.forebay.model.system.Thermal;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.Charts;
import org.forebay.report.chart.Series;
import org.forebay.report.chart.Series.Style;

/** Charts of a case while it is edited. Rows that are not yet whole are left out. */
final class CaseCharts {
  private static final String WATER = "#2b7bba";
  private static final String INK = "#1d2733";
  private static final int CURVE_POINTS = 40;

  private CaseCharts() {}

  /** Power against flow: the grid with one line for each of its volumes, or one straight line. */
  static Optional<Chart> production(Hydro hydro) {
    if (hydro.eContainer() == null || !Plants.generates(hydro)) {
      return Optional.empty();
    }
    HydroPlant plant = PlantBuilder.build(hydro);
    double[] flows = PiecewiseLinear.evenly(0, plant.turbineMaxM3s(), CURVE_POINTS);
    DoubleFunction<double[]> physical =
        volume ->
            DoubleStream.of(flows)
                .map(flow -> Math.min(plant.capacityMw(), plant.production().powerMw(volume, flow)))
                .toArray();
    List<Series> series = new ArrayList<>();
    plant
        .grid()
        .ifPresent(
            grid -> {
              for (int n = 0; n < grid.volumeCount(); n++) {
                int line = n;
                double[] power =
                    IntStream.range(0, grid.flowCount())
                        .mapToDouble(m -> grid.nodeMw(line, m))
                        .toArray();
                series.add(Series.curve("", Style.LINE, "#dde3e9", grid.axes().flowsM3s(), power));
                series.add(
                    Series.curve(
                        n == 0 ? "Grid nodes" : "",
                        Style.POINTS,
                        INK,
                        grid.axes().flowsM3s(),
                        power));
              }
              series.add(
                  Series.curve(
                      "Full", Style.LINE, WATER, flows, physical.apply(plant.volumeMaxHm3())));
              series.add(
                  Series.curve(
                      "Empty", Style.LINE, "#d55e00", flows, physical.apply(plant.volumeMinHm3())));
              series.sort(Comparator.comparing(each -> each.style() == Style.POINTS));
            });
    if (series.isEmpty()) {
      series.add(
          Series.curve(
              Text.rounded(plant.meanFactor()) + " MW per m³/s at any volume",
              Style.LINE,
              WATER,
              flows,
              physical.apply(plant.volumeMinHm3())));
    }
    return Optional.of(
        new Chart(
            "Production of " + plant.name(), "Turbined flow, m³/s", "MW", List.of(), series, true));
  }

  /** Every tranche of every unit, from cheap to expensive. */
  static Optional<Chart> meritOrder(List<Thermal> units, Optional<EObject> selected) {
    record Step(Thermal unit, Tranche tranche) {}
    List<Step> steps =
        units.stream()
            .filter(
                unit ->
                    unit.getMaxMw() != null && unit.getMaxMw() > 0 && unit.getCostPerMwh() != null)
            .flatMap(
                unit ->
                    SnapshotBuilder.tranches(unit, unit.getMaxMw(), unit.getCostPerMwh()).stream()
                        .map(tranche -> new Step(unit, tranche)))
            .sorted(Comparator.comparingDouble(step -> step.tranche().costPerMwh()))
            .toList();
    double[] output = new double[2 * steps.size()];
    double[] price = new double[output.length];
    List<Series> series = new ArrayList<>();
    for (int k = 0; k < steps.size(); k++) {
      output[2 * k] = k == 0 ? 0 : output[2 * k - 1];
      output[2 * k + 1] = output[2 * k] + steps.get(k).tranche().mw();
      Arrays.fill(price, 2 * k, 2 * k + 2, steps.get(k).tranche().costPerMwh());
      if (selected.equals(Optional.of(steps.get(k).unit()))) {
        series.add(
            Series.curve(
                series.isEmpty() ? Field.nameOf(steps.get(k).unit()) : "",
                Style.WIDE_LINE,
                "#e69f00",
                Arrays.copyOfRange(output, 2 * k, 2 * k + 2),
                Arrays.copyOfRange(price, 2 * k, 2 * k + 2)));
      }
    }
    series.add(0, Series.curve("All units", Style.LINE, INK, output, price));
    return steps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                "Merit order", "Thermal output, MW", "Cost per MWh", List.of(), series, true));
  }

  /** Each area's demand, as the mean over the load blocks. */
  static Optional<Chart> demand(Study study) {
    var loads = new Loads(study);
    int stages =
        study.getDemand().stream()
            .map(Demand::getStage)
            .filter(stage -> stage != null && stage <= requireNonNullElse(study.getStages(), 0))
            .mapToInt(Integer::intValue)
            .max()
            .orElse(0);
    Optional<Horizon> horizon = Horizon.of(study);
    List<Series> series = new ArrayList<>();
    for (Area area : loads.areas().stream().filter(loads::hasDemand).toList()) {
      series.add(
          Series.byCategory(
              Field.nameOf(area),
              Style.LINE,
              Charts.colour(series.size() + 4),
              IntStream.rangeClosed(1, stages)
                  .mapToDouble(
                      stage ->
                          loads.blocks().stream()
                              .mapToDouble(
                                  block ->
                                      loads
                                              .share(stage, block)
                                              .map(BlockShare::getShare)
                                              .orElse(0.0)
                                          * loads
                                              .demand(stage, area, block)
                                              .map(Demand::getMw)
                                              .orElse(0.0))
                              .sum())
                  .toArray()));
    }
    return stages < 1 || stages > 100_000
        ? Optional.empty()
        : Optional.of(
            new Chart(
                "Mean demand",
                "Stage",
                "MW",
                IntStream.rangeClosed(1, stages)
                    .mapToObj(
                        stage ->
                            horizon
                                .map(calendar -> calendar.label(stage))
                                .orElse(Integer.toString(stage)))
                    .toList(),
                series,
                true));
  }

  /** The range and mean of a plant's inflow: by stage for openings, by month for a history. */
  static Optional<Chart> inflows(InflowTable table, Hydro hydro) {
    Map<Integer, DoubleSummaryStatistics> groups = new TreeMap<>();
    for (InflowRow row : Inflows.rows(table)) {
      Integer key =
          row instanceof Opening opening ? opening.getStage() : ((HistoryRecord) row).getMonth();
      double flow = Inflows.flowM3s(table, row, hydro);
      if (key != null && Double.isFinite(flow)) {
        groups.computeIfAbsent(key, any -> new DoubleSummaryStatistics()).accept(flow);
      }
    }
    Function<ToDoubleFunction<DoubleSummaryStatistics>, double[]> each =
        figure -> groups.values().stream().mapToDouble(figure).toArray();
    return groups.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Chart(
                "Incremental inflow of " + Field.nameOf(hydro),
                table instanceof OpeningTable ? "Stage" : "Month",
                "m³/s",
                groups.keySet().stream().map(String::valueOf).toList(),
                List.of(
                    Series.band(
                        "Driest to wettest",
                        WATER,
                        each.apply(DoubleSummaryStatistics::getMin),
                        each.apply(DoubleSummaryStatistics::getMax)),
                    Series.byCategory(
                        "Mean of the rows",
                        Style.LINE,
                        INK,
                        each.apply(DoubleSummaryStatistics::getAverage))),
                true));
  }
}
