package org.forebay.inflow;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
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
  static final double WIDEST = 2;

  private final int seasons;
  private final List<Autoregression> stations;

  /** By season and station. */
  private final double[][] floors;

  /**
   * By season: turns independent normals into correlated ones. The fit is slow, so it waits until
   * it is needed.
   */
  private List<RealMatrix> mixers = List.of();

  /** Fits flows, by period and then by station. See {@link Autoregression}. */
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
  }

  /** The matrix that turns a stage's independent normals into correlated ones. */
  synchronized RealMatrix mixer(int stage) {
    if (mixers.isEmpty()) {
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
    return mixers.get(stage % seasons);
  }

  public List<Autoregression> stations() {
    return stations;
  }

  int seasons() {
    return seasons;
  }

  /** By station, what its flows stay above. The array is shared: do not change it. */
  double[] floors(int stage) {
    return floors[Math.floorMod(stage, seasons)];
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

  /**
   * The stations' fresh flows in one stage. The noise's room is what the past leaves, so no flow
   * falls below its floor.
   *
   * @param shifts by station, how far above its mean the past puts the flow
   */
  double[] draw(int stage, double[] shifts, long seed, int scenario) {
    double[] flows =
        mixer(stage).operate(Draws.SYNTHETIC.normals(stations.size(), seed, stage, scenario));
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
