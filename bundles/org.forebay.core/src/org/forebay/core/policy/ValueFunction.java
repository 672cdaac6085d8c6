package org.forebay.core.policy;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;

/**
 * A part of a node's {@link CostToGo}, beside its ordinary cuts. The future cost in a subproblem is
 * at least what each part says. Kinds are contributed to {@code org.forebay.core.valueFunctions},
 * and a saved policy names its kinds.
 *
 * <p>Several threads read a value function at once, but never while it changes.
 */
public interface ValueFunction {
  /** The class that an extension names. */
  interface Kind {
    /** An empty value function for a node that has these cuts. */
    ValueFunction create(Cuts cuts);
  }

  /** What the future costs from a state, or minus infinity if this part does not say. */
  double at(double[] state);

  /** Adds the columns and rows that hold a subproblem's future cost above this part. */
  void attach(FutureCostDraft draft);

  /**
   * What it has gained since a cursor. The rows must not change when the function grows further.
   *
   * @param cursor gives the {@link Section#end} that the reader has reached in each section, or 0
   */
  List<Section> since(ToIntFunction<String> cursor);

  /**
   * Takes in what {@link #since} gave.
   *
   * @throws IllegalArgumentException if the rows do not fit
   */
  void add(Section section);

  /**
   * Its own lists of cuts, by the name of the section that each travels in. Training may drop the
   * cuts of these that no solution has lately {@linkplain Cuts#markUsed used}.
   */
  default Map<String, Cuts> pools() {
    return Map.of();
  }

  /** Cuts on the whole state that lie below it, for a reader that takes nothing but cuts. */
  default List<Cut> planes() {
    return List.of();
  }

  /** Learns from a backward pass, after the ordinary cuts have been added. */
  default void learn(BackwardStep step) {}

  /** Whether {@link #learn} needs a cut for each outcome, which workers otherwise sum up. */
  default boolean needsEachOutcome() {
    return false;
  }

  /**
   * A number that rises whenever {@link #attach} would add other columns or rows. Subproblems are
   * then built anew.
   */
  default int revision() {
    return 0;
  }

  /**
   * Writes the coordinates that it {@linkplain Cuts#addCoordinate derives} for the cuts into an LP.
   *
   * @param state gives each feature of the state as an expression
   */
  default List<DerivedCoordinates> write(
      ScaledLp lp, List<StateFeature> features, IntFunction<Terms> state) {
    return List.of();
  }
}
