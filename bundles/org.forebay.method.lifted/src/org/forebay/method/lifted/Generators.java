package org.forebay.method.lifted;

import java.util.Optional;
import org.forebay.core.lp.Solvers;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.Subproblem;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Tangent;

/** The four cut generators, each tighter and more expensive than the one before. */
final class Generators {
  private Generators() {}

  /** Benders cuts of the linear relaxation. */
  static class Linear implements CutGenerator<CopiedState> {
    private static final int ROUNDS = 16;

    @Override
    public String name() {
      return "LP cuts";
    }

    @Override
    public Tangent tangent(Subproblem<CopiedState> problem) {
      return CutGenerator.<CopiedState>benders().tangent(problem);
    }

    @Override
    public boolean followsRelaxation(long path) {
      return true;
    }

    @Override
    public int pathsPerRound(int paths) {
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
    public int pathsPerRound(int paths) {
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
    public Tangent tangent(Subproblem<CopiedState> problem) {
      double[] slopes = super.tangent(problem).slopes();
      try (var search = new SlopeSearch(problem, solvers)) {
        search.evaluate(slopes);
        return search.tangent(Double.NEGATIVE_INFINITY);
      }
    }

    @Override
    public boolean followsRelaxation(long path) {
      return false;
    }
  }

  /**
   * The best slopes that a search finds: straight ones, then with a refinement those of the
   * breakpoints.
   */
  record Searched(Solvers solvers, int steps, int mostTrialStates, Optional<Refinement> refinement)
      implements CutGenerator<CopiedState> {
    @Override
    public String name() {
      return refinement.isPresent() ? "bent cuts" : "copy-constraint cuts";
    }

    @Override
    public boolean needsVisitedStates() {
      return true;
    }

    @Override
    public Tangent tangent(Subproblem<CopiedState> problem) {
      double[] relaxed = problem.solve(SolveRequest.RELAXATION, solution -> solution.stateSlopes());
      Tangent decided =
          problem.solve(
              SolveRequest.INCUMBENT,
              solution -> new Tangent(solution.result().cost(), solution.stateSlopes()));
      double attainable = decided.value();
      double[] local = decided.slopes();
      try (var search = new SlopeSearch(problem, solvers)) {
        search.probe(local);
        if (!search.isCloseTo(attainable)) {
          search.probe(relaxed);
        }
        boolean breakpoints = search.size() > local.length;
        search.improve(local.length, attainable, breakpoints ? steps / 4 : steps);
        if (breakpoints) {
          search.improve(search.size(), attainable, steps);
        }
        return search.tangent(attainable);
      }
    }

    @Override
    public Tangent firstTangent(Subproblem<CopiedState> problem) {
      return problem.incomingState().length == 1 && !problem.hydraulics().breakpoints().isEmpty()
          ? WholeCurve.below(problem)
          : tangent(problem);
    }

    @Override
    public void refine(CostToGo costToGo, double[] trial, Tangent tangent) {
      refinement.ifPresent(
          rule ->
              rule.at(costToGo, trial, tangent)
                  .forEach(point -> Breakpoints.addTo(costToGo, point)));
    }
  }
}
