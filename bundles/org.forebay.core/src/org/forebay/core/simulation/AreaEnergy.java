package org.forebay.core.simulation;

import java.util.function.ToDoubleFunction;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;

/**
 * Water as energy. Each area counts what its own plants would make of the water at and above them.
 */
public final class AreaEnergy {
  /** The hm³ that 1 m³/s moves in a mean month, as Brazilian studies round it. */
  public static final double HM3_PER_M3S_MONTH = 2.63;

  /**
   * Natural inflow energy counts reservoirs at this share of their useful volume, by convention.
   */
  private static final double INFLOW_LEVEL = 0.65;

  private final Snapshot snapshot;
  private final double[] fullMwMonth;
  private final double[] inflowFactors;

  public AreaEnergy(Snapshot snapshot) {
    this.snapshot = snapshot;
    fullMwMonth =
        storedMwMonth(snapshot.hydros().stream().mapToDouble(HydroPlant::volumeMaxHm3).toArray());
    inflowFactors =
        snapshot.hydros().stream()
            .mapToDouble(
                plant ->
                    plant
                        .production()
                        .factor(
                            plant.volumeMinHm3() + INFLOW_LEVEL * plant.usefulHm3(),
                            plant.typicalFlowM3s()))
            .toArray();
  }

  /** The areas that have a hydro plant. */
  public int[] areas() {
    return snapshot.hydros().stream().mapToInt(HydroPlant::area).distinct().sorted().toArray();
  }

  /**
   * By area, from the volumes by plant. A reservoir's productivity is its mean up to its volume.
   */
  public double[] storedMwMonth(double[] volumesHm3) {
    double[] above =
        snapshot.accumulate(
            snapshot.hydros().stream()
                .mapToDouble(plant -> volumesHm3[plant.index()] - plant.volumeMinHm3())
                .toArray());
    return byArea(
        plant ->
            above[plant.index()]
                / HM3_PER_M3S_MONTH
                * plant
                    .production()
                    .meanFactor(
                        plant.volumeMinHm3(), volumesHm3[plant.index()], plant.typicalFlowM3s()));
  }

  /** Stored energy as a share of the most that an area can store, or 0 if it can store none. */
  public double percent(int area, double storedMwMonth) {
    return fullMwMonth[area] > 0 ? 100 * storedMwMonth / fullMwMonth[area] : 0;
  }

  /** By area, the natural inflow energy, from the incremental inflows by plant. */
  public double[] inflowMw(double[] inflowsM3s) {
    double[] natural = snapshot.accumulate(inflowsM3s);
    return byArea(plant -> natural[plant.index()] * inflowFactors[plant.index()]);
  }

  private double[] byArea(ToDoubleFunction<HydroPlant> figure) {
    double[] sums = new double[snapshot.areas().size()];
    snapshot.hydros().forEach(plant -> sums[plant.area()] += figure.applyAsDouble(plant));
    return sums;
  }
}
