package org.forebay.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.method.Iteration;
import org.forebay.report.chart.Section.View;
import org.forebay.report.chart.Series.Style;
import org.forebay.report.result.Band;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.CostSpread;
import org.forebay.report.result.EnergyBands;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.ProductionCurves;
import org.forebay.report.result.Statistics;
import org.forebay.report.words.Figures;

/** Makes the charts of a comparison. */
public final class Charts {
  /** After Okabe and Ito, so that colour-blind readers can tell them apart. */
  private static final List<String> PALETTE =
      List.of(
          "#d55e00", "#e69f00", "#009e73", "#56b4e9", "#0072b2", "#cc79a7", "#7a5195", "#8c6d31",
          "#666666");

  public static final String INK = "#1d2733";
  public static final String WATER = "#2b7bba";
  private static final String HEAT = "#e69f00";
  private static final String ALARM = "#c0392b";

  private final Comparison comparison;
  private final MethodResult best;
  private final List<MethodResult> bestFirst;
  private final String currency;

  public Charts(Comparison comparison) {
    this.comparison = comparison;
    this.best = comparison.best();
    this.bestFirst =
        comparison.results().stream()
            .sorted(Comparator.comparing(result -> result != best))
            .toList();
    this.currency = best.summary().currency();
  }

  /** The colour of the method at a place in a run. */
  public static String colour(int index) {
    return PALETTE.get(index % PALETTE.size());
  }

  private String colour(MethodResult result) {
    return colour(comparison.results().indexOf(result));
  }

  /** The sections that have something to show. */
  public List<Section> sections() {
    var policies = new PolicyCharts(comparison.results(), bestFirst);
    String price = (currency + " per MWh").strip();
    Stream<Section> operation =
        Stream.of(
            convergence(),
            bands(
                "storage",
                "Storage",
                "Stored water at the end of each stage.",
                "Reservoir",
                "% of useful volume",
                Statistics::storagePercent),
            bands(
                "stored-energy",
                "Stored energy",
                "What an area's plants can make of the water stored at and above them, at the end"
                    + " of each stage.",
                "Area",
                "% of the maximum",
                energy(EnergyBands::storedPercent)),
            bands(
                "inflow-energy",
                "Inflow energy",
                "What an area's plants can make of their natural inflows, with reservoirs at 65 %"
                    + " of their useful volume.",
                "Area",
                "MW",
                energy(EnergyBands::naturalInflowMw)),
            bands(
                "marginal-cost",
                "Marginal cost",
                "The cost of one more MWh, as the mean over a stage's load blocks.",
                "Area",
                price,
                Statistics::marginalCostPerMwh),
            bands(
                "price",
                "Price",
                "The marginal cost of each load block, held between the floor and the cap.",
                "Area",
                price,
                Statistics::pricePerMwh),
            generation(),
            AssetCharts.reservoirs(best, colour(best)));
    return Stream.of(
            operation,
            AssetCharts.sections(bestFirst, this::colour),
            Stream.of(
                policies.waterValue(), policies.futureCost(), costs(), deficit(), production()),
            best.statistics().checkOfInflows().stream()
                .flatMap(check -> InflowCharts.sections(check).stream()))
        .flatMap(part -> part)
        .filter(section -> !section.views().isEmpty())
        .toList();
  }

  private static Function<Statistics, List<Band>> energy(Function<EnergyBands, List<Band>> figure) {
    return statistics -> {
      EnergyBands bands = statistics.energy();
      return bands == null ? List.of() : figure.apply(bands);
    };
  }

  private Section costs() {
    List<Series> series = new ArrayList<>();
    for (MethodResult result : comparison.results()) {
      CostSpread spread = result.statistics().costs();
      if (spread != null && spread.at(99) > spread.at(1)) {
        series.add(
            Series.curve(
                result.id(),
                Style.LINE,
                colour(result),
                IntStream.rangeClosed(1, 99).asDoubleStream().toArray(),
                spread.quantiles()));
      }
    }
    return new Section(
        "costs",
        "Cost tail",
        "The total cost that a share of the scenarios does not exceed. Risk aversion pays a little"
            + " at the left to lower the right.",
        "",
        series.isEmpty()
            ? List.of()
            : List.of(
                new View(
                    "",
                    "",
                    new Chart(
                        "Distribution of the cost",
                        "Scenarios, %",
                        currency.isEmpty() ? "Cost" : currency,
                        List.of(),
                        series,
                        true))));
  }

