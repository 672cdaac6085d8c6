package org.forebay.inflow;

import java.io.Serializable;
import java.util.List;

/**
 * What an entry of the past measures. A gauge is linear in the incremental inflows and owes nothing
 * to the model that draws them, so a policy can read its gauges on any series.
 */
public sealed interface Gauge extends Serializable {
  /** The plant that it is at, or the basin's largest. */
  int plant();

  /**
   * A plant's incremental inflow, plus a share of the natural flow from above, in m³/s. With a
   * share of 1 that is the plant's natural flow.
   */
  record Station(int plant, double upstreamShare) implements Gauge {}

  /**
   * A moving mean of a basin's inflow energy, as a multiple of the season's mean.
   *
   * @param weights by plant, the MW that one m³/s counts for
   * @param meansMw by season, from the first stage's on. A season with a mean of 0 reads 1
   * @param weightOfLatest 1 for the latest stage alone
   */
  record Basin(
      String name, int plant, List<Double> weights, List<Double> meansMw, double weightOfLatest)
      implements Gauge {}
}
