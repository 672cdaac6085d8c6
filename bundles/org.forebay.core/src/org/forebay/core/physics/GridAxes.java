package org.forebay.core.physics;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The breakpoints of a production grid. */
public record GridAxes(double[] volumesHm3, double[] flowsM3s) {
  private static final int SIZE = 10;
  private static final int EFFICIENT = 3;

  /**
   * The default 10 by 10 axes. Their upper parts meet on the curve where the plant reaches its
   * capacity, so that the grid has nodes along that kink.
   */
  public static GridAxes following(
      Production production,
      double minHm3,
      double maxHm3,
      double turbineMaxM3s,
      double capacityMw) {
    var even =
        new GridAxes(
            maxHm3 > minHm3 ? PiecewiseLinear.evenly(minHm3, maxHm3, SIZE) : new double[] {minHm3},
            PiecewiseLinear.evenly(0, turbineMaxM3s, SIZE));
    UnivariateFunction excess = volume -> production.powerMw(volume, turbineMaxM3s) - capacityMw;
    if (!(excess.value(minHm3) < 0 && excess.value(maxHm3) > 0)) {
      return even;
    }
    double efficient = root(excess, minHm3, maxHm3);
    double[] volumes = new double[SIZE];
    System.arraycopy(
        PiecewiseLinear.evenly(minHm3, efficient, EFFICIENT + 1), 0, volumes, 0, EFFICIENT);
    System.arraycopy(
        PiecewiseLinear.evenly(efficient, maxHm3, SIZE - EFFICIENT),
        0,
        volumes,
        EFFICIENT,
        SIZE - EFFICIENT);
    double[] flows = new double[SIZE];
    flows[SIZE - 1] = turbineMaxM3s;
    for (int n = EFFICIENT + 1; n < SIZE; n++) {
      double volume = volumes[n];
      if (excess.value(volume) <= 0) {
        return even;
      }
      flows[SIZE - 1 + EFFICIENT - n] =
          root(flow -> production.powerMw(volume, flow) - capacityMw, 0, turbineMaxM3s);
    }
    System.arraycopy(
        PiecewiseLinear.evenly(0, flows[EFFICIENT], EFFICIENT + 1), 0, flows, 0, EFFICIENT);
    // A factor that is flat over some volumes gives the same flow more than once.
    return new GridAxes(distinct(volumes), distinct(flows));
  }

  private static double root(UnivariateFunction function, double from, double to) {
    return new BrentSolver(1e-15, 1e-13 * to, 0).solve(1000, function, from, to);
  }

  private static double[] distinct(double[] points) {
    double[] sorted = DoubleStream.of(points).sorted().toArray();
    double last = sorted[sorted.length - 1];
    double least = 1e-7 * (last - sorted[0]);
    return DoubleStream.concat(
            IntStream.range(0, sorted.length)
                .filter(
                    k -> (k == 0 || sorted[k] - sorted[k - 1] > least) && last - sorted[k] > least)
                .mapToDouble(k -> sorted[k]),
            DoubleStream.of(last))
        .toArray();
  }
}
