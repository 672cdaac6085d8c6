package org.forebay.method.energy;

/**
 * The straight lines that keep one stage linear. For each plant, over the reservoirs of its basin:
 *
 * <pre>
 * Σ (change rate × change + stored rate × stored) + release = productivity × (natural inflow + drawn) + offset
 * </pre>
 */
interface Fit {
  /** A plant, with the mean productivity that it has in this stage. */
  EnergyPlant plant(int index);

  /** The MWh that a plant loses for each MWh that a reservoir of its basin gains. */
  double changeRate(int reservoir, int plant);

  /** The same for each MWh that the reservoir holds at the end. */
  default double storedRate(int reservoir, int plant) {
    return 0;
  }

  /** The flow that the reservoirs above a plant typically add to its natural inflow. */
  default double drawnM3s(int plant) {
    return 0;
  }

  default double offsetMwh(int plant) {
    return 0;
  }

  /** Whether a plant's row can ask for energy that an empty basin does not have. */
  default boolean canOverdraw(int plant) {
    return false;
  }
}
