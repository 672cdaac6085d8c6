package org.forebay.sddp.internal;

import org.forebay.sddp.Tangent;

/** A weighted sum of tangents. */
final class TangentSum {
  private final double[] slopes;
  private double value;

  TangentSum(int stateSize) {
    slopes = new double[stateSize];
  }

  void add(double weight, Tangent tangent) {
    value += weight * tangent.value();
    for (int k = 0; k < tangent.slopes().length; k++) {
      slopes[k] += weight * tangent.slopes()[k];
    }
  }

  Tangent tangent() {
    return new Tangent(value, slopes);
  }
}
