package org.forebay.core.policy;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The cuts of one stage. They are only ever appended, and never while another thread reads them.
 * They are stored by feature, so that evaluating all of them is a few vectorised loops.
 */
public final class FutureCost {
  private final double[][] slopes;
  private double[] intercepts = new double[8];
  private int size;

  public FutureCost(int featureCount) {
    slopes = new double[featureCount][intercepts.length];
  }

  public int size() {
    return size;
  }

  public void add(Cut cut) {
    if (size == intercepts.length) {
      intercepts = Arrays.copyOf(intercepts, 2 * size);
      Arrays.setAll(slopes, k -> Arrays.copyOf(slopes[k], 2 * size));
    }
    for (int k = 0; k < slopes.length; k++) {
      slopes[k][size] = cut.slopes()[k];
    }
    intercepts[size++] = cut.intercept();
  }

  public Cut cut(int index) {
    double[] own = new double[slopes.length];
    Arrays.setAll(own, k -> slopes[k][index]);
    return new Cut(intercepts[index], own);
  }

  /** Writes each cut's value at a point to the start of an array. */
  public void evaluate(double[] point, double[] values) {
    int count = size;
    System.arraycopy(intercepts, 0, values, 0, count);
    for (int k = 0; k < slopes.length; k++) {
      double[] row = slopes[k];
      double factor = point[k];
      for (int c = 0; c < count; c++) {
        values[c] += factor * row[c];
      }
    }
  }

  /** The highest cut at a point, or minus infinity if there is none. */
  public double at(double[] point) {
    double[] values = new double[size];
    evaluate(point, values);
    return DoubleStream.of(values).max().orElse(Double.NEGATIVE_INFINITY);
  }
}
