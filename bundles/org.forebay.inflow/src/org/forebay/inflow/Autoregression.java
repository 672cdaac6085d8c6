package org.forebay.inflow;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One station's periodic autoregressive model, fitted by the periodic Yule-Walker equations. A
 * season's order is the highest whose partial autocorrelation is significant at the 95 % level.
 * Seasons may be given as any whole number, and wrap around.
 */
public final class Autoregression {
  /** The share of a season's variance that the past must leave unexplained. */
  private static final double LEAST_NOISE = 1e-4;

  private static final int YEARS_AN_ORDER = 3;
  private static final int SETTLING_YEARS = 8;

  private final int seasons;
  private final double[] series;
  private final int[] counts;
  private final double[] means;
  private final double[] deviations;

  /** By season and lag, for standardised flows. */
  private final double[][] weights;

  private final double[] noise;

  /**
   * Fits flows, of which the first is in season 0. NaN marks a gap, and each season needs a flow.
   */
  public Autoregression(double[] series, int seasons, int maxOrder) {
    this.seasons = seasons;
    this.series = series.clone();
    counts = new int[seasons];
    means = new double[seasons];
    deviations = new double[seasons];
    weights = new double[seasons][];
    for (int s = 0; s < seasons; s++) {
      double[] flows =
          IntStream.iterate(s, t -> t < series.length, t -> t + seasons)
              .mapToDouble(t -> series[t])
              .filter(flow -> !Double.isNaN(flow))
              .toArray();
      counts[s] = flows.length;
      means[s] = StatUtils.mean(flows);
      double deviation = Math.sqrt(StatUtils.populationVariance(flows));
      deviations[s] = deviation > 1e-9 * Math.abs(means[s]) ? deviation : 0;
    }
    // Seasons are fitted one by one, so together they could explode. Lower orders then take over.
    double[] variances;
    int highest = maxOrder;
    do {
      for (int s = 0; s < seasons; s++) {
        weights[s] = select(s, Math.min(highest, counts[s] / YEARS_AN_ORDER));
      }
      variances =
          noiseCovariances(
              this,
              DoubleStream.generate(() -> 1).limit(seasons).toArray(),
              DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(seasons).toArray());
      highest--;
    } while (DoubleStream.of(variances).anyMatch(variance -> !(variance >= LEAST_NOISE / 2)));
    noise = DoubleStream.of(variances).map(Math::sqrt).toArray();
  }

  private int wrap(int season) {
    return Math.floorMod(season, seasons);
  }

  private double standardised(int t) {
    double deviation = deviations[t % seasons];
    return deviation == 0 ? 0 * series[t] : (series[t] - means[t % seasons]) / deviation;
  }

  /** The correlation of a season with another station's flows some periods before. */
  double correlation(int season, Autoregression other, int lag) {
    double sum = 0;
    int pairs = 0;
    for (int t = wrap(season); t < series.length; t += seasons) {
      double product = t < lag ? Double.NaN : standardised(t) * other.standardised(t - lag);
      if (!Double.isNaN(product)) {
        sum += product;
        pairs++;
      }
    }
    // The year that a lag loses still counts, as in NEWAVE. Gaps do not.
    int years = Math.min(counts[wrap(season)], lag == 0 ? pairs : pairs + 1);
    return years == 0 ? 0 : Math.max(-1, Math.min(1, sum / years));
  }

  private double[] select(int season, int maxOrder) {
    for (int order = maxOrder; order > 0; order--) {
      RealMatrix among = MatrixUtils.createRealIdentityMatrix(order);
      RealVector with = new ArrayRealVector(order);
      for (int k = 0; k < order; k++) {
        with.setEntry(k, correlation(season, this, k + 1));
        for (int l = k + 1; l < order; l++) {
          among.setEntry(k, l, correlation(season - k - 1, this, l - k));
          among.setEntry(l, k, among.getEntry(k, l));
        }
      }
      DecompositionSolver solver = new LUDecomposition(among, LEAST_NOISE).getSolver();
      if (solver.isNonSingular()) {
        RealVector found = solver.solve(with);
        if (order == 1) {
          found.setEntry(
              0, Math.max(LEAST_NOISE - 1, Math.min(1 - LEAST_NOISE, found.getEntry(0))));
        }
        if (Math.abs(found.getEntry(order - 1)) > 1.96 / Math.sqrt(counts[season])
            && 1 - found.dotProduct(with) >= LEAST_NOISE) {
          return found.toArray();
        }
      }
    }
    return new double[0];
  }

