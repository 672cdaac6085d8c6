package org.forebay.solver.simplex;

import org.eclipse.jdt.annotation.Nullable;

/** A copy of a basis with its inverse. Copying it back costs about as much as one pivot. */
final class Bookmark {
  /** Identifies the programme and the state of its matrix that the copy is good for. */
  @Nullable Object version;

  int size;
  int age;
  int costChanges;
  double[] inverse = new double[0];
  int[] basic = new int[0];
  double[] weight = new double[0];
  double[] duals = new double[0];
  byte[] state = new byte[0];

  void reserve(int rows, int columns) {
    if (basic.length < rows) {
      int room = rows + rows / 4;
      inverse = new double[room * room];
      basic = new int[room];
      weight = new double[room];
      duals = new double[room];
    }
    if (state.length < rows + columns) {
      state = new byte[2 * rows + columns];
    }
    size = rows;
  }
}
