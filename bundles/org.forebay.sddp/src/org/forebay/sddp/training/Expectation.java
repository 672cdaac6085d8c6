package org.forebay.sddp.training;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.forebay.core.method.Risk;
import org.forebay.sddp.Tangent;

/** Sums the tangents of a stage's openings up into one. */
final class Expectation {
  private Expectation() {}

  /** The risk-weighted mean of some outcomes' tangents. */
  static Tangent of(List<Tangent> tangents, double[] probabilities, Risk risk) {
    double[] values = new double[tangents.size()];
    int width = 0;
    for (int j = 0; j < values.length; j++) {
      values[j] = tangents.get(j).value();
      width = Math.max(width, tangents.get(j).slopes().length);
    }
    double[] weights = risk.weights(values, probabilities);
    double[] slopes = new double[width];
    double value = 0;
    double attainable = 0;
    for (int j = 0; j < weights.length; j++) {
      Tangent tangent = tangents.get(j);
      value += weights[j] * tangent.value();
      attainable += weights[j] * tangent.attainable();
      for (int k = 0; k < tangent.slopes().length; k++) {
        slopes[k] += weights[j] * tangent.slopes()[k];
      }
    }
    return new Tangent(value, slopes, attainable);
  }

  /** A tangent in the money of another stage. */
  static Tangent times(Tangent tangent, double factor) {
    return factor == 1
        ? tangent
        : new Tangent(
            factor * tangent.value(),
            MathArrays.scale(factor, tangent.slopes()),
            factor * tangent.attainable());
  }
}
