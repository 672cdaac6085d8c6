package org.forebay.core.policy;

import java.io.Serializable;
import java.util.List;
import java.util.stream.DoubleStream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;

/**
 * A function of one reservoir's volume. Cuts are linear in these, so a feature that bends gives
 * cuts that bend. It may bend only at the volumes of the plant's production grid.
 *
 * @param hydro the plant's index
 */
public record StateFeature(int hydro, PiecewiseLinear shape) implements Serializable {
  /** The volume of each reservoir: the features of straight cuts. */
  public static List<StateFeature> volumes(Snapshot snapshot) {
    return snapshot.reservoirs().stream()
        .map(
            plant ->
                new StateFeature(
                    plant.index(),
                    PiecewiseLinear.through(
                        new double[] {plant.volumeMinHm3(), plant.volumeMaxHm3()},
                        volume -> volume)))
        .toList();
  }

  public boolean isStraight() {
    return shape.size() == 2;
  }

  public boolean isVolume() {
    return isStraight() && shape.x(0) == shape.y(0) && shape.x(1) == shape.y(1);
  }

  public double lowest() {
    return DoubleStream.of(shape.ys()).min().orElseThrow();
  }

  public double highest() {
    return DoubleStream.of(shape.ys()).max().orElseThrow();
  }

  /** It as an entry of a state. */
  StateVariable variable(Snapshot snapshot) {
    HydroPlant plant = snapshot.hydros().get(hydro);
    // A volume as it is given, not as its feature interpolates it.
    return isVolume()
        ? new StateVariable(
            plant.thing(), "volume_hm3", "hm³", lowest(), highest(), plant.volumeInitialHm3())
        : new StateVariable(
            plant.thing(),
            "stored_mwh",
            "MWh",
            lowest(),
            highest(),
            shape.at(plant.volumeInitialHm3()));
  }
}
