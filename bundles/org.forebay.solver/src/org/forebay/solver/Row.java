package org.forebay.solver;

/** The constraint {@code lower <= sum of values[k] * x[columns[k]] <= upper}. No column repeats. */
public record Row(double lower, double upper, int[] columns, double[] values) {
  /** The left-hand side at a point. */
  public double activity(double[] point) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum += values[k] * point[columns[k]];
    }
    return sum;
  }
}
