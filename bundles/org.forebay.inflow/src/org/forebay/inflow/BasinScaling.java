package org.forebay.inflow;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The openings of a {@link BasinModel}: recorded years, each over what was forecast for it. */
final class BasinScaling implements Scaling {
  private final FlowRecord record;
  private final int[] basinOf;

  /** A recorded year keeps each diversion with the flow that fed it, so none needs a tie. */
  private final Diversions diversions;

  private final List<BasinFit> fits;
  private final List<Gauge> gauges;
  private final Forecast[][] forecasts;

  /** By season and plant, its flow if that is the same in every year, and otherwise 0. */
  private final double[][] steady;

  /**
   * By season, its periods without a gap, from the least inflow energy for its forecast to the
   * most.
   */
  private final int[][] dryToWet;

  BasinScaling(FlowRecord record, int[] basinOf, List<BasinFit> fits, List<Gauge> gauges) {
    this.record = record;
    this.basinOf = basinOf;
    diversions = Diversions.none(record);
    this.fits = fits;
    this.gauges = gauges;
    forecasts = new Forecast[record.seasons()][fits.size()];
    steady = new double[record.seasons()][record.plants()];
    dryToWet = new int[record.seasons()][];
    for (int s = 0; s < record.seasons(); s++) {
      int season = s;
      Arrays.setAll(forecasts[s], basin -> fits.get(basin).forecast(season, 2 * basin));
      Arrays.setAll(
          steady[s],
          plant -> {
            DoubleSummaryStatistics flows = record.flows(plant, season).summaryStatistics();
            return flows.getMin() == flows.getMax() ? flows.getMin() : 0;
          });
      Map<Integer, Double> energies =
          record
              .periodsOf(s)
              .filter(period -> History.isWhole(record.flowsM3s(period)))
              .boxed()
              .collect(
                  Collectors.toMap(
                      period -> period, this::energyOverForecast, Double::sum, TreeMap::new));
      dryToWet[s] =
          energies.entrySet().stream()
              .sorted(Map.Entry.comparingByValue())
              .mapToInt(Map.Entry::getKey)
              .toArray();
    }
  }

  private double energyOverForecast(int period) {
    double[] flows = overForecast(period);
    return fits.stream().mapToDouble(fit -> fit.energyMw(flows)).sum();
  }

  private double[] overForecast(int period) {
    double[] expected = fits.stream().mapToDouble(fit -> fit.recordedForecast(period)).toArray();
    double[] flows = record.flowsM3s(period).clone();
    Arrays.setAll(
        flows, i -> (flows[i] - steady[period % record.seasons()][i]) / expected[basinOf[i]]);
    return flows;
  }

  /** The recorded period of each of a stage's openings: one from each band of inflow energy. */
  int[] periods(int stage, int count, long seed) {
    int[] all = dryToWet[stage % record.seasons()];
    if (count >= all.length) {
      return all;
    }
    // Evenly spaced ranks with one random offset give every year the same chance, and none twice.
    double offset = Draws.BAND.uniform(seed, stage);
    return IntStream.range(0, count)
        .map(band -> all[(int) ((band + offset) * all.length / count)])
        .toArray();
  }

  /** The sample is scaled so that each basin keeps its mean inflow energy. */
  @Override
  public double[][] draw(int stage, int count, long seed) {
    double[][] flows =
        IntStream.of(periods(stage, count, seed))
            .mapToObj(this::overForecast)
            .toArray(double[][]::new);
    double[] scales =
        fits.stream()
            .mapToDouble(
                fit -> {
                  double sampled =
                      Stream.of(flows).mapToDouble(fit::energyMw).average().orElseThrow();
                  double recorded =
                      fit.energyMw(record.meanM3s(stage))
                          - fit.energyMw(steady[stage % record.seasons()]);
                  return sampled > 0 && recorded > 0 ? recorded / sampled : 1;
                })
            .toArray();
    for (double[] opening : flows) {
      Arrays.setAll(opening, i -> opening[i] * scales[basinOf[i]]);
    }
    return flows;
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
    return basinOf;
  }

  @Override
  public Forecast[] forecasts(int season) {
    return forecasts[season];
  }

  @Override
  public double[] floorsM3s(int season) {
    return steady[season];
  }

  @Override
  public double[] leastPast() {
    return new double[gauges.size()];
  }
}
