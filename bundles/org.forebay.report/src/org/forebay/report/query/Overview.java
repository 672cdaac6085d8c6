package org.forebay.report.query;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.chart.FigureTable;
import org.forebay.report.words.RiskInterval;
import org.forebay.store.TableIndex;

/** Statistics of all the elements of a table, aggregated by the database. */
public record Overview(ResultTables tables) {
  /** A smaller price or miss is rounding. */
  private static final String NEGLIGIBLE = "1e-6";

  private interface Sink {
    void add(String thing, int stage, double share, ResultSet row) throws SQLException;
  }

  /**
   * Queries the expectation of each expression over the scenarios, by element, stage and block. The
   * expectations are in the result's columns from the fourth on.
   */
  private void sum(TableIndex.Table table, List<String> expressions, Sink sink)
      throws InvalidInputException {
    String weights =
        "(SELECT scenario, probability AS weight_ FROM "
            + tables.source(tables.table(TableIndex.COSTS))
            + " WHERE stage = 1)";
    Map<String, String> names =
        table.things().stream()
            .collect(
                Collectors.toMap(
                    name -> tables.stored(table, name), name -> name, (first, second) -> first));
    List<String> blocks =
        tables.index().blocks().stream().map(name -> tables.stored(table, name)).toList();
    tables.ask(
        table,
        source ->
            "SELECT "
                + Database.name(table.key())
                + ", stage, "
                + (table.blocks() ? "block" : "NULL")
                + expressions.stream()
                    .map(each -> ", sum(weight_ * (" + each + "))")
                    .collect(Collectors.joining())
                + " FROM "
                + source
                + " JOIN "
                + weights
                + " USING (scenario) GROUP BY ALL",
        List.of(),
        row -> {
          int stage = row.getInt(2) - 1;
          int block = blocks.indexOf(Objects.toString(row.getString(3), ""));
          if (names.containsKey(row.getString(1))
              && stage >= 0
              && stage < tables.index().stages().size()) {
            sink.add(
                requireNonNull(names.get(row.getString(1))),
                stage,
                block < 0 ? 1 : tables.index().stages().get(stage).shares()[block],
                row);
          }
        });
  }

  /**
   * By element, a quantity's expected value in each stage. For a risk it is the share of the hours.
   */
  public Map<String, double[]> means(Quantity quantity) throws InvalidInputException {
    Map<String, double[]> means = new LinkedHashMap<>();
    tables
        .things(quantity)
        .forEach(thing -> means.put(thing, new double[tables.index().stages().size()]));
    boolean risk = quantity.kind() == Quantity.Kind.RISK;
    String column = Database.name(quantity.column());
    sum(
        tables.table(quantity.table()),
        List.of(risk ? "100 * (" + column + " > 1e-4)::INTEGER" : column),
        (thing, stage, share, row) -> {
          if (means.containsKey(thing)) {
            requireNonNull(means.get(thing))[stage] += share * row.getDouble(4);
          }
        });
    if (!risk) {
      means.replaceAll(
          (thing, stages) ->
              DoubleStream.of(stages).map(quantity.conversion(tables.index(), thing)).toArray());
    }
    return means;
  }

  /** The constraints that ever bind, those that do most often first. */
  public FigureTable binding() throws InvalidInputException {
    List<TableIndex.Period> stages = tables.index().stages();
    double hours = stages.stream().mapToDouble(TableIndex.Period::hours).sum();
    Map<String, Binding> found = new TreeMap<>();
    Optional<TableIndex.Table> table = tables.index().table("constraints");
    if (table.isPresent()) {
      sum(
          table.get(),
          List.of(
              "(abs(shadow_price) > " + NEGLIGIBLE + ")::INTEGER",
              "abs(shadow_price)",
              "(missed > " + NEGLIGIBLE + ")::INTEGER",
              "miss_cost"),
          (thing, stage, share, row) -> {
            double weight = share * stages.get(stage).hours() / hours;
            found.merge(
                thing,
                new Binding(
                    weight * row.getDouble(4),
                    weight * row.getDouble(5),
                    weight * row.getDouble(6),
                    share * row.getDouble(7)),
                Binding::plus);
          });
    }
    return new FigureTable(
        "Constraints that bind",
        List.of(
            "Constraint",
            "Binds, % of hours",
            "Mean price while it binds",
            "Missed, % of hours",
            "Expected cost of misses"),
        found.entrySet().stream()
            .filter(each -> each.getValue().bound() > 0)
            .sorted(Comparator.comparingDouble(each -> -each.getValue().bound()))
            .map(each -> each.getValue().line(each.getKey()))
            .toList());
  }

  /** Shares of all hours, the mean price over them, and an undiscounted cost. */
  private record Binding(double bound, double price, double missed, double cost) {
    Binding plus(Binding other) {
      return new Binding(
          bound + other.bound, price + other.price, missed + other.missed, cost + other.cost);
    }

    FigureTable.Line line(String name) {
      return new FigureTable.Line(List.of(name), 100 * bound, price / bound, 100 * missed, cost);
    }
  }

  /** Each area's probability of any deficit, year by year. */
  public FigureTable deficitRisk() throws InvalidInputException {
    Quantity risk =
        tables.quantity(Thing.AREAS, Columns.DEFICIT.name(), Quantity.Kind.RISK).orElseThrow();
    List<String> header = new ArrayList<>(List.of("Area"));
    header.addAll(
        tables.index().stages().stream().map(TableIndex.Period::year).distinct().toList());
    List<FigureTable.Line> lines = new ArrayList<>();
    for (String area : tables.things(risk)) {
      Sample sample = tables.sample(risk, area);
      double[] percents = sample.band(Sample.ALL_BLOCKS, Sample.Span.YEAR).mean();
      lines.add(new FigureTable.Line(List.of(area), percents));
      if (!tables.result().simulation().exact()) {
        List<RiskInterval> intervals =
            DoubleStream.of(percents)
                .mapToObj(percent -> RiskInterval.of(percent / 100, sample.values().length))
                .toList();
        lines.add(
            new FigureTable.Line(
                List.of(area + ", 95 % interval from"),
                intervals.stream().mapToDouble(own -> 100 * own.low()).toArray()));
        lines.add(
            new FigureTable.Line(
                List.of(area + ", 95 % interval to"),
                intervals.stream().mapToDouble(own -> 100 * own.high()).toArray()));
      }
    }
    return new FigureTable("Deficit risk by year (%)", header, lines);
  }
}
