package org.forebay.inflow;

import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The possible inflows of one stage, which do not depend on earlier stages. */
public final class Openings {
  private final double[][] flowsM3s;
  private final double[] probabilities;

  /**
   * Takes over the arrays.
   *
   * @param flowsM3s the incremental inflows by opening, then by plant
   * @param weights in proportion to the probabilities
   */
  public Openings(double[][] flowsM3s, double[] weights) {
    double total = DoubleStream.of(weights).sum();
    this.flowsM3s = flowsM3s;
    this.probabilities = DoubleStream.of(weights).map(weight -> weight / total).toArray();
  }

  public static Openings equallyLikely(double[][] flowsM3s) {
    return new Openings(flowsM3s, DoubleStream.generate(() -> 1).limit(flowsM3s.length).toArray());
  }

  public int count() {
    return probabilities.length;
  }

  public double probability(int opening) {
    return probabilities[opening];
  }

  /** One incremental inflow for each plant. The array is shared: do not change it. */
  public double[] flowsM3s(int opening) {
    return flowsM3s[opening];
  }

  /** The opening that a uniform draw from [0, 1) selects. */
  public int select(double uniform) {
    double cumulative = 0;
    for (int opening = 0; opening < count() - 1; opening++) {
      cumulative += probabilities[opening];
      if (uniform < cumulative) {
        return opening;
      }
    }
    return count() - 1;
  }

  /** All openings from dry to wet, so that each solve starts close to its answer. */
  public int[] dryToWet() {
    double[] totals =
        Stream.of(flowsM3s).mapToDouble(flows -> DoubleStream.of(flows).sum()).toArray();
    return IntStream.range(0, count())
        .boxed()
        .sorted(Comparator.comparingDouble(opening -> totals[opening]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
