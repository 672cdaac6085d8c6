package org.forebay.core.snapshot;

import java.util.Optional;
import org.forebay.core.physics.Production;
import org.forebay.core.physics.ProductionGrid;

/**
 * A hydro plant. What can change from stage to stage is in {@link HydroLimits}.
 *
 * @param downstream the index of the next plant, or {@link #NONE}
 * @param production constant for a plant with a fixed head
 * @param grid present where the reference model is not linear
 * @param typicalFlowM3s the flow at which results count its water as energy
 * @param group the name of its equivalent reservoir, or an empty text
 */
public record HydroPlant(
    int index,
    String name,
    int area,
    int downstream,
    double volumeMinHm3,
    double volumeMaxHm3,
    double volumeInitialHm3,
    double turbineMaxM3s,
    double capacityMw,
    Production production,
    Optional<ProductionGrid> grid,
    double typicalFlowM3s,
    String group) {
  public static final int NONE = -1;

  /** A plant without a group. */
  public HydroPlant(
      int index,
      String name,
      int area,
      int downstream,
      double volumeMinHm3,
      double volumeMaxHm3,
      double volumeInitialHm3,
      double turbineMaxM3s,
      double capacityMw,
      Production production,
      Optional<ProductionGrid> grid,
      double typicalFlowM3s) {
    this(
        index,
        name,
        area,
        downstream,
        volumeMinHm3,
        volumeMaxHm3,
        volumeInitialHm3,
        turbineMaxM3s,
        capacityMw,
        production,
        grid,
        typicalFlowM3s,
        "");
  }

  /** A plant whose typical flow is its largest. */
  public HydroPlant(
      int index,
      String name,
      int area,
      int downstream,
      double volumeMinHm3,
      double volumeMaxHm3,
      double volumeInitialHm3,
      double turbineMaxM3s,
      double capacityMw,
      Production production,
      Optional<ProductionGrid> grid) {
    this(
        index,
        name,
        area,
        downstream,
        volumeMinHm3,
        volumeMaxHm3,
        volumeInitialHm3,
        turbineMaxM3s,
        capacityMw,
        production,
        grid,
        turbineMaxM3s);
  }

  public boolean hasStorage() {
    return volumeMaxHm3 > volumeMinHm3;
  }

  public double usefulHm3() {
    return volumeMaxHm3 - volumeMinHm3;
  }

  /** MW per m³/s at the largest flow. */
  public double factor(double volumeHm3) {
    return production.factor(volumeHm3, turbineMaxM3s);
  }

  /** The mean of {@link #factor} over the useful volume. */
  public double meanFactor() {
    return production.meanFactor(volumeMinHm3, volumeMaxHm3, turbineMaxM3s);
  }

  /** The key of its variables. */
  public Thing thing() {
    return new Thing(Thing.HYDROS, index, name);
  }
}
