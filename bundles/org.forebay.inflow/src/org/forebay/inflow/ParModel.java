package org.forebay.inflow;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * Periodic autoregressive models of several stations, with noise that is skewed and correlated
 * between them. Noise is a lognormal of mean zero: {@code room (exp(s z - s²/2) - 1)} for a
 * standard normal {@code z}.
 */
public final class ParModel {
  /**
   * A synthetic flow is expected to be at least this share of the way from its floor to its mean.
   */
  private static final double LEAST_ROOM = 0.02;

  /** Noise wider than this many times its room would be all tail. */
  private static final double WIDEST = 2;

  private static final double MOST_SKEW = 5;
  private static final double RAREST_SPELL = 1e-3;

  private final int seasons;
  private final List<Autoregression> stations;

  /** By season and station. */
  private final double[][] floors;

  /** By season: turns independent normals into correlated ones. */
  private final List<RealMatrix> mixers;

  /** Fits natural flows, by period and then by station. See {@link Autoregression}. */
  public ParModel(double[][] flowsM3s, int seasons, int maxOrder) {
    this(flowsM3s, seasons, maxOrder, Autoregression.Memory.LAGS);
  }

  /** The same, with or without an annual term. */
  public ParModel(double[][] flowsM3s, int seasons, int maxOrder, Autoregression.Memory memory) {
    this.seasons = seasons;
    stations =
        IntStream.range(0, flowsM3s[0].length)
            .mapToObj(
                i ->
                    new Autoregression(
                        Stream.of(flowsM3s).mapToDouble(period -> period[i]).toArray(),
                        seasons,
                        maxOrder,
                        memory))
            .toList();
    floors =
        IntStream.range(0, seasons)
            .mapToObj(s -> stations.stream().mapToDouble(station -> station.floor(s)).toArray())
            .toArray(double[][]::new);
    mixers =
        SpatialFit.mixers(
            stations,
            IntStream.range(0, seasons)
                .mapToObj(
                    s ->
                        IntStream.range(0, stations.size())
                            .mapToDouble(i -> typicalWidth(s, i))
                            .toArray())
                .toArray(double[][]::new));
  }

  public List<Autoregression> stations() {
    return stations;
  }

  private double typicalWidth(int season, int i) {
    double deviation = stations.get(i).noiseDeviation(season);
    return deviation == 0
        ? 0
        : Math.min(WIDEST, deviation / (stations.get(i).mean(season) - floors[season][i]));
  }

  /** The {@code s} of noise whose deviation is this multiple of its room. */
  static double skew(double width) {
    return Math.sqrt(FastMath.log1p(width * width));
  }

  private double[] normals(Draws draws, long seed, int stage, int number) {
    return mixers.get(stage % seasons).operate(draws.normals(stations.size(), seed, stage, number));
  }

  /**
   * A stage's equally likely residuals, by opening and then by station. They do not depend on the
   * past, so their room is that of a dry one: the driest recorded, or that after a run of the
   * driest earlier residuals. Each station's have a mean of zero and, as far as their number
   * allows, the model's deviation.
   *
   * @param earlier by station and stage, the span of the residuals drawn so far
   */
  double[][] residuals(int stage, int count, long seed, Range[][] earlier) {
    double[][] residuals =
        IntStream.range(0, count)
            .mapToObj(opening -> normals(Draws.RESIDUALS, seed, stage, opening))
            .toArray(double[][]::new);
    for (int i = 0; i < stations.size(); i++) {
      int column = i;
      double deviation = stations.get(i).noiseDeviation(stage);
      double room =
          Math.max(
              deviation / WIDEST,
              Math.min(
                      stations.get(i).driestExpectation(stage),
                      afterDrySpell(stations.get(i), stage, count, earlier[i]))
                  - floors[stage % seasons][i]);
      double[] shares =
          count == 1 || deviation == 0
              ? new double[count]
              : matched(
                  StatUtils.normalize(
                      Stream.of(residuals).mapToDouble(row -> row[column]).toArray()),
                  deviation / room);
      for (int opening = 0; opening < count; opening++) {
        residuals[opening][i] = room * shares[opening];
      }
    }
    return residuals;
  }

  /**
   * What a station expects after the longest run of lowest residuals that paths are likely to meet.
   */
  private static double afterDrySpell(
      Autoregression station, int stage, int count, Range[] earlier) {
    int length = (int) Math.min(stage, Math.log(RAREST_SPELL) / -Math.log(Math.max(2, count)));
    double[] past =
        IntStream.rangeClosed(1, station.depth() + 1)
            .mapToDouble(lag -> station.mean(stage - length - lag))
            .toArray();
    for (int t = stage - length; t < stage; t++) {
      double flow = station.mean(t) + station.shift(t, past, 0) + earlier[t].low();
      System.arraycopy(past, 0, past, 1, past.length - 1);
      past[0] = flow;
    }
    return station.mean(stage) + station.shift(stage, past, 0);
  }

  /** Lognormal shares of the room, with the skew that gives this very sample its width. */
  private static double[] matched(double[] normals, double width) {
    DoubleFunction<double[]> shares =
        skew -> {
          double[] raised = DoubleStream.of(normals).map(z -> FastMath.exp(skew * z)).toArray();
          double mean = StatUtils.mean(raised);
          return DoubleStream.of(raised).map(each -> each / mean - 1).toArray();
        };
    UnivariateFunction excess =
        skew -> Math.sqrt(StatUtils.populationVariance(shares.apply(skew))) - width;
    return shares.apply(
        excess.value(MOST_SKEW) <= 0
            ? MOST_SKEW
            : new BrentSolver(1e-12).solve(200, excess, 0, MOST_SKEW));
  }

  /**
   * Fresh natural flows of one stage. The noise's room is what the past leaves, so no flow falls
   * below its floor.
   *
   * @param shifts by station, how far above its mean the past puts the flow
   */
  double[] draw(int stage, double[] shifts, long seed, int scenario) {
    double[] flows = normals(Draws.SYNTHETIC, seed, stage, scenario);
    for (int i = 0; i < flows.length; i++) {
      double floor = floors[stage % seasons][i];
      double usual = stations.get(i).mean(stage) - floor;
      double room = Math.max(LEAST_ROOM * usual, usual + shifts[i]);
      double skew =
          room > 0 ? skew(Math.min(WIDEST, stations.get(i).noiseDeviation(stage) / room)) : 0;
      flows[i] = floor + room * FastMath.exp(skew * flows[i] - skew * skew / 2);
    }
    return flows;
  }
}
