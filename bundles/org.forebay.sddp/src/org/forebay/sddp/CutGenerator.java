package org.forebay.sddp;

import org.forebay.core.policy.CostToGo;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.Subproblem;

/**
 * Makes a cut from a subproblem that is loaded with a trial state and one opening. A method that
 * has several generators uses each until it stops paying. Several threads call a generator at once.
 *
 * @param <H> how the hydro plants are modelled
 */
public interface CutGenerator<H extends Hydraulics> {
  /** Benders cuts: the value and the duals of the linear relaxation. */
  static <H extends Hydraulics> CutGenerator<H> benders() {
    return problem ->
        problem.solve(
            SolveRequest.RELAXATION,
            solution -> new Tangent(solution.result().cost(), solution.stateSlopes()));
  }

  /** A plane below the subproblem's value as a function of the incoming state. */
  Tangent tangent(Subproblem<H> problem);

  /** How the summary names these cuts, in the plural. */
  default String name() {
    return "cuts";
  }

  /**
   * The tangent at the first trial state of a round, where a generator can afford a more expensive
   * cut.
   */
  default Tangent firstTangent(Subproblem<H> problem) {
    return tangent(problem);
  }

  /**
   * Whether a forward path, counted from the start of training, follows the linear relaxation
   * rather than true decisions.
   */
  default boolean followsRelaxation(long path) {
    return false;
  }

  /**
   * How many of an iteration's paths go forward before their cuts are made. Small rounds let later
   * paths gain from those cuts.
   */
  default int pathsPerRound(int paths) {
    return paths;
  }

  /**
   * Whether its cuts must be made at the very states that paths visit, whatever the {@link
   * TrialStates}.
   */
  default boolean needsVisitedStates() {
    return false;
  }

  /** The most trial states for one node in one round. */
  default int mostTrialStates() {
    return Integer.MAX_VALUE;
  }

  /**
   * May change a cost-to-go, now that this tangent over all outcomes has been added to it. One
   * thread calls this.
   */
  default void refine(CostToGo costToGo, double[] trialState, Tangent tangent) {}
}
