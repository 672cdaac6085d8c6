package org.forebay.core.physics;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A function that is linear between breakpoints and constant outside them. */
public final class PiecewiseLinear implements Serializable {
  private static final long serialVersionUID = 1L;
  private final double[] xs;
  private final double[] ys;

  /** The breakpoints must rise strictly. */
  public PiecewiseLinear(double[] xs, double[] ys) {
    if (xs.length == 0
        || xs.length != ys.length
        || IntStream.range(1, xs.length).anyMatch(k -> !(xs[k] > xs[k - 1]))) {
      throw new IllegalArgumentException(
          "A piecewise linear function needs rising breakpoints with one value each.");
    }
    this.xs = xs.clone();
    this.ys = ys.clone();
  }

  /** The function that agrees with another at the breakpoints. */
  public static PiecewiseLinear through(double[] xs, DoubleUnaryOperator function) {
    return new PiecewiseLinear(xs, DoubleStream.of(xs).map(function).toArray());
  }

  /** Evenly spaced points, with both ends exact. */
  public static double[] evenly(double first, double last, int count) {
    double[] points = new double[count];
    Arrays.setAll(points, k -> k == count - 1 ? last : first + (last - first) * k / (count - 1));
    return points;
  }

  /** The index of the interval of rising breakpoints that holds a point, or of the nearest. */
  public static int interval(double[] breakpoints, double x) {
    int found = Arrays.binarySearch(breakpoints, x);
    return Math.max(0, Math.min(breakpoints.length - 2, found >= 0 ? found : -found - 2));
  }

  public int size() {
    return xs.length;
  }

  public double x(int index) {
    return xs[index];
  }

  public double y(int index) {
    return ys[index];
  }

  public double[] xs() {
    return xs.clone();
  }

  public double[] ys() {
    return ys.clone();
  }

  /** The slope between a breakpoint and the next. */
  public double slope(int index) {
    return (ys[index + 1] - ys[index]) / (xs[index + 1] - xs[index]);
  }

  public double at(double x) {
    if (x <= xs[0]) {
      return ys[0];
    }
    if (x >= xs[xs.length - 1]) {
      return ys[xs.length - 1];
    }
    int k = interval(xs, x);
    return ys[k] + slope(k) * (x - xs[k]);
  }

  public double integral(double from, double to) {
    double sum = 0;
    double left = from;
    for (double x : xs) {
      if (x > left && x < to) {
        sum += (x - left) * (at(left) + at(x)) / 2;
        left = x;
      }
    }
    return sum + (to - left) * (at(left) + at(to)) / 2;
  }

  /** The largest convex function below this one. */
  public PiecewiseLinear convexEnvelope() {
    return envelope(1);
  }

  /** The smallest concave function above this one. */
  public PiecewiseLinear concaveEnvelope() {
    return envelope(-1);
  }

  private PiecewiseLinear envelope(int sign) {
    int[] kept = new int[xs.length];
    int count = 0;
    for (int k = 0; k < xs.length; k++) {
      while (count >= 2
          && sign * (chord(kept[count - 2], kept[count - 1]) - chord(kept[count - 1], k))
              >= -1e-12 * Math.abs(chord(kept[count - 1], k))) {
        count--;
      }
      kept[count++] = k;
    }
    return through(Arrays.stream(kept, 0, count).mapToDouble(k -> xs[k]).toArray(), this::at);
  }

  private double chord(int from, int to) {
    return (ys[to] - ys[from]) / (xs[to] - xs[from]);
  }
}
