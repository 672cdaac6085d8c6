package org.forebay.method.lifted;

import java.util.List;
import java.util.Optional;
import org.forebay.core.lp.Solvers;
import org.forebay.core.policy.Bend;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.stage.StageProblem;
import org.forebay.sddp.CutFamily;
import org.forebay.sddp.Tangent;

/** The four families of cuts, each tighter and dearer than the one before. */
final class Families {
  private Families() {}

  /** Benders cuts of the linear relaxation. */
  static class Linear implements CutFamily<CopiedState> {
    private static final int ROUNDS = 16;

    @Override
    public String name() {
      return "LP cuts";
    }

    @Override
    public Tangent tangent(StageProblem<CopiedState> problem) {
      return new Tangent(problem.relax(), problem.stateSlopes());
    }

    @Override
    public boolean followsRelaxation() {
      return true;
    }

    @Override
    public int pathsARound(int paths) {
      return Math.max(2, paths / ROUNDS);
    }
  }

  /**
   * The same with stored heads. The relaxation's paths overstate those, so every third path is a
   * true one, whose cuts are where the policy will need them.
   */
  static final class WithHeads extends Linear {
    @Override
    public boolean followsRelaxation(long path) {
      return path % 3 != 2;
    }
  }

  /**
   * The same on a convex case. No later family follows there, so all paths go forward together:
   * small rounds stall the bound before the rarer states have their cuts.
   */
  static final class Exact extends Linear {
    @Override
    public int pathsARound(int paths) {
      return paths;
    }
  }

  /** The relaxation's slopes, raised until they touch the true cost. */
  static final class Strengthened extends Linear {
    private final Solvers solvers;

    Strengthened(Solvers solvers) {
      this.solvers = solvers;
    }

    @Override
    public String name() {
      return "strengthened cuts";
    }

    @Override
    public Tangent tangent(StageProblem<CopiedState> problem) {
      double[] slopes = super.tangent(problem).slopes();
      try (var search = new SlopeSearch(problem, solvers)) {
        search.evaluate(slopes);
        return search.tangent(Double.NEGATIVE_INFINITY);
      }
    }

    @Override
    public boolean followsRelaxation() {
      return false;
    }
  }

  /**
   * The best slopes that a search finds: straight ones, then with a refinement those of the bends.
   */
  record Searched(Solvers solvers, int steps, int mostTrials, Optional<Refinement> refinement)
      implements CutFamily<CopiedState> {
    @Override
    public String name() {
      return refinement.isPresent() ? "bent cuts" : "copy-constraint cuts";
    }

    @Override
    public boolean needsVisitedStates() {
      return true;
    }

    @Override
    public Tangent tangent(StageProblem<CopiedState> problem) {
      problem.relax();
      double[] relaxed = problem.stateSlopes();
      double attainable = problem.solveUnproven().cost();
      double[] local = problem.stateSlopes();
      try (var search = new SlopeSearch(problem, solvers)) {
        search.probe(local);
        if (!search.isCloseTo(attainable)) {
          search.probe(relaxed);
        }
        boolean bends = search.size() > local.length;
        search.improve(local.length, attainable, bends ? steps / 4 : steps);
        if (bends) {
          search.improve(search.size(), attainable, steps);
        }
        return search.tangent(attainable);
      }
    }

    @Override
    public Tangent firstTangent(StageProblem<CopiedState> problem) {
      return problem.incomingState().length == 1 && problem.hydraulics().isBent()
          ? WholeCurve.below(problem)
          : tangent(problem);
    }

    @Override
    public List<Bend> refine(FutureCost cuts, double[] trial, Tangent tangent) {
      return refinement.map(rule -> rule.at(cuts, trial, tangent)).orElse(List.of());
    }
  }
}