  /**
   * By season, the covariance of two stations' standardised noise that gives their flows the wanted
   * correlation, or as near as its limit allows. The covariances of their pasts are carried from
   * season to season until they have settled.
   */
  double[] noiseCovariances(Autoregression other, double[] wanted, double[] limits) {
    int size = Math.max(1, Math.max(depth(), other.depth()));
    double[][] past = new double[size][size];
    double[] covariances = new double[seasons];
    for (int t = 0; t < SETTLING_YEARS * seasons; t++) {
      int s = t % seasons;
      double[][] next = new double[size + 1][size + 1];
      for (int k = 0; k < size; k++) {
        for (int l = 0; l < size; l++) {
          double own = k < weights[s].length ? weights[s][k] : 0;
          double others = l < other.weights[s].length ? other.weights[s][l] : 0;
          next[k + 1][l + 1] = past[k][l];
          next[0][l + 1] += own * past[k][l];
          next[k + 1][0] += others * past[k][l];
          next[0][0] += own * others * past[k][l];
        }
      }
      covariances[s] = Math.max(-limits[s], Math.min(limits[s], wanted[s] - next[0][0]));
      next[0][0] += covariances[s];
      past = next;
    }
    return covariances;
  }

  public double mean(int season) {
    return means[wrap(season)];
  }

  public double deviation(int season) {
    return deviations[wrap(season)];
  }

  public int order(int season) {
    return weights[wrap(season)].length;
  }

  /** The highest order of any season. */
  public int depth() {
    return Stream.of(weights).mapToInt(each -> each.length).max().orElse(0);
  }

  /** How much a season's flow rises with each m³/s of the flow {@code lag} periods before. */
  public double coefficient(int season, int lag) {
    return lag > order(season) || deviation(season - lag) == 0
        ? 0
        : weights[wrap(season)][lag - 1] * deviation(season) / deviation(season - lag);
  }

  /** The standard deviation of what the past does not explain, as a share of the season's. */
  double noiseShare(int season) {
    return noise[wrap(season)];
  }

  /** The standard deviation of what the past does not explain. */
  public double noiseDeviation(int season) {
    return noiseShare(season) * deviation(season);
  }

  /**
   * How far above its mean a flow is expected, after flows that stand latest first from an offset
   * on.
   */
  double shift(int season, double[] past, int offset) {
    double sum = 0;
    for (int lag = 1; lag <= order(season); lag++) {
      sum += coefficient(season, lag) * (past[offset + lag - 1] - mean(season - lag));
    }
    return sum;
  }

  /** The lowest flow that any recorded past led to expect in a season. */
  double driestExpectation(int season) {
    int order = order(season);
    return mean(season)
        + IntStream.iterate(wrap(season), t -> t < series.length, t -> t + seasons)
            .filter(t -> t >= order)
            .mapToDouble(
                t ->
                    shift(
                        season,
                        IntStream.rangeClosed(1, order)
                            .mapToDouble(lag -> series[t - lag])
                            .toArray(),
                        0))
            .filter(Double::isFinite)
            .min()
            .orElse(0);
  }

  /** What flows stay above: zero, or far below the record where that has a negative flow. */
  double floor(int season) {
    double least =
        IntStream.iterate(wrap(season), t -> t < series.length, t -> t + seasons)
            .mapToDouble(t -> series[t])
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return least < 0 ? least - 3 * deviation(season) : 0;
  }
}
