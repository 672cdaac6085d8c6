package org.forebay.core.policy;

import java.io.Serializable;
import java.util.Arrays;

/** {@code future cost >= intercept + slopes . features}, in the money of the next stage. */
public record Cut(double intercept, double[] slopes) implements Serializable {
  /** The cut with these slopes that has a value at a point. */
  public static Cut through(double[] point, double value, double[] slopes) {
    double intercept = value;
    for (int k = 0; k < slopes.length; k++) {
      intercept -= slopes[k] * point[k];
    }
    return new Cut(intercept, slopes);
  }

  public double at(double[] point) {
    double value = intercept;
    for (int k = 0; k < slopes.length; k++) {
      value += slopes[k] * point[k];
    }
    return value;
  }

  /** Its intercept and then its slopes. */
  public double[] numbers() {
    double[] numbers = new double[1 + slopes.length];
    numbers[0] = intercept;
    System.arraycopy(slopes, 0, numbers, 1, slopes.length);
    return numbers;
  }

  /** The cut with these {@link #numbers}. */
  public static Cut of(double[] numbers) {
    return new Cut(numbers[0], Arrays.copyOfRange(numbers, 1, numbers.length));
  }
}
