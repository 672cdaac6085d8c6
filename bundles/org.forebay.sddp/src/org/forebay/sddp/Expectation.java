package org.forebay.sddp;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.method.Risk;
import org.forebay.inflow.Openings;

/** Sums the tangents of a stage's openings up into one. */
final class Expectation {
  private Expectation() {}

  /** The risk-weighted mean of a tangent for each opening, in the given order. */
  static Tangent of(List<Tangent> tangents, Openings openings, int[] order, Risk risk) {
    double[] weights =
        risk.weights(
            tangents.stream().mapToDouble(Tangent::value).toArray(),
            IntStream.of(order).mapToDouble(openings::probability).toArray());
    double[] slopes =
        new double
            [tangents.stream().mapToInt(tangent -> tangent.slopes().length).max().orElseThrow()];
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
}
