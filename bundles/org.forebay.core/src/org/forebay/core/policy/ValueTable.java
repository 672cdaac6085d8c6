package org.forebay.core.policy;

import java.io.Serializable;

/**
 * A future cost that is known on a grid of states. Within a cell it is the cheapest convex
 * combination of the corners.
 *
 * @param axes the rising volumes of each feature
 * @param values by node; the last axis changes fastest
 * @deprecated It is a {@link ValueFunction} of the kind "table".
 */
@Deprecated(since = "1.3")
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
    var future = new FutureCost(axes.length);
    future.setTable(this);
    return future.at(point);
  }
}
