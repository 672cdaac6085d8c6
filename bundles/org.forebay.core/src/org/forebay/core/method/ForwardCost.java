package org.forebay.core.method;

import java.util.List;

/** The mean cost of all the forward paths of some iterations. */
public record ForwardCost(double mean, double standardError) {
  /**
   * Pools iterations that have two paths or more among them.
   *
   * @param paths those of each iteration
   */
  public static ForwardCost of(List<Iteration> iterations, int paths) {
    double mean = iterations.stream().mapToDouble(Iteration::forwardMean).average().orElseThrow();
    double squares =
        iterations.stream()
            .mapToDouble(
                each ->
                    paths
                        * ((paths - 1) * Math.pow(each.forwardStandardError(), 2)
                            + Math.pow(each.forwardMean() - mean, 2)))
            .sum();
    double count = (double) paths * iterations.size();
    return new ForwardCost(mean, Math.sqrt(squares / (count - 1) / count));
  }
}
