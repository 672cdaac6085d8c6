package org.forebay.method.lifted;

import java.util.List;
import java.util.Optional;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageProblem;
import org.forebay.sddp.CutFamily;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;
import org.forebay.sddp.Tangent;

/**
 * Trains on the reference model with a copy {@code z} of the incoming state. For any {@code φ}, the
 * least of {@code cost - φ(z)} gives the valid cut {@code α >= b + φ(v)}. A straight {@code φ} is
 * the cut of SDDiP (Zou, Ahmed and Sun), and stays below the cost's convex envelope; one that is
 * piecewise linear in each volume rises above it. Choose it to know how far from optimal a policy
 * is.
 */
public final class LiftedMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    int steps = context.integerOption("slope-steps");
    int trials = context.integerOption("trials");
    List<CutFamily<CopiedState>> all =
        List.of(
            new Families.Linear(),
            new Families.Strengthened(context.solvers()),
            new Families.Searched(context.solvers(), steps, trials, Optional.empty()),
            new Families.Searched(
                context.solvers(),
                steps,
                trials,
                Optional.of(
                    new Refinement(context.snapshot(), context.integerOption("breakpoints")))));
    int last = List.of("lp", "strengthened", "straight", "bent").indexOf(context.option("cuts"));
    return new Lifted(
        context.snapshot().isConvex() ? List.of(new Families.Exact()) : all.subList(0, last + 1));
  }

  private record Lifted(List<CutFamily<CopiedState>> families) implements Formulation<CopiedState> {
    @Override
    public CopiedState build(StageDraft draft) {
      return Assembler.begin(draft, Commitment.EXACT, CopiedState::new);
    }

    @Override
    public boolean boundIsValid(Snapshot snapshot) {
      return true;
    }

    @Override
    public boolean holdsCommitment() {
      return true;
    }

    @Override
    public Tangent tangent(StageProblem<CopiedState> problem) {
      return families.get(families.size() - 1).tangent(problem);
    }
  }
}
