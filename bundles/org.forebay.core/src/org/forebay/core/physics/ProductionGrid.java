package org.forebay.core.physics;

import java.util.function.DoubleBinaryOperator;

/**
 * The reference production function {@code G(v, u)}: a value at each node, and within a cell the
 * best convex combination of its four corners.
 */
public final class ProductionGrid {
  private final double[] volumes;
  private final double[] flows;
  private final double[][] power;

  public ProductionGrid(GridAxes axes, DoubleBinaryOperator powerMw) {
    volumes = axes.volumesHm3().clone();
    flows = axes.flowsM3s().clone();
    power = new double[volumes.length][flows.length];
    for (int n = 0; n < volumes.length; n++) {
      for (int m = 0; m < flows.length; m++) {
        power[n][m] = powerMw.applyAsDouble(volumes[n], flows[m]);
      }
    }
  }

  public GridAxes axes() {
    return new GridAxes(volumes.clone(), flows.clone());
  }

  public int volumeCount() {
    return volumes.length;
  }

  public int flowCount() {
    return flows.length;
  }

  public double volumeHm3(int n) {
    return volumes[n];
  }

  public double flowM3s(int m) {
    return flows[m];
  }

  public double nodeMw(int n, int m) {
    return power[n][m];
  }

  public int volumeInterval(double volumeHm3) {
    return PiecewiseLinear.interval(volumes, volumeHm3);
  }

  public int flowInterval(double flowM3s) {
    return PiecewiseLinear.interval(flows, flowM3s);
  }

  public double powerMw(double volumeHm3, double flowM3s) {
    int n = volumeInterval(volumeHm3);
    int m = flowInterval(flowM3s);
    int above = Math.min(n + 1, volumes.length - 1);
    double x = share(volumes, n, volumeHm3);
    double y = share(flows, m, flowM3s);
    double twist = power[n][m] + power[above][m + 1] - power[above][m] - power[n][m + 1];
    // The far corner's weight is free between these limits, and the twist says which end pays.
    double farWeight = twist > 0 ? Math.min(x, y) : Math.max(0, x + y - 1);
    return power[n][m]
        + x * (power[above][m] - power[n][m])
        + y * (power[n][m + 1] - power[n][m])
        + farWeight * twist;
  }

  /**
   * The least flow from {@code lowM3s} to {@code highM3s} that gives a power, or else the highest.
   */
  public double leastFlowM3s(double volumeHm3, double wantedMw, double lowM3s, double highM3s) {
    double x = share(volumes, volumeInterval(volumeHm3), volumeHm3);
    double left = lowM3s;
    double leftMw = powerMw(volumeHm3, left);
    if (leftMw >= wantedMw) {
      return left;
    }
    for (int m = flowInterval(lowM3s); m < flows.length - 1 && left < highM3s; m++) {
      // At one volume the function bends only on a cell's diagonals and edges.
      for (double y : new double[] {Math.min(x, 1 - x), Math.max(x, 1 - x), 1}) {
        double right = Math.min(highM3s, flows[m] + y * (flows[m + 1] - flows[m]));
        if (right <= left) {
          continue;
        }
        double rightMw = powerMw(volumeHm3, right);
        if (rightMw >= wantedMw * (1 - 1e-12)) {
          return left
              + (right - left)
                  * Math.min(
                      1, (wantedMw - leftMw) / Math.max(rightMw - leftMw, Double.MIN_NORMAL));
        }
        left = right;
        leftMw = rightMw;
      }
    }
    return highM3s;
  }

  private static double share(double[] axis, int interval, double value) {
    return axis.length == 1
        ? 0
        : Math.max(
            0, Math.min(1, (value - axis[interval]) / (axis[interval + 1] - axis[interval])));
  }
}
