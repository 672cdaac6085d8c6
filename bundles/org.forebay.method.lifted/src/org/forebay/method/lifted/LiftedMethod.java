package org.forebay.method.lifted;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.EnergyRows;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StoredHead;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;

/**
 * Trains on the reference model with a copy {@code z} of the incoming state. For any {@code φ}, the
 * least of {@code cost - φ(z)} gives the valid cut {@code α >= b + φ(v)}. A straight {@code φ} is
 * the cut of SDDiP (Zou, Ahmed and Sun), and stays below the cost's convex envelope; one that is
 * piecewise linear in each volume rises above it. Choose it to know how far from optimal a policy
 * is.
 */
public final class LiftedMethod extends SddpMethod {
  /** With fewer variable heads, bent cuts close the whole gap. */
  private static final int FEWEST_HEADS = 4;

  private static final double SHARE_OF_HEAD = 0.95;

  @Override
  public Formulation<?> formulate(TrainingContext context) {

    List<StoredHead> heads = heads(context.snapshot(), context.option("energy-rows"));
    int steps = context.integerOption("slope-steps");
    int trials = context.integerOption("trials");
    List<CutGenerator<CopiedState>> all =
        List.of(
            heads.isEmpty() ? new Generators.Linear() : new Generators.WithHeads(),
            new Generators.Strengthened(context.solvers()),
            new Generators.Searched(context.solvers(), steps, trials, Optional.empty()),
            new Generators.Searched(
                context.solvers(),
                steps,
                trials,
                Optional.of(
                    new Refinement(context.snapshot(), context.integerOption("breakpoints")))));
    int last = List.of("lp", "strengthened", "straight", "bent").indexOf(context.option("cuts"));
    return new Lifted(
        context.snapshot().isConvex() ? List.of(new Generators.Exact()) : all.subList(0, last + 1),
        heads);
  }

  /**
   * The reservoirs that get {@link EnergyRows}. Each costs a state, so by default they are those
   * that have most of the head between them.
   */
  private static List<StoredHead> heads(Snapshot snapshot, String choice) {
    if (choice.equals("none") || snapshot.hydrology().process().isPresent()) {
      return List.of();
    }
    List<StoredHead> all =
        snapshot.hydros().stream()
            .flatMap(plant -> StoredHead.of(plant).stream())
            .sorted(Comparator.comparingDouble(head -> -head.riseMw()))
            .toList();
    if (choice.equals("all")) {
      return all;
    }
    double wanted =
        all.size() < FEWEST_HEADS
            ? 0
            : SHARE_OF_HEAD * all.stream().mapToDouble(StoredHead::riseMw).sum();
    int count = 0;
    while (wanted > 0) {
      wanted -= all.get(count++).riseMw();
    }
    return all.subList(0, count);
  }

  private record Lifted(List<CutGenerator<CopiedState>> cutGenerators, List<StoredHead> heads)
      implements Formulation<CopiedState> {
    @Override
    public CopiedState build(StageDraft draft) {
      return Assembler.begin(draft, Commitment.EXACT, own -> new CopiedState(own, heads));
    }

    @Override
    public List<StateFeature> state(Snapshot snapshot) {
      return CopiedState.features(snapshot, heads);
    }

    @Override
    public boolean splitsByRiver() {
      return true;
    }

    @Override
    public boolean boundIsValid(Snapshot snapshot) {
      return true;
    }

    @Override
    public boolean holdsCommitment() {
      return true;
    }
  }
}
