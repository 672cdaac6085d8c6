package org.forebay.core.physics;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** The breakpoints of a production grid. */
public record GridAxes(double[] volumesHm3, double[] flowsM3s) {
  public static final int DEFAULT_SIZE = 10;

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
    return following(
        production, minHm3, maxHm3, turbineMaxM3s, capacityMw, DEFAULT_SIZE, DEFAULT_SIZE);
  }

  /** Such axes of another size. About two thirds of the shorter one follow the kink. */
  public static GridAxes following(
      Production production,
      double minHm3,
      double maxHm3,
      double turbineMaxM3s,
      double capacityMw,
      int volumeCount,
      int flowCount) {
    var even =
        new GridAxes(
            maxHm3 > minHm3
                ? PiecewiseLinear.evenly(minHm3, maxHm3, volumeCount)
                : new double[] {minHm3},
            PiecewiseLinear.evenly(0, turbineMaxM3s, flowCount));
    UnivariateFunction excess = volume -> production.powerMw(volume, turbineMaxM3s) - capacityMw;
    int shorter = Math.min(volumeCount, flowCount);
    if (!(shorter > 2 && excess.value(minHm3) < 0 && excess.value(maxHm3) > 0)) {
      return even;
    }
    int onKink = shorter - shorter / 3;
    double[] upper = PiecewiseLinear.evenly(root(excess, minHm3, maxHm3), maxHm3, onKink);
    double[] limiting = new double[onKink];
    limiting[0] = turbineMaxM3s;
    for (int n = 1; n < onKink; n++) {
      double volume = upper[n];
      if (excess.value(volume) <= 0) {
        return even;
      }
      limiting[n] = root(flow -> production.powerMw(volume, flow) - capacityMw, 0, turbineMaxM3s);
    }
    // A productivity that is flat over some volumes gives the same flow more than once.
    return new GridAxes(
        distinct(PiecewiseLinear.evenly(minHm3, upper[0], volumeCount - onKink + 1), upper),
        distinct(
            PiecewiseLinear.evenly(0, limiting[onKink - 1], flowCount - onKink + 1), limiting));
  }

  private static double root(UnivariateFunction function, double from, double to) {
    return new BrentSolver(1e-15, 1e-13 * to, 0).solve(1000, function, from, to);
  }

  private static double[] distinct(double[] lower, double[] upper) {
    double[] sorted =
        DoubleStream.concat(DoubleStream.of(lower), DoubleStream.of(upper)).sorted().toArray();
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
