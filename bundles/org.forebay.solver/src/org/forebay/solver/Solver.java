package org.forebay.solver;

import java.util.Optional;

/** A back end, contributed to {@code org.forebay.solver.solvers}. It is used from many threads. */
public interface Solver {
  /** Why this back end cannot run on this machine, if it cannot. */
  default Optional<String> unavailable() {
    return Optional.empty();
  }

  /** Loads a copy of the problem. Integer marks are ignored. */
  Lp open(LinearProblem problem);

  /**
   * Solves the problem with its integer marks, to a relative gap. Forebay's own search needs only
   * {@link #open}, so a back end may leave this out.
   *
   * @throws UnsupportedOperationException if the back end solves no MILPs
   */
  default MilpResult solveMilp(LinearProblem problem, double relativeGap) {
    throw new UnsupportedOperationException("This solver has no integer programming.");
  }
}
