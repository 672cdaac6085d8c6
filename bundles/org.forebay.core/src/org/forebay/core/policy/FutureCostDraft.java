package org.forebay.core.policy;

import org.forebay.core.lp.Terms;
import org.forebay.core.stage.StageDraft;

/**
 * The future cost of a subproblem that is being built, for a {@link ValueFunction} to attach itself
 * to.
 */
public interface FutureCostDraft {
  /** The rest of the subproblem. It takes further columns, rows, row families and choices. */
  StageDraft stage();

  /** The column of the future cost, in the next stage's money. */
  int futureColumn();

  /** The columns of the outgoing state. Past inflows, with which the state ends, have none. */
  int[] stateColumns();

  /**
   * Adds a column that is held above a floor and above some cuts, as one part of a {@linkplain
   * #addSum sum}. Parts are numbered from 0, in the order of these calls.
   *
   * @param cuts each has a slope for each of the columns, and then for each of the lags. They may
   *     grow between solves
   * @param lags places among the state's past inflows
   * @return the part's column
   */
  int addPart(Cuts cuts, int[] columns, int[] lags, double floor);

  /**
   * Holds the future cost above a constant plus some parts' columns, each with a positive factor.
   */
  void addSum(double constant, Terms parts);

  /**
   * Among equally good decisions, prefers those with the least of some terms, in place of those
   * with the fullest reservoirs. The terms should vary by about 1.
   */
  void prefer(Terms terms);
}
