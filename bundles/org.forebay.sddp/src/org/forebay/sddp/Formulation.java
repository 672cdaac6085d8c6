package org.forebay.sddp;

import java.util.List;
import org.forebay.core.method.Approximation;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageProblem;

/**
 * The stage problem that a method trains on, and how a solve of it becomes a cut. Several threads
 * call it at once, each with stage problems of its own.
 *
 * @param <H> how the hydro plants are modelled
 */
public interface Formulation<H extends Hydraulics> {
  /** Adds the hydro plants and the thermal units to a stage, and returns the former. */
  H build(StageDraft draft);

  /** Whether the cuts lie below the reference model's future cost. */
  boolean boundIsValid(Snapshot snapshot);

  /**
   * A plane below the problem's value as a function of the incoming state. The trial state and one
   * opening are loaded. By default, that of the linear relaxation.
   */
  default Tangent tangent(StageProblem<H> problem) {
    return new Tangent(problem.relax(), problem.stateSlopes());
  }

  /** What the state is, as functions of the volumes. By default, the volumes. */
  default List<StateFeature> state(Snapshot snapshot) {
    return StateFeature.volumes(snapshot);
  }

  default Approximation approximation() {
    return Approximation.NONE;
  }
}
