package org.forebay.solver.simplex;

import org.eclipse.jdt.annotation.Nullable;

/** A copy of a basis, which shares its factors. */
final class Bookmark {
  /** Identifies the LP and the state of its matrix that the copy is good for. */
  @Nullable Object version;

  int size;
  long spent;
  Factors factors = Factors.NONE;
  Update[] updates = new Update[0];
  int[] basic = new int[0];
  double[] weight = new double[0];
  byte[] state = new byte[0];

  void reserve(int rows, int columns) {
    if (basic.length < rows) {
      basic = new int[rows + rows / 4];
      weight = new double[basic.length];
    }
    if (state.length < rows + columns) {
      state = new byte[2 * rows + columns];
    }
    size = rows;
  }
}
