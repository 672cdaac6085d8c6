package org.forebay.report.result;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A policy's marginal value of the water left in one reservoir, with the other reservoirs at their
 * mean storage.
 *
 * @param stages a few, spread over the horizon
 */
public record WaterValues(String hydro, double[] volumesHm3, List<AtStage> stages) {
  /**
   * The saving in later stages from one more hm³ at the end of this one, in this stage's money.
   * {@code futureCost} is the cost of those stages, or null in results that do not record it.
   */
  public record AtStage(String label, double[] valuePerHm3, double @Nullable [] futureCost) {
    /** Water values without the cost that they are the slopes of. */
    public AtStage(String label, double[] valuePerHm3) {
      this(label, valuePerHm3, null);
    }
  }
}
