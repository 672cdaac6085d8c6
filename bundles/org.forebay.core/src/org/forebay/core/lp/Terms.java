package org.forebay.core.lp;

import java.util.Arrays;

/** A linear expression over the columns of a {@link ScaledLp}. */
public final class Terms {
  private int[] columns = new int[4];
  private double[] factors = new double[4];
  private int size;

  public static Terms of(int column, double factor) {
    return new Terms().add(column, factor);
  }

  /** Adds a term, to the column's earlier one if it has one. */
  public Terms add(int column, double factor) {
    for (int k = 0; k < size; k++) {
      if (columns[k] == column) {
        factors[k] += factor;
        return this;
      }
    }
    return append(column, factor);
  }

  /** Adds a term in a column that has none yet, without the search for one. */
  public Terms append(int column, double factor) {
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      factors = Arrays.copyOf(factors, 2 * size);
    }
    columns[size] = column;
    factors[size++] = factor;
    return this;
  }

  /** Adds a multiple of another expression. */
  public Terms add(Terms other, double factor) {
    for (int k = 0; k < other.size; k++) {
      add(other.columns[k], factor * other.factors[k]);
    }
    return this;
  }

  public int size() {
    return size;
  }

  public int column(int index) {
    return columns[index];
  }

  public double factor(int index) {
    return factors[index];
  }

  /** A new expression that is a multiple of this one. */
  public Terms times(double factor) {
    var product = new Terms();
    for (int k = 0; k < size; k++) {
      product.append(columns[k], factor * factors[k]);
    }
    return product;
  }
}
