package org.forebay.solver.simplex;

/** A full array of values, with a list of the places that may hold other than zero. */
final class SparseVector {
  double[] values = new double[0];
  int[] places = new int[0];
  int count;
  private boolean[] listed = new boolean[0];

  /** It must be clear. */
  void reserve(int size) {
    if (values.length < size) {
      values = new double[size];
      places = new int[size];
      listed = new boolean[size];
    }
  }

  void add(int place, double value) {
    values[place] += value;
    if (!listed[place]) {
      listed[place] = true;
      places[count++] = place;
    }
  }

  void clear() {
    for (int k = 0; k < count; k++) {
      values[places[k]] = 0;
      listed[places[k]] = false;
    }
    count = 0;
  }

  double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += values[places[k]] * values[places[k]];
    }
    return sum;
  }
}
