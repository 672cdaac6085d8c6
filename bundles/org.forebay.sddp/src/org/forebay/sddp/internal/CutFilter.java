package org.forebay.sddp.internal;

import java.util.List;
import org.forebay.core.lp.SolveException;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.StateFeature;
import org.forebay.sddp.Tangent;

/**
 * Keeps cuts that would only harm the solver out of a policy: repeats, and slopes of pure rounding.
 */
final class CutFilter {
  private static final double NEGLIGIBLE = 1e-9;

  private final double[] lowest;
  private final double[] highest;
  private final double noise;

  CutFilter(List<StateFeature> features, double stageMoney) {
    lowest = features.stream().mapToDouble(StateFeature::lowest).toArray();
    highest = features.stream().mapToDouble(StateFeature::highest).toArray();
    noise = NEGLIGIBLE * stageMoney;
  }

  void offer(FutureCost future, double[] trial, Tangent tangent) {
    double value = tangent.value();
    double[] slopes = tangent.slopes().clone();
    for (int k = 0; k < slopes.length; k++) {
      if (Math.abs(slopes[k]) * (highest[k] - lowest[k]) < noise) {
        // The term's least value takes its place, so the cut stays valid.
        value += Math.min(slopes[k] * (lowest[k] - trial[k]), slopes[k] * (highest[k] - trial[k]));
        slopes[k] = 0;
      }
    }
    Cut cut = Cut.through(trial, value, slopes);
    if (!Double.isFinite(cut.intercept())) {
      throw new SolveException("The method made a cut that is not a finite number.");
    }
    double[] values = new double[future.size()];
    future.evaluate(trial, values);
    for (int other = values.length - 1; other >= 0; other--) {
      if (values[other] >= value - noise && isBelow(cut, future.cut(other))) {
        return;
      }
    }
    future.add(cut);
  }

  /** Whether a cut is nowhere above another. */
  private boolean isBelow(Cut cut, Cut other) {
    double excess = cut.intercept() - other.intercept();
    for (int k = 0; k < lowest.length; k++) {
      double difference = cut.slopes()[k] - other.slopes()[k];
      excess += difference * (difference > 0 ? highest[k] : lowest[k]);
    }
    return excess <= noise;
  }
}
