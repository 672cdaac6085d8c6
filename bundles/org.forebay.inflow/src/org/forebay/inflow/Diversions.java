package org.forebay.inflow;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Ties each diversion to the flow that feeds it. Where water is led out of a river, the increment
 * below is negative, and larger when more comes from above. Modelled by itself, it would take water
 * that is not there. So a plant's <i>station</i> is its increment plus a share of the natural flow
 * from above. That share is 0 for an ordinary plant.
 */
final class Diversions {
  /** An increment that is negative more often than this is a diversion, not an error of gauging. */
  private static final double OFTEN = 0.5;

  private final FlowRecord record;
  private final double[] shares;
  private final boolean tied;

  Diversions(FlowRecord record, double[] shares) {
    this.record = record;
    this.shares = shares;
    tied = DoubleStream.of(shares).anyMatch(share -> share != 0);
  }

  static Diversions none(FlowRecord record) {
    return new Diversions(record, new double[record.plants()]);
  }

  /** Each diversion gets the least share that keeps its recorded station from being negative. */
  static Diversions of(FlowRecord record) {
    double[] shares = new double[record.plants()];
    for (int period = 0; period < record.periods(); period++) {
      double[] flows = record.flowsM3s(period);
      double[] above = record.fromAbove(flows);
      for (int i = 0; i < shares.length; i++) {
        if (flows[i] < 0 && above[i] > 0) {
          shares[i] = Math.max(shares[i], Math.min(1, -flows[i] / above[i]));
        }
      }
    }
    Arrays.setAll(
        shares,
        i ->
            record.flows(i).filter(flow -> flow < 0).count() > OFTEN * record.flows(i).count()
                ? shares[i]
                : 0);
    return new Diversions(record, shares);
  }

  double share(int plant) {
    return shares[plant];
  }

  double[] stations(double[] increments) {
    if (!tied) {
      return increments;
    }
    double[] flows = record.fromAbove(increments);
    for (int i = 0; i < flows.length; i++) {
      double sum = shares[i] == 0 ? increments[i] : increments[i] + shares[i] * flows[i];
      // The period that sets a share has a station of zero, which rounding must not turn negative.
      flows[i] = Math.abs(sum) < 1e-12 * Math.abs(increments[i]) ? 0 : sum;
    }
    return flows;
  }

  double[] increments(double[] stations) {
    if (!tied) {
      return stations;
    }
    double[] flows = new double[stations.length];
    double[] above = new double[stations.length];
    for (int i : record.upstreamFirst()) {
      flows[i] = shares[i] == 0 ? stations[i] : stations[i] - shares[i] * above[i];
      if (record.downstream()[i] >= 0) {
        above[record.downstream()[i]] += above[i] + flows[i];
      }
    }
    return flows;
  }

  /** Ranges that hold the increments of any stations within some ranges. */
  Range[] increments(Range[] stations) {
    Range[] ranges = new Range[stations.length];
    double[] low = new double[stations.length];
    double[] high = new double[stations.length];
    for (int i : record.upstreamFirst()) {
      ranges[i] =
          new Range(
              stations[i].low() - shares[i] * high[i], stations[i].high() - shares[i] * low[i]);
      int next = record.downstream()[i];
      if (next >= 0) {
        low[next] += stations[i].low() + (1 - shares[i]) * low[i];
        high[next] += stations[i].high() + (1 - shares[i]) * high[i];
      }
    }
    return ranges;
  }

  /** A cost's slopes in the stations, from those in the increments. */
  double[] stationSlopes(double[] byIncrement) {
    if (!tied) {
      return byIncrement;
    }
    double[] slopes = new double[byIncrement.length];
    double[] byFlowFromAbove = new double[slopes.length];
    for (int k = slopes.length - 1; k >= 0; k--) {
      int i = record.upstreamFirst()[k];
      double below = record.downstream()[i] < 0 ? 0 : byFlowFromAbove[record.downstream()[i]];
      slopes[i] = byIncrement[i] + below;
      byFlowFromAbove[i] = below - shares[i] * slopes[i];
    }
    return slopes;
  }
}
