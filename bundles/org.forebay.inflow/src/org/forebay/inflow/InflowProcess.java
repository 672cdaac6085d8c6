package org.forebay.inflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Inflows that depend on a <i>past</i>, over the stages of a study. Under each opening they are
 * linear in that past, and the openings do not depend on it, so cuts are exact. The noise
 * multiplies a positive forecast, so no flow changes its sign.
 */
public final class InflowProcess {
  /**
   * The ranges end where a forecast is this many times its mean. A run of the wettest openings
   * would otherwise raise them without limit.
   */
  private static final double WETTEST_FORECAST = 1000;

  /** A long series repeats the openings of so many years. */
  private static final int YEARS_OF_OPENINGS = 10;

  private final Scaling model;
  private final int openingCount;
  private final long seed;
  private final FirstInflows first;
  private final Gauges gauges;
  private final int[] groups;
  private final double[] initial;

  /** By stage, see {@link Scaling#draw}. */
  private final List<double[][]> drawn;

  /** By stage, the least and the most of each entry of the past that it starts from. */
  private final List<double[]> driest = new ArrayList<>();

  private final List<double[]> wettest = new ArrayList<>();

  InflowProcess(Scaling model, int stages, int openingCount, long seed) {
    this(
        model,
        IntStream.range(0, stages).mapToObj(t -> model.draw(t, openingCount, seed)).toList(),
        openingCount,
        seed,
        FirstInflows.NONE);
  }

  private InflowProcess(
      Scaling model, List<double[][]> drawn, int openingCount, long seed, FirstInflows first) {
    this.first = first;
    this.model = model;
    this.openingCount = openingCount;
    this.seed = seed;
    gauges = new Gauges(model.gauges(), model.record().downstream());
    groups = model.groups();
    initial = gauges.initial(model.record());
    double[] least = model.leastPast();
    Arrays.setAll(initial, k -> Math.max(initial[k], least[k]));
    this.drawn = drawn;
    driest.add(initial);
    wettest.add(initial);
    for (int t = 0; t < drawn.size(); t++) {
      driest.add(extreme(t, driest.get(t), Math::min));
      wettest.add(extreme(t, wettest.get(t), Math::max));
    }
  }

  /** The same process, whose first stage has some known inflows. Later stages follow from those. */
  public InflowProcess after(FirstInflows known) {
    return known.equals(first) ? this : new InflowProcess(model, drawn, openingCount, seed, known);
  }

  /** Each entry rises with the past of its own group alone, so extremes follow from extremes. */
  private double[] extreme(int stage, double[] past, DoubleBinaryOperator choose) {
    double[] forecasts = boundedForecasts(stage, past);
    return Stream.of(drawn.get(stage))
        .map(opening -> gauges.next(stage, past, known(stage, flows(stage, opening, forecasts))))
        .reduce(
            (one, other) -> {
              Arrays.setAll(one, k -> choose.applyAsDouble(one[k], other[k]));
              return one;
            })
        .orElseThrow();
  }

  private int season(int stage) {
    return Math.floorMod(stage, model.record().seasons());
  }

  private double[] forecasts(int stage, double[] past) {
    Forecast[] own = model.forecasts(season(stage));
    double[] values = new double[own.length];
    Arrays.setAll(values, group -> own[group].at(past));
    return values;
  }

  private double[] boundedForecasts(int stage, double[] past) {
    return DoubleStream.of(forecasts(stage, past))
        .map(value -> Math.min(WETTEST_FORECAST, value))
        .toArray();
  }

  private double[] flows(int stage, double[] opening, double[] forecasts) {
    double[] stations = model.floorsM3s(season(stage)).clone();
    for (int i = 0; i < stations.length; i++) {
      stations[i] += opening[i] * forecasts[groups[i]];
    }
    return model.diversions().increments(stations);
  }

  private double[] known(int stage, double[] flowsM3s) {
    return stage == 0 ? first.in(flowsM3s) : flowsM3s;
  }

  /** What it was fitted to. */
  public FlowRecord record() {
    return model.record();
  }

  /** What each entry of its past measures. */
  public Gauges gauges() {
    return gauges;
  }

  /** An entry of the past before the first stage. */
  public double initial(int entry) {
    return initial[entry];
  }

  /** A stage's incremental inflows after a past in which every flow was at its mean. */
  public Openings openings(int stage) {
    double[] past = gauges.mean(stage, record());
    return Openings.equallyLikely(
        IntStream.range(0, drawn.get(stage).length)
            .mapToObj(opening -> flowsM3s(stage, opening, past))
            .toArray(double[][]::new));
  }

  /** The incremental inflows of an opening after a past. */
  public double[] flowsM3s(int stage, int opening, double[] past) {
    return known(stage, flows(stage, drawn.get(stage)[opening], forecasts(stage, past)));
  }