  private Section convergence() {
    List<MethodResult> trained =
        bestFirst.stream().filter(result -> !result.convergence().isEmpty()).toList();
    String unit = currency.isEmpty() ? "Cost" : currency;
    List<View> views = new ArrayList<>();
    for (MethodResult result : trained) {
      views.add(
          new View(
              result.id(),
              "",
              new Chart(
                  "Training of " + result.id(),
                  "Iteration",
                  unit,
                  List.of(),
                  List.of(
                      progress(
                          "Lower bound",
                          Style.LINE,
                          colour(result),
                          result.convergence(),
                          Iteration::lowerBound),
                      progress(
                          "Forward cost",
                          Style.DASHED,
                          INK,
                          result.convergence(),
                          Iteration::forwardMean)),
                  false)));
    }
    if (trained.size() > 1) {
      views.add(
          new View(
              "",
              "",
              new Chart(
                  "Bounds of all methods",
                  "Iteration",
                  unit,
                  List.of(),
                  eachMethod(
                      result ->
                          progress(
                              result.id(),
                              result.summary().boundIsValid()
                                      && comparison.refuter(result).isEmpty()
                                  ? Style.LINE
                                  : Style.DASHED,
                              colour(result),
                              result.convergence(),
                              Iteration::lowerBound)),
                  false)));
    }
    return new Section(
        "convergence",
        "Convergence",
        "A method's bound and forward cost are those of the model it trains on."
            + (best.summary().cvar() == null
                ? ""
                : " The bound is risk-adjusted. On a large tree the forward paths follow the risk-adjusted probabilities, so their cost is too; on a small one it is a mean, and the two do not meet.")
            + (trained.size() > 1 ? " A dashed bound is not valid for the true model." : ""),
        "",
        views);
  }

  /** One figure of each iteration. */
  public static Series progress(
      String name,
      Style style,
      String colour,
      List<Iteration> iterations,
      ToDoubleFunction<Iteration> figure) {
    return Series.curve(
        name,
        style,
        colour,
        iterations.stream().mapToDouble(Iteration::number).toArray(),
        iterations.stream().mapToDouble(figure).toArray());
  }

  private Section bands(
      String id,
      String title,
      String introduction,
      String itemKind,
      String unit,
      Function<Statistics, List<Band>> bands) {
    List<View> views = new ArrayList<>();
    List<Band> names = bands.apply(best.statistics());
    // The total of one reservoir would only repeat it.
    int first = id.equals("storage") && names.size() == 2 ? 1 : 0;
    for (int k = first; k < names.size(); k++) {
      int item = k;
      String name = names.get(k).name();
      for (MethodResult result : bestFirst) {
        Band band = bands.apply(result.statistics()).get(item);
        views.add(
            new View(
                result.id(),
                name,
                byStage("Range under " + result.id(), unit, fan(band, colour(result)))));
      }
      if (bestFirst.size() > 1) {
        views.add(
            new View(
                "",
                name,
                means(
                    "Mean under each method",
                    unit,
                    statistics -> bands.apply(statistics).get(item).mean())));
      }
    }
    return new Section(
        id, title, introduction + " Bands hold the stated share of scenarios.", itemKind, views);
  }

  public static List<Series> fan(Band band, String colour) {
    return List.of(
        Series.band("5 to 95 %", colour, band.p05(), band.p95()),
        Series.band("25 to 75 %", colour, band.p25(), band.p75()),
        Series.byCategory("Mean", Style.LINE, INK, band.mean()));
  }

  private Section generation() {
    List<View> views = new ArrayList<>();
    for (MethodResult result : bestFirst) {
      Statistics figures = result.statistics();
      views.add(new View(result.id(), "", byStage("Mix under " + result.id(), "MW", mix(figures))));
    }
    if (bestFirst.size() > 1) {
      views.add(
          new View("", "", means("Thermal output under each method", "MW", Statistics::thermalMw)));
    }
    return new Section(
        "generation",
        "Generation mix",
        "Expected mean power in each stage, over all areas.",
        "",
        views);
  }

