package org.forebay.core.policy;

import java.io.Serializable;
import org.forebay.core.physics.PiecewiseLinear;

/**
 * A future cost that is known on a grid of states. Within a cell it is the cheapest convex
 * combination of the corners.
 *
 * @param axes the rising volumes of each feature
 * @param values by node; the last axis changes fastest
 */
public record ValueTable(double[][] axes, double[] values) implements Serializable {
  /** The coordinates of a node. */
  public double[] point(int node) {
    double[] point = new double[axes.length];
    int rest = node;
    for (int k = axes.length - 1; k >= 0; k--) {
      point[k] = axes[k][rest % axes[k].length];
      rest /= axes[k].length;
    }
    return point;
  }

  /** The multilinear interpolation, which is exact on the grid's lines and close elsewhere. */
  public double estimate(double[] point) {
    return estimate(point, 0, 0);
  }

  private double estimate(double[] point, int axis, int node) {
    if (axis == axes.length) {
      return values[node];
    }
    double[] lines = axes[axis];
    int k = PiecewiseLinear.interval(lines, point[axis]);
    double share = Math.max(0, Math.min(1, (point[axis] - lines[k]) / (lines[k + 1] - lines[k])));
    int below = node * lines.length + k;
    return (1 - share) * estimate(point, axis + 1, below)
        + share * estimate(point, axis + 1, below + 1);
  }
}
