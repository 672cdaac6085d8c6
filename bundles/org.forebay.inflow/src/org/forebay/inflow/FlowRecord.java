package org.forebay.inflow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The recorded incremental inflows of some cascades, by season, and those just before a study. */
public final class FlowRecord {
  private final double[][] flowsM3s;
  private final int seasons;
  private final int[] downstream;
  private final int[] upstreamFirst;
  private final double[][] means;
  private final double[][] recent;

  /**
   * Takes over the arrays. NaN marks a gap.
   *
   * @param flowsM3s by period and then by plant. The first period is in the season of the study's
   *     first stage
   * @param downstream by plant, the index of the next or -1
   * @param recentM3s the periods before the study, latest first
   */
  public FlowRecord(double[][] flowsM3s, int seasons, int[] downstream, double[][] recentM3s) {
    this.flowsM3s = flowsM3s;
    this.seasons = seasons;
    this.downstream = downstream;
    upstreamFirst =
        IntStream.range(0, downstream.length)
            .boxed()
            .sorted(Comparator.comparingLong(plant -> -downward(plant).count()))
            .mapToInt(Integer::intValue)
            .toArray();
    means = new double[seasons][downstream.length];
    for (int s = 0; s < seasons; s++) {
      int season = s;
      Arrays.setAll(means[s], plant -> flows(plant, season).average().orElse(0));
    }
    recent = new double[recentM3s.length][downstream.length];
    for (int k = 0; k < recent.length; k++) {
      double[] given = recentM3s[k];
      double[] usual = meanM3s(-1 - k);
      Arrays.setAll(recent[k], plant -> Double.isNaN(given[plant]) ? usual[plant] : given[plant]);
    }
  }

  public int plants() {
    return downstream.length;
  }

  /** The periods of a year. */
  public int seasons() {
    return seasons;
  }

  /** The length of the record, with its gaps. */
  public int periods() {
    return flowsM3s.length;
  }

  /** A period's flows, with NaN in each gap. The array is shared: do not change it. */
  public double[] flowsM3s(int period) {
    return flowsM3s[period];
  }

  /** The mean flows in the season of a stage. The array is shared: do not change it. */
  public double[] meanM3s(int stage) {
    return means[Math.floorMod(stage, seasons)];
  }

  /** The flows some periods before the study, or their means where none are known. */
  double[] recentM3s(int lag) {
    return lag <= recent.length ? recent[lag - 1] : meanM3s(-lag);
  }

  /** How many periods before the study may be known. */
  int recentPeriods() {
    return recent.length;
  }

  /** A plant's flows without the gaps. */
  DoubleStream flows(int plant) {
    return Stream.of(flowsM3s).mapToDouble(period -> period[plant]).filter(Double::isFinite);
  }

  /** The same in one season. */
  DoubleStream flows(int plant, int season) {
    return periodsOf(season)
        .mapToDouble(period -> flowsM3s[period][plant])
        .filter(Double::isFinite);
  }

  IntStream periodsOf(int season) {
    return IntStream.iterate(
        Math.floorMod(season, seasons),
        period -> period < flowsM3s.length,
        period -> period + seasons);
  }

  /** By plant, the index of the next or -1. The array is shared: do not change it. */
  int[] downstream() {
    return downstream;
  }

  /** All plants, each after those above it. The array is shared: do not change it. */
  int[] upstreamFirst() {
    return upstreamFirst;
  }

  /** A plant and all below it. */
  IntStream downward(int plant) {
    return IntStream.iterate(plant, i -> i >= 0, i -> downstream[i]);
  }

  /** By plant, the sum of the incremental flows of all plants above it. */
  double[] fromAbove(double[] incremental) {
    double[] above = new double[incremental.length];
    for (int plant : upstreamFirst) {
      if (downstream[plant] >= 0) {
        above[downstream[plant]] += above[plant] + incremental[plant];
      }
    }
    return above;
  }
}
