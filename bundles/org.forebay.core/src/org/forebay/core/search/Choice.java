package org.forebay.core.search;

import java.util.List;
import java.util.Optional;

/** One non-convex element of a stage: it must end up in one cell, and a box relaxes that. */
public interface Choice {
  /** All its cells. */
  Box whole();

  /** Holds it to a box, by changing bounds. */
  void restrict(Box box);

  /** Roughly what the last solution gains from the relaxation, in money. 0 if it is feasible. */
  double error();

  /** Two boxes that cover the present one and exclude the last solution, whose error is not 0. */
  List<Box> split();

  /** The cell of the present box that is nearest to the last solution. */
  Box nearestCell();

  /** A move from the present cell that the last solution's reduced costs favour. */
  Optional<Move> move();

  /**
   * A step to a neighbouring cell.
   *
   * @param gain an optimistic estimate of the saving
   * @param safe whether the last solution stays feasible there, so that the cost cannot rise
   */
  record Move(Box cell, double gain, boolean safe) {}
}