  private static List<Series> mix(Statistics figures) {
    List<Series> series =
        new ArrayList<>(
            List.of(
                Series.byCategory("Hydro", Style.STACKED_BAR, WATER, figures.hydroMw()),
                Series.byCategory("Thermal", Style.STACKED_BAR, HEAT, figures.thermalMw())));
    if (!figures.assets().isEmpty()) {
      series.add(
          Series.byCategory(
              "Other assets, net of losses",
              Style.STACKED_BAR,
              "#009e73",
              IntStream.range(0, figures.demandMw().length)
                  .mapToDouble(
                      t ->
                          figures.demandMw()[t]
                              - figures.hydroMw()[t]
                              - figures.thermalMw()[t]
                              - figures.deficitMw()[t])
                  .toArray()));
    }
    series.add(Series.byCategory("Deficit", Style.STACKED_BAR, ALARM, figures.deficitMw()));
    series.add(Series.byCategory("Demand", Style.DASHED, INK, figures.demandMw()));
    return series;
  }

  private Section deficit() {
    boolean any =
        bestFirst.stream().anyMatch(result -> result.statistics().horizonDeficitRisk() > 0);
    return new Section(
        "deficit",
        "Deficit by stage",
        "How likely some demand is to go unserved in a stage, and how much.",
        "",
        !any
            ? List.of()
            : List.of(
                new View(
                    "",
                    "",
                    means(
                        "Probability of a deficit",
                        "%",
                        statistics ->
                            DoubleStream.of(statistics.deficitRisk())
                                .map(risk -> 100 * risk)
                                .toArray())),
                new View("", "", means("Expected deficit", "MW", Statistics::deficitMw))));
  }

  private Section production() {
    List<View> views = new ArrayList<>();
    for (ProductionCurves plant : best.production()) {
      if (plant.byVolume().axis().length > 1) {
        views.add(
            production(plant, ProductionCurves::byVolume, "At a flow of %s m³/s", "Volume, hm³"));
      }
      views.add(production(plant, ProductionCurves::byFlow, "At a volume of %s hm³", "Flow, m³/s"));
    }
    return new Section(
        "production",
        "Production",
        "Each method's view of a plant. Every policy is simulated on the reference grid, and a"
            + " method that is not drawn trains on that grid too.",
        "Plant",
        views);
  }

  private View production(
      ProductionCurves plant,
      Function<ProductionCurves, ProductionCurves.Cut> axis,
      String title,
      String xLabel) {
    ProductionCurves.Cut cut = axis.apply(plant);
    List<Series> series =
        new ArrayList<>(
            List.of(
                Series.curve(
                    "Reference grid", Style.WIDE_LINE, "#c5ced6", cut.axis(), cut.reference()),
                Series.curve("Physical", Style.DASHED, INK, cut.axis(), cut.physical())));
    for (MethodResult result : comparison.results()) {
      result.production().stream()
          .filter(other -> other.hydro().equals(plant.hydro()))
          .map(axis)
          .filter(own -> own.trained().length > 0)
          .forEach(
              own ->
                  series.add(
                      Series.curve(
                          result.id(), Style.LINE, colour(result), own.axis(), own.trained())));
    }
    return new View(
        "",
        plant.hydro(),
        new Chart(
            title.formatted(Figures.amount(cut.held())), xLabel, "MW", List.of(), series, false));
  }

  private Chart means(String title, String unit, Function<Statistics, double[]> figure) {
    return byStage(
        title,
        unit,
        eachMethod(
            result ->
                Series.byCategory(
                    result.id(), Style.LINE, colour(result), figure.apply(result.statistics()))));
  }

  private Chart byStage(String title, String unit, List<Series> series) {
    return new Chart(title, "Stage", unit, best.statistics().stages(), series, true);
  }

  private List<Series> eachMethod(Function<MethodResult, Series> series) {
    return comparison.results().stream().map(series).toList();
  }
}
