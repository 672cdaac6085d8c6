package org.forebay.report.query;

import java.util.Arrays;

/** Weighted values in rising order. */
final class Ranked {
  private final double[] values;

  /** By value, the weight of it and all below it. */
  private final double[] below;

  private final double mean;

  Ranked(double[] unsorted, double[] weights) {
    values = unsorted.clone();
    Arrays.sort(values);
    below = new double[values.length];
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      below[Arrays.binarySearch(values, unsorted[k])] += weights[k];
      sum += weights[k] * unsorted[k];
    }
    for (int k = 1; k < below.length; k++) {
      below[k] += below[k - 1];
    }
    mean = sum / below[below.length - 1];
  }

  double mean() {
    return mean;
  }

  /** The least value that this share of the weight does not exceed. */
  double quantile(double share) {
    double wanted = share * below[below.length - 1] * (1 - 1e-12);
    int low = 0;
    for (int high = below.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (below[middle] < wanted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return values[low];
  }
}
