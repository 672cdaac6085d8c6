package org.forebay.core.snapshot;

/**
 * A hydro plant's limits in one stage. The floor and the two minimum flows are soft.
 *
 * @param ceilingHm3 never above the maximum volume
 * @param evaporationHm3 the loss at the minimum volume
 * @param evaporationSlope the further loss for each hm³ above it
 */
public record HydroLimits(
    double floorHm3,
    double ceilingHm3,
    double turbineMinM3s,
    double turbineMaxM3s,
    double outflowMinM3s,
    double spillCostPerHm3,
    double evaporationHm3,
    double evaporationSlope) {
  /** The loss at a volume above the minimum. */
  public double evaporatedHm3(double usefulHm3) {
    return evaporationHm3 + evaporationSlope * usefulHm3;
  }

  /** The most water that a stage may add: what an empty lake would lose, and no more. */
  public double mostAddedHm3(double inflowHm3) {
    return Math.max(0, -inflowHm3) + Math.max(0, evaporationHm3);
  }
}
