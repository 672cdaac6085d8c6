package org.forebay.core.stage;

import java.util.OptionalInt;

/** What is asked of a {@link Subproblem}. It is immutable. */
public final class SolveRequest {
  /** The linear relaxation. */
  public static final SolveRequest RELAXATION =
      new SolveRequest(Goal.RELAXATION, false, OptionalInt.empty());

  /**
   * The best decision, and as much proof of its gap as the search limits allow. Duals are those
   * with its binaries fixed.
   */
  public static final SolveRequest OPTIMUM =
      new SolveRequest(Goal.OPTIMUM, false, OptionalInt.empty());

  /** The same decision, without the nodes that could only prove its gap. */
  public static final SolveRequest INCUMBENT =
      new SolveRequest(Goal.INCUMBENT, false, OptionalInt.empty());

  /**
   * A lower bound that holds whatever the search limits. Its solution is that of the node which
   * gave the bound.
   */
  public static final SolveRequest BOUND = new SolveRequest(Goal.BOUND, false, OptionalInt.empty());

  enum Goal {
    RELAXATION,
    OPTIMUM,
    INCUMBENT,
    BOUND
  }

  final Goal goal;
  final boolean prefersStorage;
  final OptionalInt nodeLimit;

  private SolveRequest(Goal goal, boolean prefersStorage, OptionalInt nodeLimit) {
    this.goal = goal;
    this.prefersStorage = prefersStorage;
    this.nodeLimit = nodeLimit;
  }

  /** A {@link #BOUND} with its own limit on the search's nodes. */
  public static SolveRequest bound(int mostNodes) {
    return new SolveRequest(Goal.BOUND, false, OptionalInt.of(mostNodes));
  }

  /**
   * The same, but among equally good solutions the one that stores the most. Where the cuts are
   * flat, a solver would otherwise spill at random, and a simulation could visit states that
   * training never saw.
   */
  public SolveRequest preferringStorage() {
    return new SolveRequest(goal, true, nodeLimit);
  }
}
