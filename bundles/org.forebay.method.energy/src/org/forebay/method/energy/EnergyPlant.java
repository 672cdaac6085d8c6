package org.forebay.method.energy;

import java.util.stream.DoubleStream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Stage;

/**
 * A plant in terms of energy.
 *
 * @param energyMwh its state as a function of its volume. When full, that is its own stored energy
 * @param factor MW per m³/s as a concave function of that energy
 */
record EnergyPlant(
    HydroPlant plant, double meanFactor, PiecewiseLinear energyMwh, PiecewiseLinear factor) {
  /** Gives the water of a plant that generates nothing a worth to count it by. */
  private static final double NOMINAL_FACTOR = 1;

  /**
   * A plant whose state also counts its water's worth further down, which does not depend on its
   * own head. Cuts in its own energy alone would bend for all of that worth.
   *
   * @param below the sum of the mean productivities that count there, or 0
   */
  static EnergyPlant of(HydroPlant plant, double below) {
    double min = plant.volumeMinHm3();
    double mean = plant.meanFactor() > 0 ? plant.meanFactor() : NOMINAL_FACTOR;
    if (plant.hasStorage() && plant.grid().isPresent() && plant.meanFactor() > 0) {
      double[] volumes =
          DoubleStream.of(plant.grid().get().axes().volumesHm3())
              .map(volume -> Math.max(min, Math.min(plant.volumeMaxHm3(), volume)))
              .distinct()
              .toArray();
      // The tiny slope keeps the energy rising where a table's productivity is zero.
      PiecewiseLinear energy =
          PiecewiseLinear.through(
              volumes,
              volume ->
                  (plant.production().factorIntegral(min, volume, plant.turbineMaxM3s())
                          + (below + 1e-12 * mean) * (volume - min))
                      * (mean / (mean + below))
                      / Stage.HM3_PER_M3S_HOUR);
      return new EnergyPlant(
          plant,
          mean,
          energy,
          new PiecewiseLinear(energy.ys(), DoubleStream.of(volumes).map(plant::factor).toArray())
              .concaveEnvelope());
    }
    double[] ends = DoubleStream.of(min, plant.volumeMaxHm3()).distinct().toArray();
    return new EnergyPlant(
        plant,
        mean,
        PiecewiseLinear.through(ends, volume -> mean * (volume - min) / Stage.HM3_PER_M3S_HOUR),
        new PiecewiseLinear(new double[1], new double[] {mean}));
  }

  boolean generates() {
    return plant.meanFactor() > 0;
  }

  boolean hasVariableHead() {
    return factor.size() > 1;
  }

  double factorAt(double volumeHm3) {
    return hasVariableHead() ? plant.factor(volumeHm3) : meanFactor;
  }

  /** The energy that its own turbines get of the water below a volume. */
  double ownMwh(double volumeHm3) {
    return hasVariableHead()
        ? plant.production().factorIntegral(plant.volumeMinHm3(), volumeHm3, plant.turbineMaxM3s())
            / Stage.HM3_PER_M3S_HOUR
        : energyMwh.at(volumeHm3);
  }

  double fullMwh() {
    return energyMwh.at(plant.volumeMaxHm3());
  }

  /** The rate at which soft limits, spill and evaporation convert. */
  double mwhPerHm3() {
    return meanFactor / Stage.HM3_PER_M3S_HOUR;
  }
}
