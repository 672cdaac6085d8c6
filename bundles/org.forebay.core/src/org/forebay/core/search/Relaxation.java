package org.forebay.core.search;

import org.forebay.core.lp.ScaledLp;

/** The LP that a search changes through its choices. */
public interface Relaxation {
  /** An LP that has all its rows. */
  static Relaxation of(ScaledLp lp) {
    return new Relaxation() {
      @Override
      public double solve(double cutoff) {
        return lp.solve() ? lp.objective() : Double.POSITIVE_INFINITY;
      }

      @Override
      public double solveFeasible() {
        lp.solveFeasible();
        return lp.objective();
      }

      @Override
      public double noise() {
        return lp.noise();
      }
    };
  }

  /**
   * Solves it as it stands.
   *
   * @param cutoff a value from which on any lower bound on the optimum will do as the answer
   * @return the optimum, or infinity if there is no feasible point
   */
  double solve(double cutoff);

  /** Solves it where it is known to be feasible. */
  double solveFeasible();

  /** A difference of values that is only rounding. */
  double noise();

  /** Keeps the present basis under a small number, if that makes a later solve cheaper. */
  default void remember(int slot) {}

  /** Starts the next solve from a remembered basis. */
  default void recall(int slot) {}
}
