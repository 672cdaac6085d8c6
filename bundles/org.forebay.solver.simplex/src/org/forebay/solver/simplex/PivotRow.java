package org.forebay.solver.simplex;

import java.util.Arrays;

/**
 * The leaving variable's row of the tableau. In a large stage it is mostly zero, and is then worked
 * on through a list of its entries; otherwise whole, in loops that the JIT vectorises.
 */
final class PivotRow {
  /** A row is listed if the products that make it are at most this share of its length. */
  private static final double SPARSE = 0.25;

  private final Variables v;

  /** By variable. */
  double[] entries = new double[0];

  /** While it {@link #isListed}, the variables whose entry is not zero. */
  int[] places = new int[0];

  int count;
  boolean isListed = true;

  PivotRow(Variables variables) {
    this.v = variables;
  }

  void reserve(int length) {
    entries = new double[length];
    places = new int[length + 1];
    count = 0;
    isListed = true;
  }

  /** Works it out from a row of the inverse. */
  void load(SparseVector row) {
    if (isListed) {
      for (int k = 0; k < count; k++) {
        entries[places[k]] = 0;
      }
    } else {
      Arrays.fill(entries, 0);
    }
    count = 0;
    int products = 0;
    for (int k = 0; k < row.count; k++) {
      products += 1 + v.rows.awakeCount(row.places[k]);
    }
    isListed = products < SPARSE * (v.n + v.m);
    for (int k = 0; k < row.count; k++) {
      int i = row.places[k];
      entries[v.n + i] = -row.values[i];
      if (isListed) {
        places[count] = v.n + i;
        count = v.rows.addTo(entries, i, row.values[i], places, count + 1);
      } else {
        v.rows.addTo(entries, i, row.values[i]);
      }
    }
  }

  /** Takes a multiple of it off the reduced costs. */
  void stepDuals(double step) {
    double[] costs = v.reducedCost;
    double[] own = entries;
    if (isListed) {
      for (int k = 0; k < count; k++) {
        costs[places[k]] -= step * own[places[k]];
      }
    } else {
      for (int j = 0, end = v.n + v.m; j < end; j++) {
        costs[j] -= step * own[j];
      }
    }
  }
}
