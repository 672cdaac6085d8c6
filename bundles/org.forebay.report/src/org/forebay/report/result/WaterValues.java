package org.forebay.report.result;

import java.util.List;

/**
 * What a policy thinks that water left in a reservoir is worth, with the others at their mean.
 *
 * @param stages a few, spread over the horizon
 */
public record WaterValues(String hydro, double[] volumesHm3, List<AtStage> stages) {
  /** The saving in later stages from one more hm³ at the end of this one, in this stage's money. */
  public record AtStage(String label, double[] valuePerHm3) {}
}
