package org.forebay.solver.simplex;

import java.util.ArrayList;
import java.util.List;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.Solver;

/**
 * A dual simplex that keeps the inverse of its basis across bound changes and added rows. A stage
 * problem is solved again after a few pivots, so a library's set-up for each call would cost more
 * than the pivots. The inverse is dense, which pays up to some hundreds of rows.
 */
public final class SimplexSolver implements Solver {
  /** A thread works on one programme at a time, so all its programmes share one set. */
  private final ThreadLocal<List<Bookmark>> bookmarks = ThreadLocal.withInitial(ArrayList::new);

  @Override
  public Lp open(LinearProblem problem) {
    return new SimplexLp(problem, bookmarks.get());
  }
}
