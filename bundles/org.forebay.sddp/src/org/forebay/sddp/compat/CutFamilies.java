package org.forebay.sddp.compat;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.stage.Hydraulics;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.Subproblem;
import org.forebay.sddp.CutFamily;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Tangent;

/**
 * Lets a formulation that overrides the deprecated {@code tangent} or {@code families} train as it
 * always has.
 */
@SuppressWarnings("deprecation")
public final class CutFamilies {
  private CutFamilies() {}

  /** Benders cuts, unless the formulation overrides one of those methods. */
  public static <H extends Hydraulics> List<CutGenerator<H>> generatorsOf(
      Formulation<H> formulation) {
    boolean overrides =
        Stream.of(formulation.getClass().getMethods())
            .anyMatch(
                method ->
                    Set.of("tangent", "families").contains(method.getName())
                        && method.getDeclaringClass() != Formulation.class);
    return overrides
        ? formulation.families().stream().<CutGenerator<H>>map(Adapter::new).toList()
        : List.of(CutGenerator.benders());
  }

  private record Adapter<H extends Hydraulics>(CutFamily<H> family) implements CutGenerator<H> {
    @Override
    public String name() {
      return family.name();
    }

    @Override
    public Tangent tangent(Subproblem<H> problem) {
      return family.tangent(new StageProblem<>(problem));
    }

    @Override
    public Tangent firstTangent(Subproblem<H> problem) {
      return family.firstTangent(new StageProblem<>(problem));
    }

    @Override
    public boolean followsRelaxation(long path) {
      return family.followsRelaxation(path);
    }

    @Override
    public int pathsPerRound(int paths) {
      return family.pathsARound(paths);
    }

    @Override
    public boolean needsVisitedStates() {
      return family.needsVisitedStates();
    }

    @Override
    public int mostTrialStates() {
      return family.mostTrials();
    }

    @Override
    public void refine(CostToGo costToGo, double[] trialState, Tangent tangent) {
      var view = new FutureCost(costToGo);
      family.refine(view, trialState, tangent).forEach(view::add);
    }
  }
}
