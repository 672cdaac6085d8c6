package org.forebay.core.snapshot;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A hydro plant's limits in one stage. The floor and the two minimum flows are soft.
 *
 * @param ceilingHm3 never above the maximum volume
 * @param evaporationHm3 the loss at the minimum volume
 * @param evaporationSlope the further loss for each hm³ above it
 * @param withdrawalM3s taken for other uses, as a soft limit; negative where it is returned
 * @param productionScale multiplies the plant's production function
 * @param penalties empty where the case's violation cost prices everything
 * @param spillMaxM3s a soft limit
 */
public record HydroLimits(
    double floorHm3,
    double ceilingHm3,
    double turbineMinM3s,
    double turbineMaxM3s,
    double outflowMinM3s,
    double spillCostPerHm3,
    double evaporationHm3,
    double evaporationSlope,
    double withdrawalM3s,
    double productionScale,
    Optional<Penalties> penalties,
    OptionalDouble spillMaxM3s) {
  /** The limits of a plant that may spill any amount. */
  public HydroLimits(
      double floorHm3,
      double ceilingHm3,
      double turbineMinM3s,
      double turbineMaxM3s,
      double outflowMinM3s,
      double spillCostPerHm3,
      double evaporationHm3,
      double evaporationSlope,
      double withdrawalM3s,
      double productionScale,
      Optional<Penalties> penalties) {
    this(
        floorHm3,
        ceilingHm3,
        turbineMinM3s,
        turbineMaxM3s,
        outflowMinM3s,
        spillCostPerHm3,
        evaporationHm3,
        evaporationSlope,
        withdrawalM3s,
        productionScale,
        penalties,
        OptionalDouble.empty());
  }

  /** The limits of a plant without withdrawals or prices of its own. */
  public HydroLimits(
      double floorHm3,
      double ceilingHm3,
      double turbineMinM3s,
      double turbineMaxM3s,
      double outflowMinM3s,
      double spillCostPerHm3,
      double evaporationHm3,
      double evaporationSlope) {
    this(
        floorHm3,
        ceilingHm3,
        turbineMinM3s,
        turbineMaxM3s,
        outflowMinM3s,
        spillCostPerHm3,
        evaporationHm3,
        evaporationSlope,
        0,
        1,
        Optional.empty());
  }

  /** The loss at a volume above the minimum. */
  public double evaporatedHm3(double usefulHm3) {
    return evaporationHm3 + evaporationSlope * usefulHm3;
  }

  /** The most water that a stage may add: what an empty reservoir would lose, and no more. */
  public double mostAddedHm3(double inflowHm3) {
    return Math.max(0, -inflowHm3) + Math.max(0, evaporationHm3);
  }
}
