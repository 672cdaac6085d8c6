package org.forebay.report.diff;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.forebay.core.method.InflowSource;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.query.Quantity;
import org.forebay.report.query.ResultTables;
import org.forebay.report.query.ScenarioCursor;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Estimate;
import org.forebay.report.result.Summary;
import org.forebay.store.TableIndex;

/**
 * Compares two runs scenario by scenario.
 *
 * @param paired whether each scenario of one has the same draws as that of the other
 */
record Pairing(ResultTables first, ResultTables second, boolean paired) {
  /** A figure under both runs, and the half-width of their difference's 95 % interval. */
  record Contrast(double first, double second, double margin) {
    double difference() {
      return second - first;
    }
  }

  static Pairing of(ResultTables first, ResultTables second) {
    Summary.Simulation a = first.result().simulation();
    Summary.Simulation b = second.result().simulation();
    return new Pairing(
        first,
        second,
        a.scenarios() == b.scenarios()
            && a.exact() == b.exact()
            && source(a).equals(source(b))
            && a.certificate() == null
            && b.certificate() == null
            && (a.exact()
                || source(a).equals(InflowSource.HISTORY.id())
                || first.result().summary().seed() == second.result().summary().seed()));
  }

  private static String source(Summary.Simulation simulation) {
    return Objects.toString(simulation.inflows(), InflowSource.OPENINGS.id());
  }

  /** The sums for one figure. */
  final class Sums {
    private final SummaryStatistics ofFirst = new SummaryStatistics();
    private final SummaryStatistics ofSecond = new SummaryStatistics();
    private final SummaryStatistics differences = new SummaryStatistics();
    private double firstMean;
    private double secondMean;

    /** A figure is not read where its run has fewer scenarios. */
    void add(int scenario, double a, double b) {
      boolean inFirst = scenario < first.scenarios();
      boolean inSecond = scenario < second.scenarios();
      firstMean += inFirst ? first.probability(scenario) * a : 0;
      secondMean += inSecond ? second.probability(scenario) * b : 0;
      if (paired) {
        differences.addValue(b - a);
        return;
      }
      if (inFirst) {
        ofFirst.addValue(a);
      }
      if (inSecond) {
        ofSecond.addValue(b);
      }
    }

    Contrast contrast() {
      return new Contrast(
          firstMean,
          secondMean,
          Comparison.NORMAL_95
              * Math.sqrt(
                  paired
                      ? variance(first, differences)
                      : variance(first, ofFirst) + variance(second, ofSecond)));
    }
  }

  private static double variance(ResultTables run, SummaryStatistics values) {
    return run.result().simulation().exact() ? 0 : values.getVariance() / values.getN();
  }

  /** One element's value under both runs, in each stage and over the horizon. */
  record StageSeries(String thing, List<Contrast> stages, Contrast whole) {}

  /** Reduces a scenario's stages to one value, with the hours and discounts of its own run. */
  interface Whole {
    double of(ResultTables run, double[] stages);
  }

  /** The series by stage of each element that both runs have. */
  List<StageSeries> allSeries(Quantity quantity, Whole whole) throws InvalidInputException {
    if (second.quantity(quantity.table(), quantity.column(), quantity.kind()).isEmpty()) {
      return List.of();
    }
    List<String> things =
        first.things(quantity).stream()
            .filter(Set.copyOf(second.things(quantity))::contains)
            .toList();
    if (things.isEmpty()) {
      return List.of();
    }
    int stages = first.index().stages().size();
    List<List<Sums>> sums =
        things.stream()
            .map(thing -> Stream.generate(Sums::new).limit(stages + 1L).toList())
            .toList();
    double[][] none = new double[things.size()][stages];
    try (var ofFirst = new ScenarioCursor(first, quantity, things);
        var ofSecond = new ScenarioCursor(second, quantity, things)) {
      for (int s = 0; s < Math.max(first.scenarios(), second.scenarios()); s++) {
        double[][] a = s < first.scenarios() ? ofFirst.nextByStage() : none;
        double[][] b = s < second.scenarios() ? ofSecond.nextByStage() : none;
        for (int k = 0; k < a.length; k++) {
          for (int t = 0; t < stages; t++) {
            sums.get(k).get(t).add(s, a[k][t], b[k][t]);
          }
          sums.get(k).get(stages).add(s, whole.of(first, a[k]), whole.of(second, b[k]));
        }
      }
    }
    return IntStream.range(0, things.size())
        .mapToObj(
            k ->
                new StageSeries(
                    things.get(k),
                    sums.get(k).subList(0, stages).stream().map(Sums::contrast).toList(),
                    sums.get(k).get(stages).contrast()))
        .toList();
  }

  /** The expected costs that each run's own report shows. */
  Contrast cost() throws InvalidInputException {
    Estimate a = first.result().simulation().cost();
    Estimate b = second.result().simulation().cost();
    Optional<double[]> ofFirst = first.shownCosts();
    Optional<double[]> ofSecond = second.shownCosts();
    if (paired && ofFirst.isPresent() && ofSecond.isPresent()) {
      return new Contrast(a.value(), b.value(), contrast(ofFirst.get(), ofSecond.get()).margin());
    }
    boolean plain =
        a.value() == first.result().simulation().expectedCost()
            && b.value() == second.result().simulation().expectedCost();
    return new Contrast(
        a.value(), b.value(), plain ? plainCost().margin() : Math.hypot(a.margin(), b.margin()));
  }

  /**
   * The plain mean of the discounted totals. It is not paired where results do not record the
   * discounts.
   */
  Contrast plainCost() throws InvalidInputException {
    Summary.Simulation a = first.result().simulation();
    Summary.Simulation b = second.result().simulation();
    if (!paired || !hasDiscounts()) {
      return new Contrast(
          a.expectedCost(),
          b.expectedCost(),
          Comparison.NORMAL_95 * Math.hypot(a.standardError(), b.standardError()));
    }
    return contrast(totals(first), totals(second));
  }

  private Contrast contrast(double[] ofFirst, double[] ofSecond) {
    var sums = new Sums();
    IntStream.range(0, ofFirst.length).forEach(s -> sums.add(s, ofFirst[s], ofSecond[s]));
    return sums.contrast();
  }

  boolean hasDiscounts() {
    return Stream.of(first, second)
        .noneMatch(run -> Double.isNaN(run.index().stages().get(0).discount()));
  }

  private static double[] totals(ResultTables run) throws InvalidInputException {
    double[] totals = new double[run.scenarios()];
    for (String column : List.of("cost", "end_value")) {
      try (var cursor =
          new ScenarioCursor(
              run,
              run.quantity(TableIndex.COSTS, column, Quantity.Kind.PLAIN).orElseThrow(),
              List.of(""))) {
        for (int s = 0; s < totals.length; s++) {
          double[] stages = cursor.nextByStage()[0];
          for (int t = 0; t < stages.length; t++) {
            totals[s] += run.index().stages().get(t).discount() * stages[t];
          }
        }
      }
    }
    return totals;
  }
}
