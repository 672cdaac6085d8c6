package org.forebay.report.diff;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.chart.Chart;
import org.forebay.report.chart.Charts;
import org.forebay.report.chart.Section;
import org.forebay.report.chart.Series;
import org.forebay.report.query.Quantity;
import org.forebay.report.query.ResultTables;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Figures;
import org.forebay.report.words.RiskInterval;
import org.forebay.report.words.TextTable;
import org.forebay.store.TableIndex;

/** Works out a {@link Difference} from two runs' tables. */
final class Effects {
  private static final int MOST_SHIFTS = 15;
  static final List<String> HEADER =
      List.of("Figure", "Of", "Unit", "A", "B", "B less A", "±", "Beyond chance");
  static final int LABELS = 3;

  private record Subject(Quantity quantity, List<Pairing.StageSeries> allSeries) {}

  private final Difference.Side first;
  private final Difference.Side second;
  private final Pairing pairing;
  private final List<Section> sections = new ArrayList<>();

  Effects(Difference.Side first, Difference.Side second) {
    this.first = first;
    this.second = second;
    pairing = Pairing.of(first.tables(), second.tables());
  }

  Difference difference(Difference.Inputs inputs) throws InvalidInputException {
    Pairing.Contrast cost = pairing.cost();
    String currency = first.tables().result().summary().currency();
    List<List<String>> effects =
        new ArrayList<>(List.of(row("Expected cost", "All", currency, cost)));
    Pairing.Contrast plain = pairing.plainCost();
    if (!Figures.amount(plain.difference()).equals(Figures.amount(cost.difference()))) {
      effects.add(row("Plain mean of the costs", "All", currency, plain));
    }
    read("cost", "Cost", "", TableIndex.COSTS, "cost", Quantity.Kind.PLAIN);
    for (Optional<Subject> subject :
        List.of(
            read(
                "price",
                "Marginal cost",
                "Area",
                Thing.AREAS,
                Columns.MARGINAL_COST.name(),
                Quantity.Kind.PLAIN),
            read(
                "energy",
                "Stored energy",
                "Area",
                TableIndex.ENERGY,
                "stored_percent",
                Quantity.Kind.PLAIN),
            read(
                "hydro",
                "Hydro output",
                "Area",
                Thing.AREAS,
                Columns.HYDRO.name(),
                Quantity.Kind.PLAIN),
            read(
                "thermal",
                "Thermal output",
                "Area",
                Thing.AREAS,
                Columns.THERMAL.name(),
                Quantity.Kind.PLAIN),
            read(
                "risk",
                "Deficit risk",
                "Area",
                Thing.AREAS,
                Columns.DEFICIT.name(),
                Quantity.Kind.RISK))) {
      subject.ifPresent(
          own ->
              own.allSeries().stream()
                  .filter(
                      stageSeries ->
                          own.quantity().kind() == Quantity.Kind.RISK
                              || stageSeries.whole().first() != 0
                              || stageSeries.whole().second() != 0)
                  .forEach(stageSeries -> effects.add(row(own.quantity(), stageSeries))));
    }
    List<List<String>> shifts = shifts();
    return new Difference(
        second.label() + " (B) against " + first.label() + " (A)",
        verdict(cost, currency),
        scenarios(),
        warnings(),
        new TextTable(
            List.of("Run", "Case", "Method", "Date", "Folder"),
            List.of(describe("A", first), describe("B", second)),
            5),
        inputs,
        new TextTable(HEADER, effects, LABELS),
        new TextTable(HEADER, shifts, LABELS),
        List.copyOf(sections));
  }

  /**
   * The rows of the plants and units whose results differ most. It also adds their chart sections.
   */
  private List<List<String>> shifts() throws InvalidInputException {
    List<List<String>> shifts = new ArrayList<>();
    for (Optional<Subject> subject :
        List.of(
            read(
                "storage",
                "Storage",
                "Reservoir",
                Thing.HYDROS,
                Columns.VOLUME.name(),
                pairing.hasDiscounts() ? Quantity.Kind.USEFUL_SHARE : Quantity.Kind.PLAIN),
            read(
                "plants",
                "Plants' output",
                "Plant",
                Thing.HYDROS,
                Columns.GENERATION.name(),
                Quantity.Kind.PLAIN),
            read(
                "units",
                "Units' output",
                "Unit",
                Thing.THERMALS,
                Columns.GENERATION.name(),
                Quantity.Kind.PLAIN))) {
      subject.ifPresent(
          own ->
              own.allSeries().stream()
                  .filter(stageSeries -> differs(stageSeries.whole()))
                  .limit(MOST_SHIFTS / 3)
                  .forEach(stageSeries -> shifts.add(row(own.quantity(), stageSeries))));
    }
    return shifts;
  }

