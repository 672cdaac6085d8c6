package org.forebay.inflow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One station's periodic autoregressive model, fitted by the periodic Yule-Walker equations. A
 * season's order is the highest whose partial autocorrelation is significant at the 95 % level, and
 * under which no wetter past leads to a drier flow. Seasons may be given as any whole number, and
 * wrap around.
 */
public final class Autoregression {
  /** What a flow follows. */
  public enum Memory {
    /** The latest flows: PAR(p). */
    LAGS,
    /** Those, and the mean of the year before: PAR(p)-A. */
    LAGS_AND_YEAR
  }

  /** The share of a season's variance that the past must leave unexplained. */
  static final double LEAST_NOISE = 1e-4;

  private static final int YEARS_PER_ORDER = 3;
  private static final int SETTLING_YEARS = 4;

  private final int seasons;
  private final double[] series;
  private final int[] counts;
  private final double[] means;
  private final double[] deviations;

  /** By season and lag, for standardised flows. */
  private final double[][] weights;

  /** By season, how many lags have a weight apart from the annual mean's. */
  private final int[] ownLags;

  /** By season. There are none without an annual term. */
  private final List<AnnualFit> annual;

  /** By season and lag, for flows in m³/s. */
  private final double[][] coefficients;

  private final double[] noise;

  /**
   * Fits flows, of which the first is in season 0. NaN marks a gap, and each season needs a flow.
   */
  public Autoregression(double[] series, int seasons, int maxOrder) {
    this(series, seasons, maxOrder, Memory.LAGS);
  }

  /** The same, with or without an annual term. */
  public Autoregression(double[] series, int seasons, int maxOrder, Memory memory) {
    this.seasons = seasons;
    ownLags = new int[seasons];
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
    annual =
        IntStream.range(0, memory == Memory.LAGS ? 0 : seasons)
            .mapToObj(s -> new AnnualFit(this, series, seasons, s, counts[s]))
            .toList();
    // Seasons are fitted one by one, so together they could explode. Lower orders then take over.
    double[] variances;
    int highest = maxOrder;
    do {
      for (int s = 0; s < seasons; s++) {
        fit(s, Math.min(highest, counts[s] / YEARS_PER_ORDER));
      }
      lowerPerverseOrders();
      if (annual.isEmpty()) {
        keepCorrelations();
      }
      variances =
          noiseCovariances(
              this,
              DoubleStream.generate(() -> 1).limit(seasons).toArray(),
              DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(seasons).toArray());
      highest--;
    } while (DoubleStream.of(variances).anyMatch(variance -> !(variance >= LEAST_NOISE / 2)));
    noise = DoubleStream.of(variances).map(Math::sqrt).toArray();
    coefficients =
        IntStream.range(0, seasons)
            .mapToObj(
                s ->
                    IntStream.rangeClosed(1, order(s))
                        .mapToDouble(lag -> unstandardised(s, lag))
                        .toArray())
            .toArray(double[][]::new);
  }

  private void fit(int season, int maxOrder) {
    int order = annual.isEmpty() ? 0 : annual.get(season).select(maxOrder);

    weights[season] = order > 0 ? annual.get(season).weights(order) : select(season, maxOrder);
    ownLags[season] = order > 0 ? order : weights[season].length;
  }

  private int wrap(int season) {
    return Math.floorMod(season, seasons);
  }

