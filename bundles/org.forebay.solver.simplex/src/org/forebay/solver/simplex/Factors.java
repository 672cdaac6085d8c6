package org.forebay.solver.simplex;

/**
 * A basis as {@code L U D}, with its rows and positions in the order of the pivots. It never
 * changes, so bookmarks share it.
 *
 * @param scale the inverse of each pivot
 */
record Factors(
    int[] rowOfPivot,
    int[] pivotOfRow,
    int[] positionOfPivot,
    int[] pivotOfPosition,
    double[] scale,
    Triangle lower,
    Triangle upper,
    Triangle upperTransposed,
    Triangle lowerTransposed) {
  /** Those of a problem without rows. */
  static final Factors NONE = new Factoriser().factors();

  int size() {
    return scale.length;
  }

  /** About the work of one solve. */
  int work() {
    return size() + lower.entries() + upper.entries();
  }
}
