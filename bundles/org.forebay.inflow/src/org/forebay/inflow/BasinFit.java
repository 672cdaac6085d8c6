package org.forebay.inflow;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * One basin's forecast {@code p = c + φ f + ψ m}. Here {@code f} is the last period's inflow energy
 * over its season's mean, and {@code m} is a moving mean of {@code f}.
 */
final class BasinFit {
  /** The weight of the latest month in the moving mean. */
  private static final double MONTHLY_WEIGHT = 1.0 / 8;

  /** A season with fewer recorded years is fitted together with its neighbours. */
  private static final int FEWEST_SAMPLES = 40;

  /** The weights of the fit come from the forecast itself, so it is repeated. */
  private static final int ROUNDS = 4;

  private final FlowRecord record;
  private final double[] weights;
  private final double[] meansMw;
  private final double weightOfLatest;

  /** By period, {@code f}, or NaN in a gap. */
  private final double[] energies;

  /** By period, the {@code f} and the {@code m} before it. */
  private final double[][] pasts;

  /** By season, {@code φ} and {@code ψ}. */
  private final double[][] coefficients;

  /** The array gives the MW that one m³/s counts for at each plant, and 0 outside the basin. */
  BasinFit(FlowRecord record, double[] worth) {
    this.record = record;
    weights = worth.clone();
    if (IntStream.range(0, record.periods())
        .anyMatch(period -> energyMw(record.flowsM3s(period)) < 0)) {
      // A forecast must stay positive, so it cannot follow flows that may not.
      Arrays.setAll(weights, i -> record.flows(i).anyMatch(flow -> flow < 0) ? 0 : weights[i]);
    }
    meansMw =
        IntStream.range(0, record.seasons())
            .mapToDouble(season -> Math.max(0, energyMw(record.meanM3s(season))))
            .toArray();
    weightOfLatest = 1 - FastMath.pow(1 - MONTHLY_WEIGHT, 12.0 / record.seasons());
    energies = new double[record.periods()];
    pasts = new double[record.periods()][];
    double[] past = {1, 1};
    for (int period = 0; period < energies.length; period++) {
      double mean = meansMw[period % meansMw.length];
      energies[period] = mean == 0 ? 1 : energyMw(record.flowsM3s(period)) / mean;
      pasts[period] = past;
      double latest = Double.isNaN(energies[period]) ? past[1] : energies[period];
      past = new double[] {latest, weightOfLatest * latest + (1 - weightOfLatest) * past[1]};
    }
    coefficients =
        IntStream.range(0, record.seasons()).mapToObj(this::fit).toArray(double[][]::new);
  }

  double energyMw(double[] flowsM3s) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] == 0 ? 0 : weights[i] * flowsM3s[i];
    }
    return sum;
  }

  private int[] samples(int season, int neighbours) {
    return IntStream.rangeClosed(season - neighbours, season + neighbours)
        .flatMap(record::periodsOf)
        .filter(
            period ->
                period > 0
                    && meansMw[period % meansMw.length] > 0
                    && !Double.isNaN(energies[period] + energies[period - 1]))
        .toArray();
  }

  /** The noise is in proportion to the forecast, so each error is weighted by {@code 1 / p}. */
  private double[] fit(int season) {
    int neighbours = 0;
    while (samples(season, neighbours).length < FEWEST_SAMPLES
        && 2 * neighbours + 3 <= record.seasons()) {
      neighbours++;
    }
    int[] periods = meansMw[season] > 0 ? samples(season, neighbours) : new int[0];
    double[] found = new double[2];
    for (int round = 0; round < ROUNDS; round++) {
      double[][] products = new double[2][2];
      double[] withTarget = new double[2];
      for (int period : periods) {
        double forecast = forecast(found, 0).at(pasts[period]);
        for (int k = 0; k < 2; k++) {
          double weighted = (pasts[period][k] - 1) / (forecast * forecast);
          withTarget[k] += weighted * (energies[period] - 1);
          products[k][0] += weighted * (pasts[period][0] - 1);
          products[k][1] += weighted * (pasts[period][1] - 1);
        }
      }
      found = Forecast.leastSquares(products, withTarget);
    }
    return found;
  }

  /** The constant makes the forecast 1 after a mean past. */
  private static Forecast forecast(double[] coefficients, int firstEntry) {
    return new Forecast(1 - coefficients[0] - coefficients[1], firstEntry, coefficients);
  }

  /** A season's forecast, for a past that has {@code f} and {@code m} from some entry on. */
  Forecast forecast(int season, int firstEntry) {
    return forecast(coefficients[season], firstEntry);
  }

  /** What was forecast for a recorded period. */
  double recordedForecast(int period) {
    return forecast(period % record.seasons(), 0).at(pasts[period]);
  }

  /** The gauges of {@code f} and {@code m}. */
  List<Gauge> gauges(String name, int plant) {
    List<Double> byPlant = DoubleStream.of(weights).boxed().toList();
    List<Double> means = DoubleStream.of(meansMw).boxed().toList();
    return List.of(
        new Gauge.Basin(name, plant, byPlant, means, 1),
        new Gauge.Basin(name, plant, byPlant, means, weightOfLatest));
  }
}
