package org.forebay.inflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * Finds, season by season, how to correlate the stations' noise so that their flows correlate as
 * recorded. Each pair is solved by itself and the pairs are then made to fit together. That loses
 * some correlation, so the next round aims higher by what was lost.
 */
final class SpatialFit {
  private static final int ROUNDS = 3;

  /** More than the error is made up for, since the mending takes a part again. */
  private static final double GAIN = 1.5;

  private final List<Autoregression> stations;

  /** By season and station, the deviation of the noise as a multiple of its room. */
  private final double[][] widths;

  private final List<Pair> pairs = new ArrayList<>();

  private final class Pair {
    private final int i;
    private final int j;
    private final double[] recorded;
    private final double[] limits;

    /** By season, the covariance of the noise that is asked for. */
    private final double[] aims;

    Pair(int i, int j) {
      this.i = i;
      this.j = j;
      recorded = bySeason(s -> stations.get(i).correlation(s, stations.get(j), 0));
      limits = bySeason(s -> stations.get(i).noiseShare(s) * stations.get(j).noiseShare(s));
      aims = stations.get(i).noiseCovariances(stations.get(j), recorded, limits);
    }

    private double skews(int s) {
      return ParModel.skew(widths[s][i]) * ParModel.skew(widths[s][j]);
    }

    /** The correlation of two normals whose lognormals have the covariance that is aimed at. */
    double normal(int s) {
      double product = widths[s][i] * widths[s][j];
      return product > 0
          ? Math.max(
              -1,
              Math.min(
                  1, FastMath.log1p(Math.max(-0.999, product * aims[s] / limits[s])) / skews(s)))
          : 0;
    }

    /**
     * The error is that of the whole year: a dry season inherits nearly all its correlation, and
     * cannot mend it alone.
     */
    void learn(List<RealMatrix> normals) {
      double[] covariances =
          bySeason(
              s ->
                  skews(s) > 0
                      ? limits[s]
                          * FastMath.expm1(normals.get(s).getEntry(i, j) * skews(s))
                          / (widths[s][i] * widths[s][j])
                      : 0);
      double[] reached =
          stations.get(i).correlations(stations.get(j), (s, inherited) -> covariances[s]);
      double error = StatUtils.mean(recorded) - StatUtils.mean(reached);
      Arrays.setAll(
          aims, s -> Math.max(-limits[s], Math.min(limits[s], aims[s] + GAIN * error * limits[s])));
    }
  }

  private SpatialFit(List<Autoregression> stations, double[][] widths) {
    this.stations = stations;
    this.widths = widths;
    for (int i = 0; i < stations.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(new Pair(i, j));
      }
    }
  }

  /** By season, the matrix that turns independent normals into correlated ones. */
  static List<RealMatrix> mixers(List<Autoregression> stations, double[][] widths) {
    var fit = new SpatialFit(stations, widths);
    List<RealMatrix> mixers = fit.solve();
    for (int round = 1; round < ROUNDS; round++) {
      List<RealMatrix> normals =
          mixers.stream().map(mixer -> mixer.multiply(mixer.transpose())).toList();
      fit.pairs.parallelStream().forEach(pair -> pair.learn(normals));
      mixers = fit.solve();
    }
    return mixers;
  }

  private double[] bySeason(IntToDoubleFunction figure) {
    return IntStream.range(0, widths.length).mapToDouble(figure).toArray();
  }

  private List<RealMatrix> solve() {
    return IntStream.range(0, widths.length)
        .parallel()
        .mapToObj(
            s -> {
              RealMatrix wanted = MatrixUtils.createRealIdentityMatrix(stations.size());
              for (Pair pair : pairs) {
                wanted.setEntry(pair.i, pair.j, pair.normal(s));
                wanted.setEntry(pair.j, pair.i, wanted.getEntry(pair.i, pair.j));
              }
              return Correlations.root(
                  wanted,
                  stations.stream()
                      .mapToDouble(
                          station -> station.noiseShare(s) * Math.sqrt(Math.abs(station.mean(s))))
                      .toArray());
            })
        .toList();
  }
}
