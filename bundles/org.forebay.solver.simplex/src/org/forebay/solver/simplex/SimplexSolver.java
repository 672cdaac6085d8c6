package org.forebay.solver.simplex;

import java.util.ArrayList;
import java.util.List;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.Solver;

/**
 * A sparse dual simplex that keeps the factors of its basis across bound changes and added rows. A
 * stage problem is solved again after a few pivots, so a library's set-up for each call would cost
 * more than the pivots.
 */
public final class SimplexSolver implements Solver {
  // A thread works on one LP at a time, so all its LPs share these.
  private final ThreadLocal<List<Bookmark>> bookmarks = ThreadLocal.withInitial(ArrayList::new);
  private final ThreadLocal<Factoriser> factoriser = ThreadLocal.withInitial(Factoriser::new);

  @Override
  public Lp open(LinearProblem problem) {
    return new SimplexLp(problem, bookmarks.get(), factoriser.get());
  }
}
