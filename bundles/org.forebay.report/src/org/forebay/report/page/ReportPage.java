package org.forebay.report.page;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.forebay.core.method.InflowSource;
import org.forebay.report.chart.Charts;
import org.forebay.report.chart.Section;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.CostSpread;
import org.forebay.report.result.MethodResult;
import org.forebay.report.result.RecordedYears;
import org.forebay.report.result.Statistics;
import org.forebay.report.result.Statistics.MissedLimit;
import org.forebay.report.result.Summary;
import org.forebay.report.words.Figures;
import org.forebay.report.words.RiskWords;
import org.forebay.report.words.TextTable;
import org.forebay.report.words.Verdict;
import org.forebay.store.Json;

/** Writes {@code report.html}. The template escapes all text. */
public final class ReportPage {
  private static final int MOST_VIOLATIONS = 12;

  /** A headline figure. */
  public record Card(String label, String value, String detail) {}

  /** A method's line in the ranking. The bar's lengths are percentages of the widest. */
  public record Rank(
      String method, String colour, double bar, double low, double high, String text) {}

  /** What is said about one method's training. */
  public record Remark(String method, String name, List<String> sentences) {}

  /** Everything that the template shows. */
  public record Page(
      String title,
      String system,
      String scenarios,
      String currency,
      List<String> warnings,
      List<String> verdict,
      List<Card> cards,
      TextTable methods,
      String best,
      List<Rank> ranking,
      List<Remark> remarks,
      List<Section> sections,
      String sectionsJson,
      TextTable costs,
      TextTable risks,
      TextTable penalties,
      TextTable violations,
      int unlistedViolations,
      TextTable grids) {}

  private ReportPage() {}

  public static void write(Comparison comparison, Path file) throws IOException {
    Templates.write("report.ftlh", page(comparison), file);
  }

  private static Page page(Comparison comparison) throws IOException {
    MethodResult best = comparison.best();
    Summary.Simulation simulation = best.simulation();
    List<Section> sections = new Charts(comparison).sections();
    String scenarios =
        simulation.exact()
            ? "the whole tree of " + Figures.count(simulation.scenarios(), "scenario")
            : InflowSource.HISTORY.id().equals(simulation.inflows())
                ? Figures.count(simulation.scenarios(), "recorded scenario")
                : Figures.count(
                        simulation.scenarios(),
                        InflowSource.SYNTHETIC.id().equals(simulation.inflows())
                            ? "synthetic scenario"
                            : "sampled scenario")
                    + " (seed "
                    + best.summary().seed()
                    + ")";
    TextTable violations = violations(comparison);
    return new Page(
        best.summary().caseName(),
        best.statistics().system(),
        scenarios,
        best.summary().currency(),
        Verdict.pageWarnings(comparison),
        Verdict.headline(comparison),
        cards(comparison),
        TextTable.of(comparison),
        best.id(),
        ranking(comparison),
        comparison.results().stream().map(ReportPage::remark).toList(),
        sections,
        Json.forScript(sections),
        costs(comparison),
        risks(comparison),
        penalties(comparison),
        violations,
        comparison.results().stream()
                .mapToInt(result -> result.statistics().violations().size())
                .sum()
            - violations.rows().size(),
        grids(best));
  }

  /**
   * Shares of a total say nothing once it has income or a value at the end in it, so the parts are
   * then in money.
   */
  private static TextTable costs(Comparison comparison) {
    boolean inMoney =
        comparison.best().simulation().costScale() > 0
            || !comparison.best().statistics().assets().isEmpty();
    String part = inMoney ? " cost" : " share";
    List<List<String>> rows = new ArrayList<>();
    for (MethodResult result : comparison.results()) {
      CostSpread spread = result.statistics().costs();
      double mean = result.simulation().expectedCost();
      DoubleFunction<String> show =
          cost -> inMoney ? Figures.amount(cost) : Figures.percent(cost, mean);
      if (spread != null) {
        rows.add(
            List.of(
                result.id(),
                Figures.amount(spread.at(50)),
                Figures.amount(spread.at(95)),
                Figures.amount(spread.tailMean()),
                show.apply(spread.thermal()),
                show.apply(spread.deficit()),
                show.apply(spread.violations())));
      }
    }
    return new TextTable(
        List.of(
            "Method",
            "Median cost",
            "95th percentile",
            "Mean of the worst 5 %",
            "Thermal" + part,
            "Deficit" + part,
            "Violation" + part),
        rows,
        1);
  }

  private static TextTable grids(MethodResult result) {
    return new TextTable(
        List.of("Plant", "Grid", "Typical error, MW", "Largest error, MW", "Largest, of capacity"),
        result.production().stream()
            .flatMap(
                plant ->
                    Stream.ofNullable(plant.grid())
                        .map(Objects::requireNonNull)
                        .map(
                            grid ->
                                List.of(
                                    plant.hydro(),
                                    grid.volumes() + " × " + grid.flows(),
                                    Figures.amount(grid.rootMeanSquareMw()),
                                    Figures.amount(grid.largestMw()),
                                    Figures.percent(grid.largestMw(), grid.capacityMw()))))
            .toList(),
        2);
  }

