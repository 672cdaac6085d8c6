package org.forebay.inflow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;

/**
 * A {@link ParModel} as training needs it. A negative coefficient or constant would let some past
 * lead to a negative flow, so each season takes the nearest forecast that has none. Its noise is a
 * lognormal factor that keeps the flow's mean and deviation.
 */
final class ParScaling implements Scaling {
  private static final double MOST_SKEW = 5;

  private final ParModel model;
  private final FlowRecord record;
  private final Diversions diversions;
  private final double[] worth;
  private final List<Gauge> gauges = new ArrayList<>();

  /** By season and plant. */
  private final Forecast[][] forecasts;

  /** By season and plant, the deviation of the noise's factor. */
  private final double[][] widths;

  /** The array gives the MW that one m³/s of each plant's increment can make. */
  ParScaling(ParModel model, FlowRecord record, Diversions diversions, double[] worth) {
    this.model = model;
    this.record = record;
    this.diversions = diversions;
    this.worth = diversions.stationSlopes(worth);
    forecasts = new Forecast[record.seasons()][record.plants()];
    widths = new double[record.seasons()][record.plants()];
    for (int plant = 0; plant < record.plants(); plant++) {
      for (int season = 0; season < record.seasons(); season++) {
        fit(plant, season, gauges.size());
      }
      gauges.addAll(
          Collections.nCopies(
              model.stations().get(plant).depth(),
              new Gauge.Station(plant, diversions.share(plant))));
    }
  }

  /** A station's mean flow above its floor. */
  private double room(int plant, int season) {
    return Math.max(0, model.stations().get(plant).mean(season) - model.floors(season)[plant]);
  }

  /** The fit is in relative flows: each is its height above the floor, over the room. */
  private void fit(int plant, int season, int firstEntry) {
    Autoregression station = model.stations().get(plant);
    double room = room(plant, season);
    int order = room > 0 ? station.order(season) : 0;
    double[] rooms =
        IntStream.rangeClosed(1, order).mapToDouble(lag -> room(plant, season - lag)).toArray();
    double[] official =
        IntStream.range(0, order)
            .mapToDouble(k -> station.coefficient(season, k + 1) * rooms[k] / room)
            .toArray();
    double[] spreads =
        IntStream.range(0, order)
            .mapToDouble(k -> rooms[k] > 0 ? station.deviation(season - k - 1) / rooms[k] : 0)
            .toArray();
    double[][] covariances = new double[order][order];
    for (int k = 0; k < order; k++) {
      for (int l = k; l < order; l++) {
        covariances[k][l] =
            spreads[k]
                * spreads[l]
                * (k == l ? 1 : station.correlation(season - k - 1, station, l - k));
        covariances[l][k] = covariances[k][l];
      }
    }
    double[] shares =
        DoubleStream.of(official).allMatch(share -> share >= 0)
                && DoubleStream.of(official).sum() <= Forecast.MOST_MEMORY
            ? official
            : Forecast.leastSquares(covariances, times(covariances, official));
    double constant = 1 - DoubleStream.of(shares).sum();
    double[] weights = new double[order];
    for (int k = 0; k < order; k++) {
      weights[k] = rooms[k] > 0 ? shares[k] / rooms[k] : 0;
      constant += rooms[k] > 0 ? -weights[k] * model.floors(season - k - 1)[plant] : shares[k];
    }
    forecasts[season][plant] = new Forecast(constant, firstEntry, weights);
    // What this forecast explains less than the official one goes into the noise.
    double explained = variance(covariances, shares);
    double lost = Math.max(0, variance(covariances, official) - explained);
    double noise = room > 0 ? station.noiseDeviation(season) / room : 0;
    widths[season][plant] =
        Math.min(ParModel.WIDEST, Math.sqrt((noise * noise + lost) / (1 + explained)));
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Stream.of(matrix).mapToDouble(row -> dot(row, vector)).toArray();
  }

  private static double dot(double[] first, double[] second) {
    return IntStream.range(0, first.length).mapToDouble(k -> first[k] * second[k]).sum();
  }

  private static double variance(double[][] covariances, double[] weights) {
    return Math.max(0, dot(weights, times(covariances, weights)));
  }

  @Override
  public FlowRecord record() {
    return record;
  }

  @Override
  public Diversions diversions() {
    return diversions;
  }

  @Override
  public List<Gauge> gauges() {
    return gauges;
  }

  @Override
  public int[] groups() {
    return IntStream.range(0, record.plants()).toArray();
  }

  @Override
  public Forecast[] forecasts(int season) {
    return forecasts[season];
  }

  @Override
  public double[] floorsM3s(int season) {
    return model.floors(season);
  }

  @Override
  public double[] leastPast() {
    return IntStream.range(0, record.plants())
        .boxed()
        .flatMapToDouble(
            plant ->
                IntStream.rangeClosed(1, model.stations().get(plant).depth())
                    .mapToDouble(lag -> model.floors(-lag)[plant]))
        .toArray();
  }

  /**
   * Each opening comes from the middle of its own band of total inflow energy. Each station's then
   * get the model's mean and, as far as their number allows, its deviation.
   */
  @Override
  public double[][] draw(int stage, int count, long seed) {
    RealMatrix mixer = model.mixer(stage);
    double[] width = widths[stage % record.seasons()];
    RealVector wetness =
        mixer.preMultiply(
            new ArrayRealVector(
                IntStream.range(0, width.length)
                    .mapToDouble(i -> worth[i] * room(i, stage) * width[i])
                    .toArray()));
    double[][] flows = new double[count][];
    for (int opening = 0; opening < count; opening++) {
      RealVector normals =
          new ArrayRealVector(Draws.RESIDUALS.normals(width.length, seed, stage, opening));
      if (wetness.getNorm() > 0) {
        RealVector direction = wetness.unitVector();
        double band = Math.sqrt(2) * Erf.erfInv((2.0 * opening + 1) / count - 1);
        normals = normals.combine(1, band - normals.dotProduct(direction), direction);
      }
      flows[opening] = mixer.operate(normals.toArray());
    }
    for (int i = 0; i < width.length; i++) {
      int plant = i;
      double[] normals = Stream.of(flows).mapToDouble(row -> row[plant]).toArray();
      double[] factors =
          width[i] > 0 && StatUtils.variance(normals) > 0
              ? factors(StatUtils.normalize(normals), width[i])
              : DoubleStream.generate(() -> 1).limit(count).toArray();
      for (int opening = 0; opening < count; opening++) {
        flows[opening][i] = room(i, stage) * factors[opening];
      }
    }
    return flows;
  }

  /** Lognormal factors with a mean of 1, and the skew that gives this very sample its width. */
  private static double[] factors(double[] normals, double width) {
    DoubleFunction<double[]> factors =
        skew -> {
          double[] raised = DoubleStream.of(normals).map(z -> FastMath.exp(skew * z)).toArray();
          double mean = StatUtils.mean(raised);
          return DoubleStream.of(raised).map(each -> each / mean).toArray();
        };
    UnivariateFunction excess =
        skew -> Math.sqrt(StatUtils.populationVariance(factors.apply(skew))) - width;
    return factors.apply(
        excess.value(MOST_SKEW) <= 0
            ? MOST_SKEW
            : new BrentSolver(1e-12).solve(200, excess, 0, MOST_SKEW));
  }
}