  private static List<String> describe(String letter, Difference.Side side) {
    return List.of(
        letter, side.label(), side.tables().result().id(), side.date(), side.folder().toString());
  }

  /**
   * Reads one quantity from both runs, and adds its chart section with the elements that differ
   * most first.
   */
  private Optional<Subject> read(
      String id, String title, String itemKind, String table, String column, Quantity.Kind kind)
      throws InvalidInputException {
    Optional<Quantity> quantity = first.tables().quantity(table, column, kind);
    if (quantity.isEmpty()) {
      return Optional.empty();
    }
    List<Pairing.StageSeries> allSeries =
        pairing
            .allSeries(
                quantity.get(),
                kind == Quantity.Kind.RISK
                    ? (run, stages) -> DoubleStream.of(stages).max().orElse(0)
                    : Effects::mean)
            .stream()
            .sorted(
                Comparator.comparingDouble(
                    stageSeries ->
                        itemKind.equals("Area") ? 0 : -Math.abs(stageSeries.whole().difference())))
            .toList();
    if (!allSeries.isEmpty()) {
      sections.add(
          new Section(
              id,
              title,
              "The mean over the scenarios under each run, and their difference with its 95 % interval.",
              itemKind,
              allSeries.stream()
                  .flatMap(stageSeries -> views(quantity.get(), stageSeries))
                  .toList()));
    }
    return Optional.of(new Subject(quantity.get(), allSeries));
  }

  private static double mean(ResultTables run, double[] stages) {
    double sum = 0;
    double hours = 0;
    for (int t = 0; t < stages.length; t++) {
      sum += run.index().stages().get(t).hours() * stages[t];
      hours += run.index().stages().get(t).hours();
    }
    return sum / hours;
  }

  private Stream<Section.View> views(Quantity quantity, Pairing.StageSeries stageSeries) {
    Function<ToDoubleFunction<Pairing.Contrast>, double[]> each =
        figure ->
            stageSeries.stages().stream()
                .mapToDouble(figure)
                .map(value -> Math.rint(1e4 * value) / 1e4 + 0.0)
                .toArray();
    List<String> stages = first.tables().result().statistics().stages();
    return Stream.of(
            new Chart(
                quantity.label()
                    + (stageSeries.thing().isEmpty() ? "" : " of " + stageSeries.thing()),
                "Stage",
                quantity.unit(),
                stages,
                List.of(
                    Series.byCategory(
                        "A", Series.Style.LINE, Charts.WATER, each.apply(Pairing.Contrast::first)),
                    Series.byCategory(
                        "B",
                        Series.Style.LINE,
                        Charts.colour(0),
                        each.apply(Pairing.Contrast::second))),
                true),
            new Chart(
                "B less A",
                "Stage",
                quantity.unit(),
                stages,
                List.of(
                    Series.band(
                        "95 % interval",
                        Charts.colour(0),
                        each.apply(own -> own.difference() - own.margin()),
                        each.apply(own -> own.difference() + own.margin())),
                    Series.byCategory(
                        "Difference",
                        Series.Style.LINE,
                        Charts.INK,
                        each.apply(Pairing.Contrast::difference))),
                true))
        .map(chart -> new Section.View("", stageSeries.thing(), chart));
  }

  private static boolean differs(Pairing.Contrast contrast) {
    return Math.abs(contrast.difference()) > 1e-7 * (1 + Math.abs(contrast.first()));
  }

  private boolean isSignificant(Pairing.Contrast contrast) {
    return differs(contrast) && Math.abs(contrast.difference()) > contrast.margin() && !isTooFew();
  }

  private boolean isTooFew() {
    return Stream.of(first, second)
        .map(side -> side.tables().result().simulation())
        .anyMatch(own -> !own.exact() && own.scenarios() < Summary.Simulation.FEWEST_TO_CERTIFY);
  }

