package org.forebay.core.stage;

import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.snapshot.HydroPlant;

/** How a stage problem turns a plant's flow into power. */
public sealed interface Turbines {
  /** Power is exactly a factor times the flow. */
  record Linear(double mwPerM3s) implements Turbines {}

  /** Power is at most the upper concave hull of a grid's nodes. */
  record Hull(ProductionGrid grid) implements Turbines {}

  /** Power is at most the grid's value within one cell, which the stage search chooses. */
  record Cells(ProductionGrid grid) implements Turbines {}

  /** The reference model. */
  static Turbines exact(HydroPlant plant) {
    return plant.grid().<Turbines>map(Cells::new).orElseGet(() -> new Linear(plant.meanFactor()));
  }
}
