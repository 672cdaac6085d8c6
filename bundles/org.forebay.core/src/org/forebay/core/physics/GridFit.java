package org.forebay.core.physics;

import java.util.function.DoubleBinaryOperator;

/** Moves a grid's inner lines to where they leave the least squared error. */
public final class GridFit {
  private static final double[] STEPS = {0.45, 0.45, 0.3, 0.3, 0.2, 0.2, 0.1, 0.1, 0.05, 0.05};

  private final GridAxes axes;
  private final DoubleBinaryOperator powerMw;
  private double error;

  /** A pattern search, line by line, since the error has kinks. */
  private GridFit(GridAxes start, DoubleBinaryOperator powerMw, boolean volumes, boolean flows) {
    this.axes = new GridAxes(start.volumesHm3().clone(), start.flowsM3s().clone());
    this.powerMw = powerMw;
    this.error = measure();
    for (double step : STEPS) {
      if (volumes) {
        sweep(axes.volumesHm3(), step);
      }
      if (flows) {
        sweep(axes.flowsM3s(), step);
      }
    }
  }

  /** Axes of the same size and range that are never worse. The flags say which may move. */
  public static GridAxes improve(
      GridAxes start, DoubleBinaryOperator powerMw, boolean volumes, boolean flows) {
    var fit = new GridFit(start, powerMw, volumes, flows);
    // Lines that follow the capacity can sit in a local optimum that even ones are not near.
    var other =
        new GridFit(
            new GridAxes(
                volumes ? even(start.volumesHm3()) : start.volumesHm3(),
                flows ? even(start.flowsM3s()) : start.flowsM3s()),
            powerMw,
            volumes,
            flows);
    return other.error < fit.error ? other.axes : fit.axes;
  }

  private static double[] even(double[] axis) {
    return PiecewiseLinear.evenly(axis[0], axis[axis.length - 1], axis.length);
  }

  private void sweep(double[] axis, double step) {
    for (int k = 1; k + 1 < axis.length; k++) {
      double from = axis[k];
      double best = from;
      for (double neighbour : new double[] {axis[k - 1], axis[k + 1]}) {
        axis[k] = from + step * (neighbour - from);
        double moved = measure();
        if (moved < error * (1 - 1e-6) - 1e-9) {
          error = moved;
          best = axis[k];
        }
      }
      axis[k] = best;
    }
  }

  private double measure() {
    return GridError.of(new ProductionGrid(axes, powerMw), powerMw).rootMeanSquareMw();
  }
}
