package org.forebay.sddp.training;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.forebay.core.lp.SolveException;
import org.forebay.core.policy.Cut;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.sddp.Tangent;

/**
 * Keeps cuts that would only harm the solver out of a policy: repeats, and slopes of pure rounding.
 */
final class CutFilter {
  private static final double NEGLIGIBLE = 1e-9;

  /** A cut is compared with as many of its batch's latest as have about so many slopes together. */
  private static final int COMPARED_SLOPES = 4096;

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
  Cut clean(Cuts future, double[] state, Tangent tangent) {
    return batch(future).clean(future.extend(state), tangent);
  }

  Batch batch(Cuts future) {
    return new Batch(future);
  }

  /** The cuts that one step offers to a stage, which gains no breakpoint meanwhile. */
  final class Batch {
    private final Cuts future;
    private final double[] lowest;
    private final double[] highest;
    private final Deque<Cut> added = new ArrayDeque<>();

    private Batch(Cuts future) {
      this.future = future;
      lowest = future.extend(lowestState);
      highest = future.extend(highestState);
    }

    private Cut clean(double[] trial, Tangent tangent) {
      if (tangent.slopes().length < lowestState.length) {
        throw new SolveException(
            "The method made a cut with fewer slopes than the state has parts.");
      }
      double value = tangent.value();
      double[] slopes = Arrays.copyOf(tangent.slopes(), trial.length);
      for (int k = 0; k < slopes.length; k++) {
        if (slopes[k] != 0 && Math.abs(slopes[k]) * (highest[k] - lowest[k]) < noise) {
          // The term's least value takes its place, so the cut stays valid.
          value +=
              Math.min(slopes[k] * (lowest[k] - trial[k]), slopes[k] * (highest[k] - trial[k]));
          slopes[k] = 0;
        }
      }
      Cut cut = Cut.through(trial, value, slopes);
      if (!Double.isFinite(cut.intercept())) {
        throw new SolveException("The method made a cut that is not a finite number.");
      }
      return cut;
    }

    /**
     * Returns by how much the cut lies above the others at its state.
     *
     * @param known what the cuts before this batch say there. A worker finds that, since it takes a
     *     pass over them all
     */
    double offer(double[] state, Tangent tangent, double known) {
      double[] trial = future.extend(state);
      Cut cut = clean(trial, tangent);
      double value = cut.at(trial);
      if (known >= value - noise && isBelowAny(cut, trial)) {
        return 0;
      }
      double best = known;
      for (Cut other : added) {
        double own = other.at(trial);
        if (own >= value - noise && isBelow(cut, other)) {
          return 0;
        }
        best = Math.max(best, own);
      }
      future.add(cut);
      added.addLast(cut);
      if (added.size() > 1 + COMPARED_SLOPES / Math.max(1, trial.length)) {
        added.removeFirst();
      }
      return best == Double.NEGATIVE_INFINITY ? 0 : Math.max(0, value - best);
    }

    private boolean isBelowAny(Cut cut, double[] trial) {
      double[] values = new double[future.size()];
      future.evaluate(trial, values);
      double least = cut.at(trial) - noise;
      for (int other = values.length - 1; other >= 0; other--) {
        if (values[other] >= least && isBelow(cut, future.cut(other))) {
          return true;
        }
      }
      return false;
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
}