  double standardised(int t) {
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

  /** The correlation of a season's flow with that some periods before. */
  private interface Lagged {
    double at(int season, int lag);
  }

  private static DecompositionSolver equations(int season, int order, Lagged correlations) {
    RealMatrix among = MatrixUtils.createRealIdentityMatrix(order);
    for (int k = 0; k < order; k++) {
      for (int l = k + 1; l < order; l++) {
        among.setEntry(k, l, correlations.at(season - k - 1, l - k));
        among.setEntry(l, k, among.getEntry(k, l));
      }
    }
    return new LUDecomposition(among, LEAST_NOISE).getSolver();
  }

  /**
   * Beyond its order, a season has the correlations that the model implies and not the recorded
   * ones. So the equations are solved again with those, or a season after one of low order would
   * miss its own.
   */
  private void keepCorrelations() {
    double[][] table = new double[seasons][depth() + 1];
    Lagged implied = (season, lag) -> table[wrap(season)][lag];
    for (int s = 0; s < seasons; s++) {
      for (int lag = 0; lag < table[s].length; lag++) {
        table[s][lag] = lag == 0 ? 1 : correlation(s, this, lag);
      }
    }
    for (int t = 0; t < SETTLING_YEARS * seasons; t++) {
      int s = t % seasons;
      int order = order(s);
      if (order > 1) {
        DecompositionSolver solver = equations(s, order, implied);
        RealVector with = new ArrayRealVector(table[s], 1, order);
        if (solver.isNonSingular() && 1 - solver.solve(with).dotProduct(with) >= LEAST_NOISE) {
          weights[s] = solver.solve(with).toArray();
        }
      }
      for (int lag = order + 1; lag < table[s].length; lag++) {
        table[s][lag] = 0;
        for (int k = 1; k <= order; k++) {
          table[s][lag] += weights[s][k - 1] * implied.at(s - k, lag - k);
        }
      }
    }
  }

  private double[] select(int season, int maxOrder) {
    for (int order = maxOrder; order > 0; order--) {
      RealVector with =
          new ArrayRealVector(
              IntStream.rangeClosed(1, order)
                  .mapToDouble(lag -> correlation(season, this, lag))
                  .toArray());
      DecompositionSolver solver = equations(season, order, (s, lag) -> correlation(s, this, lag));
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
   * Drops lags as NEWAVE does: they are mostly chance, and after a flood they would lead to
   * negative flows.
   */
  private void lowerPerverseOrders() {
    for (boolean lowered = true; lowered; ) {
      lowered = false;
      for (int s = 0; s < seasons; s++) {
        if (ownLags[s] > 0 && isPerverse(s)) {
          fit(s, ownLags[s] - 1);
          lowered = true;
        }
      }
    }
  }

  /** Whether some lag's whole effect, direct and through the flows since, is negative. */
  private boolean isPerverse(int season) {
    double[] effects = Arrays.copyOf(weights[season], ownLags[season]);
    for (int k = 0; k < effects.length; k++) {
      double[] earlier = weights[wrap(season - k - 1)];
      for (int l = 0; l < earlier.length && k + l + 1 < effects.length; l++) {
        effects[k + l + 1] += effects[k] * earlier[l];
      }
    }
    return DoubleStream.of(effects).anyMatch(effect -> effect < 0);
  }

  /**
   * By season, the covariance of two stations' standardised noise that gives their flows the wanted
   * correlation, or as near as its limit allows.
   */
  double[] noiseCovariances(Autoregression other, double[] wanted, double[] limits) {
    double[] covariances = new double[seasons];
    correlations(
        other,
        (s, inherited) -> {
          covariances[s] = Math.max(-limits[s], Math.min(limits[s], wanted[s] - inherited));
          return covariances[s];
        });
    return covariances;
  }

  /**
   * The covariance of two stations' standardised noise, given the correlation that their pasts pass
   * on to a season.
   */
  interface Noise {
    double covariance(int season, double inherited);
  }

  /**
   * By season, the correlation of two stations' flows. The covariances of their pasts are carried
   * from season to season until they have settled.
   */
  double[] correlations(Autoregression other, Noise shared) {
    int size = Math.max(depth(), other.depth());
    double[][] past = new double[size + 1][size + 1];
    double[][] next = new double[size + 1][size + 1];
    double[] correlations = new double[seasons];
    for (int t = 0; t < (other == this ? 2 : 1) * SETTLING_YEARS * seasons; t++) {
      int s = t % seasons;
      double[] own = weights[s];
      double[] others = other.weights[s];
      Arrays.fill(next[0], 0);
      for (int k = 0; k < size; k++) {
        System.arraycopy(past[k], 0, next[k + 1], 1, size);
        next[k + 1][0] = 0;
        for (int l = 0; l < others.length; l++) {
          next[k + 1][0] += others[l] * past[k][l];
        }
        for (int l = 0; l <= size && k < own.length; l++) {
          next[0][l] += own[k] * next[k + 1][l];
        }
      }
      next[0][0] += shared.covariance(s, next[0][0]);
      correlations[s] = next[0][0];
      double[][] spare = past;
      past = next;
      next = spare;
    }
    return correlations;
  }

  /**
   * What {@link #coefficient} would be for the last flow in a fit of order 1, before any rule has
   * dropped it. NEWAVE reports it where it is negative, and then uses order 0.
   */
  public double firstOrderCoefficient(int season) {
    boolean withYear = !annual.isEmpty() && annual.get(wrap(season)).select(1) == 1;
    double weight =
        withYear ? annual.get(wrap(season)).weights(1)[0] : correlation(season, this, 1);
    return deviation(season - 1) == 0 ? 0 : weight * deviation(season) / deviation(season - 1);
  }

  public double mean(int season) {
    return means[wrap(season)];
  }

  public double deviation(int season) {
    return deviations[wrap(season)];
  }

  /** How many periods a season looks back. With an annual term that is a year. */
  public int order(int season) {
    return weights[wrap(season)].length;
  }

  /** The highest order of any season. */
  public int depth() {
    int depth = 0;
    for (double[] each : weights) {
      depth = Math.max(depth, each.length);
    }
    return depth;
  }

  /** How much a season's flow rises with each m³/s of the flow {@code lag} periods before. */
  public double coefficient(int season, int lag) {
    return lag > order(season) ? 0 : coefficients[wrap(season)][lag - 1];
  }

  /** Those of all lags up to the order. The array is shared: do not change it. */
  double[] coefficients(int season) {
    return coefficients[wrap(season)];
  }

  private double unstandardised(int season, int lag) {
    return deviation(season - lag) == 0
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
    int earlier = wrap(season);
    double[] own = coefficients[earlier];
    for (int k = 0; k < own.length; k++) {
      earlier = (earlier == 0 ? seasons : earlier) - 1;
      sum += own[k] * (past[offset + k] - means[earlier]);
    }
    return sum;
  }

  /** The flows that it was fitted to. The array is shared: do not change it. */
  double[] series() {
    return series;
  }

  /** What flows stay above: zero, or a margin below the record where that has a negative flow. */
  double floor(int season) {
    double least =
        IntStream.iterate(wrap(season), t -> t < series.length, t -> t + seasons)
            .mapToDouble(t -> series[t])
            .filter(Double::isFinite)
            .min()
            .orElse(0);
    return least < 0 ? least - Math.min(-least, 3 * deviation(season)) : 0;
  }
}
