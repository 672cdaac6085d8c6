package org.forebay.sddp;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.forebay.core.method.Approximation;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.ValueFunction;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageProblem;
import org.forebay.sddp.compat.CutFamilies;
import org.forebay.sddp.compat.FixedRefits;

/**
 * The stage problem that a method trains on, and how a solve of it becomes a cut. Several threads
 * call it at once, each with stage problems of its own.
 *
 * @param <H> how the hydro plants are modelled
 */
public interface Formulation<H extends Hydraulics> {
  /**
   * Adds the non-convex parts to a stage through {@link Assembler#begin}, and returns the hydro
   * plants. A {@link Convexification} has this done for it.
   */
  H build(StageDraft draft);

  /** Whether the cuts lie below the reference model's future cost. */
  boolean boundIsValid(Snapshot snapshot);

  /**
   * A plane below the problem's value as a function of the incoming state.
   *
   * @deprecated Override {@link #cutGenerators}.
   */
  @Deprecated(since = "1.3")
  default Tangent tangent(StageProblem<H> problem) {
    return new Tangent(problem.relax(), problem.stateSlopes());
  }

  /** What the state is, as functions of the volumes. By default, the volumes. */
  default List<StateFeature> state(Snapshot snapshot) {
    return StateFeature.volumes(snapshot);
  }

  /**
   * Whether {@link #build} uses {@link Commitment#EXACT}, so that the units' states follow the
   * reservoirs' in the state.
   */
  default boolean holdsCommitment() {
    return false;
  }

  /** The ways to make cuts, from cheap to tight. By default, {@link CutGenerator#benders} alone. */
  default List<CutGenerator<H>> cutGenerators() {
    return CutFamilies.generatorsOf(this);
  }

  /**
   * The kinds of {@link ValueFunction} that every node's cost-to-go starts with, besides its cuts.
   */
  default List<String> valueFunctions() {
    return List.of();
  }

  /**
   * The ways to make cuts. By default, {@link #tangent} alone.
   *
   * @deprecated Override {@link #cutGenerators}.
   */
  @Deprecated(since = "1.3")
  default List<CutFamily<H>> families() {
    return List.of(
        new CutFamily<H>() {
          @Override
          public String name() {
            return "cuts";
          }

          @Override
          public Tangent tangent(StageProblem<H> problem) {
            return Formulation.this.tangent(problem);
          }
        });
  }

  /** How the model is fitted anew during training, if it is. */
  default Optional<Refitting<H>> refits() {
    return FixedRefits.of(this);
  }

  /**
   * How to fit the model to where the reservoirs go, after about 16, 32, 64 and 128 paths.
   *
   * @deprecated Override {@link #refits}.
   */
  @Deprecated(since = "1.3")
  default Optional<Function<List<Visit>, Formulation<H>>> refitting() {
    return Optional.empty();
  }

  /**
   * Whether its future cost may be split into a part for each river and one for the system. That
   * holds if its plants pay the penalties of the {@link StageDraft#stage} that they are built for,
   * and keep their water balances. By default, only a {@link Convexification} says so.
   */
  default boolean splitsByRiver() {
    return this instanceof Convexification;
  }

  default Approximation approximation() {
    return Approximation.NONE;
  }

  /**
   * Whether the policy keeps multicuts whatever the size of the case. They are passed over under
   * CVaR, PAR(p) and periodic stages.
   */
  default boolean cutsEachOpening() {
    return false;
  }
}