  private static List<Card> cards(Comparison comparison) {
    MethodResult best = comparison.best();
    double cost = best.simulation().cost().value();
    double margin = best.simulation().cost().margin();
    boolean exact = best.simulation().exact();
    OptionalDouble certified = comparison.certifiedGap(best);
    Optional<Summary> bound = comparison.tightest().map(MethodResult::summary);
    var method =
        new Card(
            comparison.entries().size() > 1 ? "Cheapest method" : "Method",
            best.id(),
            best.summary().methodName());
    var expected =
        new Card(
            best.simulation().lowerEstimate()
                ? "Expected cost, at least"
                : cost < 0 ? "Expected cost (a net income)" : "Expected cost",
            Figures.amount(cost),
            (exact
                    ? (best.simulation().lowerEstimate() ? "over the whole tree, " : "exact, ")
                        + best.summary().currency()
                    : best.simulation().scenarios() == 1
                        ? "of one scenario"
                        : "± " + Figures.money(margin, best.summary().currency()))
                .replaceAll(", $", ""));
    CostSpread spread = best.statistics().costs();
    if (best.summary().boundCaveat() != null && spread != null) {
      return List.of(
          method,
          expected,
          new Card(
              "Mean of the worst 5 %",
              Figures.amount(spread.tailMean()), best.summary().currency()),
          new Card(
              "Deficit risk",
              Figures.percent(best.statistics().horizonDeficitRisk()),
              "in any stage"
                  + RiskWords.interval(best.statistics().horizonDeficitRisk(), best.simulation())
                      .map(range -> ", " + range)
                      .orElse("")));
    }
    return List.of(
        method,
        expected,
        new Card(
            "Valid lower bound",
            bound.map(summary -> Figures.amount(summary.lowerBound())).orElse("none"),
            bound
                .map(summary -> "from " + summary.method())
                .orElse(
                    comparison.refuted().isEmpty()
                        ? "no method here proves one"
                        : "a bound has failed")),
        new Card(
            "Certified gap",
            certified.isPresent() ? Figures.percent(certified.getAsDouble()) : "unknown",
            certified.isEmpty() ? "" : exact ? "exact" : "at 95 % confidence"));
  }

  private static List<Rank> ranking(Comparison comparison) {
    double best = comparison.best().costSize();
    double widest =
        Math.max(
            1e-4 * Math.abs(best) + Double.MIN_NORMAL,
            comparison.entries().stream()
                .mapToDouble(
                    entry ->
                        entry.excessOverBest() + Comparison.NORMAL_95 * entry.excessStandardError())
                .max()
                .orElseThrow());
    return comparison.entries().stream()
        .sorted(Comparator.comparingDouble(Comparison.Entry::excessOverBest))
        .map(
            entry -> {
              double excess = entry.excessOverBest();
              double margin = Comparison.NORMAL_95 * entry.excessStandardError();
              String text =
                  entry.result() == comparison.best()
                      ? "cheapest"
                      : "+"
                          + Figures.percent(excess, best)
                          + (entry.isSignificantlyDearer() ? "" : ", not significant");
              return new Rank(
                  entry.result().id(),
                  Charts.colour(comparison.entries().indexOf(entry)),
                  100 * excess / widest,
                  100 * Math.max(0, excess - margin) / widest,
                  100 * (excess + margin) / widest,
                  text);
            })
        .toList();
  }

  private static Remark remark(MethodResult result) {
    List<String> sentences = new ArrayList<>(List.of(result.summary().stopMessage()));

    sentences.addAll(result.summary().notes());
    if (result.simulation().meanSearchGap() > 1e-5) {
      sentences.add(
          "In simulation, stage searches left a mean gap of "
              + Figures.percent(result.simulation().meanSearchGap())
              + ".");
    }
    return new Remark(result.id(), result.summary().methodName(), sentences);
  }

  private static TextTable risks(Comparison comparison) {
    return new TextTable(
            List.of(
                "Method",
                "Deficit in any stage",
                "On the recorded years",
                "In the worst stage",
                "Expected deficit, mean MW",
                "Expected violations, hm³"),
            comparison.results().stream()
                .map(
                    result -> {
                      Statistics figures = result.statistics();
                      RecordedYears record = figures.recordedYears();
                      return List.of(
                          result.id(),
                          RiskWords.risk(figures.horizonDeficitRisk(), result.simulation()),
                          record == null ? "" : Figures.percent(record.deficitRisk()),
                          RiskWords.risk(
                              DoubleStream.of(figures.deficitRisk()).max().orElse(0),
                              result.simulation()),
                          Figures.amount(DoubleStream.of(figures.deficitMw()).average().orElse(0)),
                          Figures.amount(
                              figures.violations().stream()
                                  .mapToDouble(MissedLimit::expectedHm3)
                                  .sum()));
                    })
                .toList(),
            1)
        .withoutEmptyColumns();
  }

  private static TextTable penalties(Comparison comparison) {
    return new TextTable(
        List.of("Method", "Of", "Limit", "Paid in any stage", "Expected cost"),
        comparison.results().stream()
            .flatMap(
                result ->
                    result.statistics().penalties().stream()
                        .limit(MOST_VIOLATIONS)
                        .map(
                            penalty ->
                                List.of(
                                    result.id(),
                                    penalty.name(),
                                    penalty.kind().replace('_', ' '),
                                    RiskWords.risk(penalty.probability(), result.simulation()),
                                    Figures.amount(penalty.expectedCost()))))
            .toList(),
        3);
  }

  private static TextTable violations(Comparison comparison) {
    return new TextTable(
        List.of("Method", "Plant", "Stage", "Limit", "Probability", "Expected, hm³", "Worst, hm³"),
        comparison.results().stream()
            .flatMap(
                result ->
                    result.statistics().violations().stream()
                        .sorted(Comparator.comparingDouble(missed -> -missed.expectedHm3()))
                        .limit(MOST_VIOLATIONS)
                        .map(
                            missed ->
                                List.of(
                                    result.id(),
                                    missed.hydro(),
                                    result.statistics().stages().get(missed.stage() - 1),
                                    missed.kind().replace('_', ' '),
                                    Figures.percent(missed.probability()),
                                    Figures.amount(missed.expectedHm3()),
                                    Figures.amount(missed.worstHm3()))))
            .toList(),
        4);
  }
}
