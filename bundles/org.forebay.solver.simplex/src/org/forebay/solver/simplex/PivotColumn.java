package org.forebay.solver.simplex;

/** A column in terms of the basis, by position, with a list of its entries. */
final class PivotColumn {
  /** How many entries of a vectorised loop cost as much as a scattered one. */
  static final int LANES = 8;

  double[] values = new double[0];
  int[] places = new int[0];
  int count;
  int size;

  void reserve(int length) {
    values = new double[length];
    places = new int[length];
  }

  /** Solves for what has been put to a basis of some size. */
  void load(BasisInverse basis, int rows) {
    basis.solve(values);
    size = rows;
    double[] own = values;
    int[] list = places;
    int found = 0;
    for (int p = 0; p < rows; p++) {
      list[found] = p;
      // The sign bit counts it, which spares a branch.
      found += (int) (Double.doubleToRawLongBits(Triangle.NEGLIGIBLE - Math.abs(own[p])) >>> 63);
    }
    count = found;
  }

  boolean isDense() {
    return count * LANES > size;
  }
}