  /**
   * Widens the margin of a risk. An event that never occurred has no sample variance, but its
   * probability still has an upper confidence limit.
   */
  private Pairing.Contrast withRiskMargin(Pairing.Contrast risk) {
    Summary.Simulation simulation = first.tables().result().simulation();
    return simulation.exact()
        ? risk
        : new Pairing.Contrast(
            risk.first(),
            risk.second(),
            Math.max(risk.margin(), 100 * RiskInterval.of(0, simulation.scenarios()).high()));
  }

  private List<String> row(Quantity quantity, Pairing.StageSeries stageSeries) {
    return row(
        quantity.label() + (quantity.kind() == Quantity.Kind.RISK ? ", in any stage" : ""),
        stageSeries.thing(),
        quantity.unit(),
        quantity.kind() == Quantity.Kind.RISK
            ? withRiskMargin(stageSeries.whole())
            : stageSeries.whole());
  }

  private List<String> row(String figure, String thing, String unit, Pairing.Contrast contrast) {
    return List.of(
        figure,
        thing,
        unit,
        Figures.amount(contrast.first()),
        Figures.amount(contrast.second()),
        differs(contrast)
            ? (contrast.difference() > 0 ? "+" : "") + Figures.amount(contrast.difference())
            : "0",
        Figures.amount(contrast.margin()),
        !differs(contrast) ? "" : isTooFew() ? "unknown" : isSignificant(contrast) ? "yes" : "no");
  }

  private String verdict(Pairing.Contrast cost, String currency) {
    if (!differs(cost)) {
      return "Both runs cost the same.";
    }
    return "B costs %s %s than A, or %s.%s"
        .formatted(
            Figures.money(Math.abs(cost.difference()), currency),
            cost.difference() > 0 ? "more" : "less",
            Figures.percent(Math.abs(cost.difference()), first.tables().result().costSize()),
            cost.margin() == 0 || isTooFew()
                ? ""
                : " The sampling error is ± "
                    + Figures.money(cost.margin(), currency)
                    + (isSignificant(cost) ? "." : ", so that may be chance."));
  }

  private String scenarios() throws InvalidInputException {
    if (!pairing.paired()) {
      return "The runs have different scenarios, so each ± adds up their separate errors.";
    }
    if (first.tables().result().simulation().exact()) {
      return "Both runs cover their whole tree, so there is no sampling error.";
    }
    return "Both runs have the same "
        + Figures.count(first.tables().scenarios(), "scenario")
        + (!pairing.hasDiscounts() || first.tables().openings().equals(second.tables().openings())
            ? ""
            : " in their random draws, though not in every opening")
        + ", so each ± is the 95 % interval of the differences, scenario by scenario."
        + (pairing.hasDiscounts()
            ? ""
            : " The cost's is not, since one of them does not record its discount factors.");
  }

  private List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<String> early =
        Stream.of(first, second)
            .filter(side -> Boolean.FALSE.equals(side.tables().result().summary().converged()))
            .map(side -> side == first ? "A" : "B")
            .toList();
    if (!early.isEmpty()) {
      warnings.add(
          "Not converged: "
              + String.join(" and ", early)
              + ". A part of each difference may come from training rather than from the inputs, and no ± covers that.");
    }
    if (!first.tables().result().id().equals(second.tables().result().id())) {
      warnings.add(
          "The runs have different methods, so their policies would differ even on one case.");
    }
    if (isTooFew()) {
      warnings.add(
          "Fewer than "
              + Summary.Simulation.FEWEST_TO_CERTIFY
              + " scenarios say too little about their own error.");
    }
    List<String> ofFirst = first.tables().result().statistics().caseWarnings();
    List<String> ofSecond = second.tables().result().statistics().caseWarnings();
    Stream.concat(ofFirst.stream(), ofSecond.stream())
        .distinct()
        .forEach(
            warning ->
                warnings.add(
                    (!ofSecond.contains(warning)
                            ? "In A, "
                            : ofFirst.contains(warning) ? "In both runs, " : "In B, ")
                        + warning));
    if (first.tables().result().statistics().recordedYears() != null
        || second.tables().result().statistics().recordedYears() != null) {
      warnings.add(
          "Dry spells persist in the record but not in these scenarios, so the risks may be too low. Each run's report has its figures on the recorded years.");
    }
    first.tables().caveat().or(second.tables()::caveat).ifPresent(warnings::add);
    return warnings;
  }
}
