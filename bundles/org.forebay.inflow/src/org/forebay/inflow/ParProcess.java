package org.forebay.inflow;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A {@link ParModel} of the inflows of some cascades, over the stages of a study. It draws
 * synthetic series, and gives the openings of {@link #training}. A <i>past</i> holds the latest
 * flows of each plant's station, latest first and as many as its model looks back, plant after
 * plant.
 */
public final class ParProcess {
  private final ParModel model;
  private final FlowRecord record;
  private final Diversions diversions;
  private final Supplier<InflowProcess> drawTraining;
  private Optional<InflowProcess> training = Optional.empty();

  /** Where each plant's part of a past starts, and then its length. */
  private final int[] firsts;

  /** The sizes of a training's tree, and the seed of its openings. */
  private record Tree(int stages, int openingCount, long seed) {}

  /**
   * The process of a model whose stations are the plants' natural flows. The first stage is in the
   * model's season 0.
   *
   * @param downstream by plant, the index of the next or -1
   * @param recent by plant, its natural inflows before the start, latest first. NaN stands for the
   *     mean
   */
  public ParProcess(
      ParModel model,
      int[] downstream,
      double[][] recent,
      int stages,
      int openingCount,
      long seed) {
    this(
        model,
        recordOfNaturals(model, downstream.clone(), recent),
        new Tree(stages, openingCount, seed));
  }

  private ParProcess(ParModel model, FlowRecord record, Tree tree) {
    this(model, record, new Diversions(record, ones(record.plants())), ones(record.plants()), tree);
  }

  private ParProcess(
      ParModel model, FlowRecord record, Diversions diversions, double[] worth, Tree tree) {
    this.model = model;
    this.record = record;
    this.diversions = diversions;
    drawTraining =
        () ->
            new InflowProcess(
                new ParScaling(model, record, diversions, worth),
                tree.stages(),
                tree.openingCount(),
                tree.seed());
    firsts = new int[record.plants() + 1];
    for (int i = 0; i < record.plants(); i++) {
      firsts[i + 1] = firsts[i] + station(i).depth();
    }
  }

  /**
   * Fits each plant's incremental inflow, as NEWAVE does. A diversion is tied to the flow from
   * above.
   *
   * @param worth by plant, the MW that one m³/s of its inflow can make on its way to the sea
   */
  public static ParProcess fit(
      FlowRecord record,
      int maxOrder,
      Autoregression.Memory memory,
      double[] worth,
      int stages,
      int openingCount,
      long seed) {
    Diversions diversions = Diversions.of(record);
    double[][] stations =
        IntStream.range(0, record.periods())
            .mapToObj(period -> diversions.stations(record.flowsM3s(period)))
            .toArray(double[][]::new);
    return new ParProcess(
        new ParModel(stations, record.seasons(), maxOrder, memory),
        record,
        diversions,
        worth,
        new Tree(stages, openingCount, seed));
  }

  private static double[] ones(int count) {
    return DoubleStream.generate(() -> 1).limit(count).toArray();
  }

  private static FlowRecord recordOfNaturals(ParModel model, int[] downstream, double[][] recent) {
    List<Autoregression> stations = model.stations();
    Function<IntToDoubleFunction, double[]> increments =
        natural -> {
          double[] flows = IntStream.range(0, downstream.length).mapToDouble(natural).toArray();
          for (int i = 0; i < flows.length; i++) {
            if (downstream[i] >= 0) {
              flows[downstream[i]] -= natural.applyAsDouble(i);
            }
          }
          return flows;
        };
    return new FlowRecord(
        IntStream.range(0, stations.get(0).series().length)
            .mapToObj(period -> increments.apply(i -> stations.get(i).series()[period]))
            .toArray(double[][]::new),
        model.seasons(),
        downstream,
        IntStream.range(0, Stream.of(recent).mapToInt(own -> own.length).max().orElse(0))
            .mapToObj(
                k ->
                    increments.apply(
                        i ->
                            k < recent[i].length && !Double.isNaN(recent[i][k])
                                ? recent[i][k]
                                : stations.get(i).mean(-1 - k)))
            .toArray(double[][]::new));
  }

  /**
   * The model with multiplicative noise and a fixed set of openings. They are drawn on first use.
   */
  public synchronized InflowProcess training() {
    training = training.or(() -> Optional.of(drawTraining.get()));
    return training.get();
  }

  /**
   * The model of a plant's station: its increment, with a share of the flow from above at a
   * diversion.
   */
  public Autoregression station(int plant) {
    return model.stations().get(plant);
  }

  /** A natural inflow before the start, or the mean where none is known. */
  public double recentM3s(int plant, int lag) {
    return record.recentM3s(lag)[plant] + record.fromAbove(record.recentM3s(lag))[plant];
  }

  /** A fresh series of incremental inflows, by stage. It may be longer than the study. */
  public double[][] synthetic(int stages, long seed, int scenario) {
    return synthetic(stages, seed, scenario, FirstInflows.NONE);
  }

  /** The same with some known inflows in its first stage. */
  public double[][] synthetic(int stages, long seed, int scenario, FirstInflows first) {
    double[] past = new double[firsts[record.plants()]];
    for (int lag = model.stations().stream().mapToInt(Autoregression::depth).max().orElse(0);
        lag > 0;
        lag--) {
      push(past, diversions.stations(record.recentM3s(lag)));
    }
    double[][] series = new double[stages][];
    for (int t = 0; t < stages; t++) {
      int stage = t;
      double[] shifts =
          IntStream.range(0, record.plants())
              .mapToDouble(i -> station(i).shift(stage, past, firsts[i]))
              .toArray();
      double[] stations = model.draw(t, shifts, seed, scenario);
      series[t] = diversions.increments(stations);
      if (t == 0 && !first.equals(FirstInflows.NONE)) {
        series[0] = first.in(series[0]);
        stations = diversions.stations(series[0]);
      }
      push(past, stations);
    }
    return series;
  }

  private void push(double[] past, double[] stations) {
    for (int i = 0; i < stations.length; i++) {
      if (firsts[i + 1] > firsts[i]) {
        System.arraycopy(past, firsts[i], past, firsts[i] + 1, firsts[i + 1] - firsts[i] - 1);
        past[firsts[i]] = stations[i];
      }
    }
  }

  /**
   * A stage's incremental inflows after a mean past.
   *
   * @deprecated Ask {@link #training}.
   */
  @Deprecated(since = "1.3")
  public Openings openings(int stage) {
    return training().openings(stage);
  }

  /**
   * A range that holds a plant's natural inflows in training. Stages before 0 are its recent ones.
   *
   * @deprecated Sum the {@link InflowProcess#incrementals} of {@link #training}.
   */
  @Deprecated(since = "1.3")
  public Range natural(int stage, int plant) {
    Range[] parts =
        stage < 0
            ? DoubleStream.of(record.recentM3s(-stage))
                .mapToObj(flow -> new Range(flow, flow))
                .toArray(Range[]::new)
            : training().incrementals(stage);
    return IntStream.range(0, parts.length)
        .filter(i -> record.downward(i).anyMatch(below -> below == plant))
        .mapToObj(i -> parts[i])
        .reduce(new Range(0, 0), (a, b) -> new Range(a.low() + b.low(), a.high() + b.high()));
  }

  /**
   * By plant, a range that holds every incremental inflow of training.
   *
   * @deprecated Ask {@link #training}.
   */
  @Deprecated(since = "1.3")
  public Range[] incrementals(int stage) {
    return training().incrementals(stage);
  }

  /**
   * By plant, how far any other past of training could move a stage's incremental inflow.
   *
   * @deprecated Ask {@link #training}.
   */
  @Deprecated(since = "1.3")
  public Range[] leeway(int stage, double[] past) {
    return training().leeway(stage, past);
  }

  /**
   * The incremental inflows of an opening after a past.
   *
   * @deprecated Ask {@link #training}.
   */
  @Deprecated(since = "1.3")
  public double[] flowsM3s(int stage, int opening, double[] past) {
    return training().flowsM3s(stage, opening, past);
  }

  /**
   * The slopes of a cost in the past that a stage starts from, under an opening of average noise.
   *
   * @deprecated Use {@link InflowProcess#slopes}, which is exact under every opening.
   */
  @Deprecated(since = "1.3")
  public double[] slopes(int stage, double[] byInflow, double[] byNextPast) {
    return training()
        .slopes(
            stage,
            training().gauges().mean(stage, record),
            record.meanM3s(stage),
            byInflow,
            byNextPast);
  }

  /**
   * The incremental inflows along a path of openings, by stage.
   *
   * @deprecated Ask {@link #training}.
   */
  @Deprecated(since = "1.3")
  public double[][] series(int[] path) {
    return training().series(path);
  }
}
