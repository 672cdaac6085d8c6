package org.forebay.core.policy;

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
}