  /** The past that each stage of a path of openings starts from. */
  public double[][] pasts(int[] path) {
    double[][] pasts = new double[path.length][];
    for (int t = 0; t < path.length; t++) {
      pasts[t] =
          t == 0
              ? initial.clone()
              : gauges.next(t - 1, pasts[t - 1], flowsM3s(t - 1, path[t - 1], pasts[t - 1]));
    }
    return pasts;
  }

  /** The incremental inflows along a path of openings, by stage. */
  public double[][] series(int[] path) {
    double[][] pasts = pasts(path);
    return IntStream.range(0, path.length)
        .mapToObj(t -> flowsM3s(t, path[t], pasts[t]))
        .toArray(double[][]::new);
  }

  /**
   * Hands on the incremental inflows of one long path, from a mean past and through openings like
   * those of training.
   */
  public void longSeries(int years, Consumer<double[]> sink) {
    List<double[][]> pool =
        IntStream.range(0, YEARS_OF_OPENINGS * record().seasons())
            .mapToObj(t -> t < drawn.size() ? drawn.get(t) : model.draw(t, openingCount, seed))
            .toList();
    double[] past = gauges.mean(0, record());
    for (int t = 0; t < years * record().seasons(); t++) {
      double[][] openings = pool.get(t % pool.size());
      double[] flows =
          flows(
              t,
              openings[(int) (openings.length * Draws.CHECK.uniform(seed, t))],
              forecasts(t, past));
      past = gauges.next(t, past, flows);
      sink.accept(flows);
    }
  }

  /**
   * The slopes of a cost in the past that a stage starts from.
   *
   * @param inflowsM3s those of one of the stage's openings after that past
   * @param byInflow the cost's slopes in those inflows
   * @param byNextPast its slopes in the past that the stage leaves
   */
  public double[] slopes(
      int stage, double[] past, double[] inflowsM3s, double[] byInflow, double[] byNextPast) {
    double[] byStation =
        model.diversions().stationSlopes(gauges.inflowSlopes(stage, byInflow, byNextPast));
    double[] stations = model.diversions().stations(inflowsM3s);
    double[] floors = model.floorsM3s(season(stage));
    Forecast[] forecasts = model.forecasts(season(stage));
    // The scaled part of a flow is in proportion to its forecast, so the opening need not be known.
    double[] scaled = new double[forecasts.length];
    for (int i = 0; i < stations.length; i++) {
      scaled[groups[i]] += byStation[i] * (stations[i] - floors[i]);
    }
    double[] slopes = gauges.carriedSlopes(byNextPast);
    for (int group = 0; group < forecasts.length; group++) {
      Forecast forecast = forecasts[group];
      double rate = scaled[group] == 0 ? 0 : scaled[group] / forecast.at(past);
      for (int k = 0; k < forecast.weights().length; k++) {
        slopes[forecast.first() + k] += rate * forecast.weights()[k];
      }
    }
    return slopes;
  }

  /** The entries of the past that decide the inflows of some whole rivers. */
  public int[] entriesFor(Set<Integer> plants) {
    Set<Integer> own = plants.stream().map(plant -> groups[plant]).collect(Collectors.toSet());
    return IntStream.range(0, initial.length)
        .filter(k -> own.contains(groups[gauges.entries().get(k).plant()]))
        .toArray();
  }

  /** What an entry of the past can be before a stage, on any path through the openings. */
  public Range range(int stage, int entry) {
    return new Range(driest.get(stage)[entry], wettest.get(stage)[entry]);
  }

  /** By plant, a range that holds every incremental inflow of training. */
  public Range[] incrementals(int stage) {
    double[] floors = model.floorsM3s(season(stage));
    Range[] scaled = scaled(stage, new double[model.forecasts(season(stage)).length]);
    Arrays.setAll(
        scaled, i -> new Range(floors[i] + scaled[i].low(), floors[i] + scaled[i].high()));
    Range[] ranges = model.diversions().increments(scaled);
    return stage == 0 ? first.in(ranges) : ranges;
  }

  /** By plant, how far any other past of training could move a stage's incremental inflow. */
  public Range[] leeway(int stage, double[] past) {
    Range[] moves = scaled(stage, forecasts(stage, past));
    Arrays.setAll(moves, i -> moves[i].with(new Range(0, 0)));
    return model.diversions().increments(moves);
  }

  /**
   * By station, the range of an opening's flow times the distance of a forecast from a given one.
   */
  private Range[] scaled(int stage, double[] from) {
    double[] lowest = boundedForecasts(stage, driest.get(stage));
    double[] highest = boundedForecasts(stage, wettest.get(stage));
    Range[] ranges = new Range[groups.length];
    for (int i = 0; i < ranges.length; i++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (double[] opening : drawn.get(stage)) {
        double dry = opening[i] * (lowest[groups[i]] - from[groups[i]]);
        double wet = opening[i] * (highest[groups[i]] - from[groups[i]]);
        low = Math.min(low, Math.min(dry, wet));
        high = Math.max(high, Math.max(dry, wet));
      }
      ranges[i] = new Range(low, high);
    }
    return ranges;
  }
}
