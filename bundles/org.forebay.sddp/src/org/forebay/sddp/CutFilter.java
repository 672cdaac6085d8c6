package org.forebay.sddp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.forebay.core.lp.SolveException;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;

/**
 * Keeps cuts that would only harm the solver out of a policy: repeats, and slopes of pure rounding.
 */
final class CutFilter {
  private static final double NEGLIGIBLE = 1e-9;

  private final double[] lowestState;
  private final double[] highestState;
  private final double noise;

  CutFilter(Snapshot snapshot, Policy policy, double stageMoney) {
    List<StateVariable> state = policy.layout().variables(snapshot);
    lowestState = state.stream().mapToDouble(StateVariable::lowest).toArray();
    highestState = state.stream().mapToDouble(StateVariable::highest).toArray();
    noise = NEGLIGIBLE * stageMoney;
  }

  /** A tangent as a cut without slopes of pure rounding. */
  Cut clean(FutureCost future, double[] state, Tangent tangent) {
    if (tangent.slopes().length < state.length) {
      throw new SolveException("The method made a cut with fewer slopes than the state has parts.");
    }
    double[] trial = future.extend(state);
    double[] lowest = future.extend(lowestState);
    double[] highest = future.extend(highestState);
    double value = tangent.value();
    double[] slopes = Arrays.copyOf(tangent.slopes(), trial.length);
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
    return cut;
  }

  /** Returns by how much the cut lies above the others at its state. */
  double offer(FutureCost future, double[] state, Tangent tangent) {
    Cut cut = clean(future, state, tangent);
    double[] trial = future.extend(state);
    double[] lowest = future.extend(lowestState);
    double[] highest = future.extend(highestState);
    double value = cut.at(trial);
    double[] values = new double[future.size()];
    future.evaluate(trial, values);
    for (int other = values.length - 1; other >= 0; other--) {
      if (values[other] >= value - noise && isBelow(cut, future.cut(other), lowest, highest)) {
        return 0;
      }
    }
    future.add(cut);
    return Math.max(0, value - DoubleStream.of(values).max().orElse(value));
  }

  /** Whether a cut is nowhere above another. */
  private boolean isBelow(Cut cut, Cut other, double[] lowest, double[] highest) {
    double excess = cut.intercept() - other.intercept();
    for (int k = 0; k < lowest.length; k++) {
      double difference = cut.slopes()[k] - other.slopes()[k];
      excess += difference * (difference > 0 ? highest[k] : lowest[k]);
    }
    return excess <= noise;
  }
}
