package org.forebay.solver.simplex;

import java.util.Arrays;

/**
 * A change of the basis since its factors were computed: the product form of the inverse. It never
 * changes, so bookmarks share it.
 */
sealed interface Update {
  /** Takes a solve with the basis before the change on to the basis after it. */
  void forward(double[] byPosition);

  /** Takes a transposed solve with the basis after the change back to the basis before it. */
  void backward(SparseVector byPosition);

  /** About the work of one solve, in scattered entries. */
  int work();

  /** A variable takes a position. The column is its own, expressed in the basis before. */
  static Update pivot(int position, PivotColumn column) {
    double scale = 1 / column.values[position];
    if (column.isDense()) {
      double[] others = Arrays.copyOf(column.values, column.size);
      others[position] = 0;
      return new DensePivot(position, scale, others);
    }
    int[] places = new int[column.count - 1];
    double[] values = new double[places.length];
    for (int e = 0, k = 0; k < places.length; e++) {
      int p = column.places[e];
      if (p != position) {
        places[k] = p;
        values[k++] = column.values[p];
      }
    }
    return new SparsePivot(position, scale, places, values);
  }

  private static double dot(int[] places, double[] values, double[] x) {
    double sum = 0;
    for (int k = 0; k < places.length; k++) {
      sum += values[k] * x[places[k]];
    }
    return sum;
  }

  private static void set(SparseVector vector, int place, double value) {
    if (value != 0) {
      vector.add(place, 0);
    }
    vector.values[place] = value;
  }

  /** A pivot whose column is kept whole, for a loop that the JIT vectorises. */
  record DensePivot(int position, double scale, double[] others) implements Update {

    @Override
    public void forward(double[] x) {
      double step = x[position] * scale;
      if (Math.abs(step) > Triangle.NEGLIGIBLE) {
        double[] column = others;
        for (int p = 0; p < column.length; p++) {
          x[p] -= step * column[p];
        }
      }
      x[position] = step;
    }

    @Override
    public void backward(SparseVector y) {
      double sum = y.values[position];
      for (int k = 0; k < y.count; k++) {
        int p = y.places[k];
        sum -= p < others.length ? others[p] * y.values[p] : 0;
      }
      set(y, position, sum * scale);
    }

    @Override
    public int work() {
      return others.length / PivotColumn.LANES;
    }
  }

  /** A pivot whose column has few entries. */
  record SparsePivot(int position, double scale, int[] places, double[] values) implements Update {
    @Override
    public void forward(double[] x) {
      double step = x[position] * scale;
      if (Math.abs(step) > Triangle.NEGLIGIBLE) {
        for (int k = 0; k < places.length; k++) {
          x[places[k]] -= step * values[k];
        }
      }
      x[position] = step;
    }

    @Override
    public void backward(SparseVector y) {
      set(y, position, (y.values[position] - dot(places, values, y.values)) * scale);
    }

    @Override
    public int work() {
      return places.length;
    }
  }

  /**
   * A new last row, whose activity takes a new last position. The entries are those of basic
   * columns, by position.
   */
  record Border(int position, int[] places, double[] values) implements Update {
    @Override
    public void forward(double[] x) {
      x[position] = dot(places, values, x) - x[position];
    }

    @Override
    public void backward(SparseVector y) {
      double factor = y.values[position];
      if (factor != 0) {
        for (int k = 0; k < places.length; k++) {
          y.add(places[k], factor * values[k]);
        }
        y.values[position] = -factor;
      }
    }

    @Override
    public int work() {
      return places.length;
    }
  }
}
