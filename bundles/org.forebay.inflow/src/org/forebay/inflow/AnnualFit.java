package org.forebay.inflow;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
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
 * One season's regression on its latest flows and on the mean flow of the year before: the PAR(p)-A
 * of Treistman, Maceira, Damázio and Cruz. As in NEWAVE, sums of products are divided by all of the
 * season's years, although the first has no year before it.
 */
final class AnnualFit {
  /**
   * A solution of the equations.
   *
   * @param weights of the standardised lags, and then of the standardised annual mean
   */
  private record Solution(RealVector weights, double unexplained) {}

  private final Autoregression station;
  private final int seasons;
  private final int season;
  private final int years;

  /** The periods of this season that have a whole year before them, and that year's mean. */
  private final int[] periods;

  private final double[] annual;
  private final double deviation;

  /** It reads the station's means, deviations and correlations only. */
  AnnualFit(Autoregression station, double[] series, int seasons, int season, int years) {
    this.station = station;
    this.seasons = seasons;
    this.season = season;
    this.years = years;
    IntToDoubleFunction before = t -> StatUtils.sum(series, t - seasons, seasons) / seasons;
    periods =
        IntStream.iterate(season + seasons, t -> t < series.length, t -> t + seasons)
            .filter(t -> !Double.isNaN(series[t] + before.applyAsDouble(t)))
            .toArray();
    double[] means = IntStream.of(periods).mapToDouble(before).toArray();
    double centre = StatUtils.mean(means);
    double spread = Math.sqrt(StatUtils.populationVariance(means));
    deviation = spread > 1e-9 * Math.abs(centre) ? spread : 0;
    annual = DoubleStream.of(means).map(mean -> (mean - centre) / spread).toArray();
  }

  /** The correlation of the annual mean with the flow some periods before the season. */
  private double correlation(int lag) {
    double sum = 0;
    for (int k = 0; k < periods.length; k++) {
      sum += annual[k] * station.standardised(periods[k] - lag);
    }
    return sum / years;
  }

  private Optional<Solution> solve(int order) {
    RealMatrix among = MatrixUtils.createRealIdentityMatrix(order + 1);
    RealVector with = new ArrayRealVector(order + 1);
    for (int k = 0; k < order; k++) {
      with.setEntry(k, station.correlation(season, station, k + 1));
      for (int l = k + 1; l <= order; l++) {
        among.setEntry(
            k,
            l,
            l == order ? correlation(k + 1) : station.correlation(season - k - 1, station, l - k));
        among.setEntry(l, k, among.getEntry(k, l));
      }
    }
    with.setEntry(order, correlation(0));
    DecompositionSolver solver = new LUDecomposition(among, Autoregression.LEAST_NOISE).getSolver();
    if (!solver.isNonSingular()) {
      return Optional.empty();
    }
    RealVector found = solver.solve(with);
    return Optional.of(new Solution(found, 1 - found.dotProduct(with)))
        .filter(solution -> solution.unexplained() >= Autoregression.LEAST_NOISE);
  }

  /**
   * The highest order whose last lag has a significant partial correlation, with the annual mean
   * held fixed too. It is at least 1, or 0 where the record allows no such fit.
   */
  int select(int maxOrder) {
    if (deviation == 0 || station.deviation(season) == 0 || maxOrder < 1) {
      return 0;
    }
    for (int order = maxOrder; order > 1; order--) {
      double partialSquared = 1 - unexplained(order) / unexplained(order - 1);
      if (partialSquared > 1.96 * 1.96 / years) {
        return order;
      }
    }
    return solve(1).isPresent() ? 1 : 0;
  }

  private double unexplained(int order) {
    return solve(order).map(Solution::unexplained).orElse(Double.NaN);
  }

  /** A selected order's weights for the standardised flows of the whole year before. */
  double[] weights(int order) {
    RealVector found = solve(order).orElseThrow().weights();
    return IntStream.range(0, seasons)
        .mapToDouble(
            k ->
                (k < order ? found.getEntry(k) : 0)
                    + found.getEntry(order)
                        * station.deviation(season - k - 1)
                        / (seasons * deviation))
        .toArray();
  }
}
