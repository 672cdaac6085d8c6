package org.forebay.report.tally;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** The flows of one site, period after period from season 0. NaN marks a gap. */
final class SiteSeries {
  /** Droughts are counted up to a length of so many years. */
  private static final int LONGEST_YEARS = 3;

  private final double[] flows;
  private final int seasons;
  private final double[] means;
  private final double[] deviations;

  SiteSeries(double[] flows, int seasons) {
    this.flows = flows;
    this.seasons = seasons;
    List<double[]> bySeason =
        IntStream.range(0, seasons)
            .mapToObj(
                season ->
                    IntStream.iterate(season, t -> t < flows.length, t -> t + seasons)
                        .mapToDouble(t -> flows[t])
                        .filter(Double::isFinite)
                        .toArray())
            .toList();
    means =
        bySeason.stream().mapToDouble(own -> own.length == 0 ? 0 : StatUtils.mean(own)).toArray();
    deviations =
        bySeason.stream()
            .mapToDouble(own -> own.length == 0 ? 0 : Math.sqrt(StatUtils.populationVariance(own)))
            .toArray();
  }

  double[] means() {
    return means;
  }

  double[] deviations() {
    return deviations;
  }

  private double standardised(int t) {
    int season = t % seasons;
    return deviations[season] > 1e-9 * Math.abs(means[season])
        ? (flows[t] - means[season]) / deviations[season]
        : 0;
  }

  /**
   * By season, the correlation with another site's flow some periods before. It is 0 where a flow
   * is constant.
   */
  double[] correlations(SiteSeries other, int lag) {
    double[] sums = new double[seasons];
    int[] counts = new int[seasons];
    for (int t = lag; t < flows.length; t++) {
      double product = standardised(t) * other.standardised(t - lag);
      if (!Double.isNaN(product)) {
        sums[t % seasons] += product;
        counts[t % seasons]++;
      }
    }
    Arrays.setAll(
        sums, season -> Math.max(-1, Math.min(1, sums[season] / Math.max(1, counts[season]))));
    return sums;
  }

  /**
   * For each of some equal pieces of the series, and then by spell, the least flow as a share of
   * the usual.
   */
  List<double[]> driest(double[] usual, List<Integer> spells, int pieces) {
    int length = flows.length / pieces;
    return IntStream.range(0, pieces)
        .mapToObj(
            piece ->
                spells.stream()
                    .mapToDouble(
                        spell -> driest(usual, spell, piece * length, (piece + 1) * length))
                    .toArray())
        .toList();
  }

  private double driest(double[] usual, int spell, int first, int end) {
    double least = 1;
    double flow = 0;
    double expected = 0;
    int run = 0;
    for (int t = first; t < end; t++) {
      run = Double.isNaN(flows[t]) ? 0 : run + 1;
      flow = run == 0 ? 0 : flow + flows[t] - (run > spell ? flows[t - spell] : 0);
      expected =
          run == 0
              ? 0
              : expected + usual[t % seasons] - (run > spell ? usual[(t - spell) % seasons] : 0);
      least = run >= spell && expected > 1e-9 ? Math.min(least, flow / expected) : least;
    }
    return least;
  }

  /** By length from 1, the share of the runs below the usual flow that last at least so long. */
  double[] droughts(double[] usual) {
    double[] reached = new double[LONGEST_YEARS * seasons];
    int run = 0;
    for (int t = 0; t < flows.length; t++) {
      run = flows[t] < usual[t % seasons] ? run + 1 : 0;
      if (run > 0 && run <= reached.length) {
        reached[run - 1]++;
      }
    }
    return DoubleStream.of(reached).map(count -> count / Math.max(1, reached[0])).toArray();
  }
}
