package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.List;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.snapshot.StateVariable;

/**
 * The states of a stage besides the reservoirs'. Each enters through a column that is held at the
 * incoming value, so its reduced cost is a cut's slope. A method whose cuts come from a search sets
 * those columns free at a price, whatever they are states of.
 */
public final class CopyConstraints {

  private record Copy(StateVariable variable, StateColumns columns, Loader loader) {}

  /** The value to hold a column at, for the entry at a place in a state. */
  interface Loader {
    double value(double[] state, int place);
  }

  private final ScaledLp lp;
  private final List<Copy> copies = new ArrayList<>();
  private double[] held = new double[0];
  private int first;

  CopyConstraints(ScaledLp lp) {
    this.lp = lp;
  }

  void add(StateVariable variable, StateColumns columns, Loader loader) {
    copies.add(new Copy(variable, columns, loader));
  }

  public int size() {
    return copies.size();
  }

  /** What each copy is of, in the order of the state. */
  public List<StateVariable> variables() {
    return copies.stream().map(Copy::variable).toList();
  }

  /** Whether a column is one through which a state enters. */
  boolean isIncoming(int column) {
    return copies.stream().anyMatch(copy -> copy.columns().incoming() == column);
  }

  int[] incomingColumns() {
    return copies.stream().mapToInt(copy -> copy.columns().incoming()).toArray();
  }

  int[] outgoingColumns() {
    return copies.stream().mapToInt(copy -> copy.columns().outgoing()).toArray();
  }

  int outgoingColumn(StateVariable variable) {
    return copies.stream()
        .filter(copy -> copy.variable().isSameAs(variable))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "The policy reads %s of %s, which the stage does not hold."
                        .formatted(variable.variable(), variable.thing().name())))
        .columns()
        .outgoing();
  }

  /** Holds the copies at the entries of a state from a place on. */
  void load(double[] state, int place) {
    first = place;
    held = new double[copies.size()];
    for (int k = 0; k < held.length; k++) {
      held[k] = copies.get(k).loader().value(state, first + k);
      lp.setColumnBounds(copies.get(k).columns().incoming(), held[k], held[k]);
    }
  }

  /** The slopes of the last LP's value in these states. */
  public double[] slopes() {
    double[] slopes = new double[copies.size()];
    for (int k = 0; k < slopes.length; k++) {
      slopes[k] = lp.reducedCost(copies.get(k).columns().incoming());
    }
    return slopes;
  }

  /**
   * Sets the copies free within their ranges, until {@link #hold}. Both arrays are laid out like
   * the whole state.
   *
   * @return what to add to the optimum to get the value at the trial state of the cut with these
   *     slopes
   */
  public double release(double[] trial, double[] slopes) {
    double offset = 0;
    for (int k = 0; k < copies.size(); k++) {
      Copy copy = copies.get(k);
      lp.setColumnBounds(
          copy.columns().incoming(), copy.variable().lowest(), copy.variable().highest());
      lp.setCost(copy.columns().incoming(), -slopes[first + k]);
      offset += slopes[first + k] * trial[first + k];
    }
    return offset;
  }

  /** Writes the copies' values in the last solution to their places in a state. */
  public void read(double[] state) {
    for (int k = 0; k < copies.size(); k++) {
      state[first + k] = lp.value(copies.get(k).columns().incoming());
    }
  }

  /** Holds the copies at the loaded state again. */
  public void hold() {
    for (int k = 0; k < held.length; k++) {
      lp.setColumnBounds(copies.get(k).columns().incoming(), held[k], held[k]);
      lp.setCost(copies.get(k).columns().incoming(), 0);
    }
  }
}
