package org.forebay.report.query;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.report.result.Band;
import org.forebay.store.TableIndex;

/**
 * The simulated values of one quantity of one element.
 *
 * @param values by scenario, and then by stage and block
 */
public record Sample(
    Quantity quantity, String thing, TableIndex index, double[] probabilities, double[][] values) {
  /** In place of a block, the mean over all. */
  public static final int ALL_BLOCKS = -1;

  /** What a figure is summed up over. */
  public enum Span {
    STAGE,
    YEAR
  }

  int blocks() {
    return values[0].length / index.stages().size();
  }

  static double[] byStage(Quantity quantity, TableIndex index, double[] cells) {
    int stages = index.stages().size();
    return cells.length == stages
        ? cells
        : IntStream.range(0, stages)
            .mapToDouble(
                t ->
                    quantity.overBlocks(
                        cells, t * (cells.length / stages), index.stages().get(t).shares()))
            .toArray();
  }

  List<String> labels(Span span) {
    return span == Span.STAGE
        ? index.stages().stream().map(TableIndex.Period::label).toList()
        : index.stages().stream().map(TableIndex.Period::year).distinct().toList();
  }

  /** The hours of a block, or of all, in a stage. */
  double hours(int stage, int block) {
    TableIndex.Period period = index.stages().get(stage);
    return period.hours() * (block == ALL_BLOCKS || blocks() == 1 ? 1 : period.shares()[block]);
  }

  /** One scenario's figure for each of the {@link #labels}. */
  double[] series(int scenario, int block, Span span) {
    double[] stages =
        block == ALL_BLOCKS || blocks() == 1
            ? byStage(quantity, index, values[scenario])
            : IntStream.range(0, index.stages().size())
                .mapToDouble(t -> values[scenario][t * blocks() + block])
                .toArray();
    if (span == Span.STAGE) {
      return stages;
    }
    DoubleStream.Builder years = DoubleStream.builder();
    double sum = 0;
    double hours = 0;
    for (int t = 0; t < stages.length; t++) {
      hours += hours(t, block);
      sum =
          quantity.kind() == Quantity.Kind.RISK
              ? Math.max(sum, stages[t])
              : quantity.isAmount()
                  ? sum + stages[t]
                  : sum + (stages[t] - sum) * hours(t, block) / hours;
      if (t + 1 == stages.length
          || !index.stages().get(t + 1).year().equals(index.stages().get(t).year())) {
        years.add(sum);
        sum = 0;
        hours = 0;
      }
    }
    return years.build().toArray();
  }

  /** The distribution over the scenarios, for each of the {@link #labels}. */
  Band band(int block, Span span) {
    double[][] courses =
        IntStream.range(0, values.length)
            .mapToObj(s -> series(s, block, span))
            .toArray(double[][]::new);
    List<Ranked> columns =
        IntStream.range(0, courses[0].length)
            .mapToObj(
                t ->
                    new Ranked(
                        Stream.of(courses).mapToDouble(course -> course[t]).toArray(),
                        probabilities))
            .toList();
    DoubleFunction<double[]> at =
        share -> columns.stream().mapToDouble(column -> column.quantile(share)).toArray();
    return new Band(
        thing,
        columns.stream().mapToDouble(Ranked::mean).toArray(),
        at.apply(0.05),
        at.apply(0.25),
        at.apply(0.75),
        at.apply(0.95));
  }

  /** Every hour of every scenario. */
  Ranked allHours(int block) {
    int[] places =
        IntStream.range(0, values[0].length)
            .filter(place -> block == ALL_BLOCKS || blocks() == 1 || place % blocks() == block)
            .toArray();
    return new Ranked(
        Stream.of(values)
            .flatMapToDouble(own -> IntStream.of(places).mapToDouble(place -> own[place]))
            .toArray(),
        DoubleStream.of(probabilities)
            .flatMap(
                probability ->
                    IntStream.of(places)
                        .mapToDouble(
                            place -> probability * hours(place / blocks(), place % blocks())))
            .toArray());
  }
}
