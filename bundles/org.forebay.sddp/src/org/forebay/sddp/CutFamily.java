package org.forebay.sddp;

import java.util.List;
import org.forebay.core.policy.Bend;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.StageProblem;

/**
 * One way to make cuts. A method that has several uses each until it stops paying.
 *
 * @param <H> how the hydro plants are modelled
 * @deprecated Use {@link CutGenerator}.
 */
@Deprecated(since = "1.3")
public interface CutFamily<H extends Hydraulics> {
  /** How the summary names these cuts, in the plural. */
  String name();

  /** See {@link Formulation#tangent}. */
  Tangent tangent(StageProblem<H> problem);

  /** The tangent at a round's first trial state, where a family can afford a wider cut. */
  default Tangent firstTangent(StageProblem<H> problem) {
    return tangent(problem);
  }

  /** Whether forward paths follow the linear relaxation, which is all that these cuts see. */
  default boolean followsRelaxation() {
    return false;
  }

  /** The same for one path, counted from the start of training. */
  default boolean followsRelaxation(long path) {
    return followsRelaxation();
  }

  /**
   * How many of an iteration's paths go forward before their cuts are made. Small rounds let later
   * paths gain from them.
   */
  default int pathsARound(int paths) {
    return paths;
  }

  /**
   * Whether its cuts must be made at the very states that paths visit. Otherwise, with many
   * reservoirs, most are made at more typical ones nearby.
   */
  default boolean needsVisitedStates() {
    return false;
  }

  /** The most states that a round cuts at in one stage, for cuts too expensive to make at all. */
  default int mostTrials() {
    return Integer.MAX_VALUE;
  }

  /**
   * The bends that a stage's cuts should gain, now that this tangent, over all openings, was made
   * at a state.
   */
  default List<Bend> refine(FutureCost cuts, double[] trial, Tangent tangent) {
    return List.of();
  }
}
