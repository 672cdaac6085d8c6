package org.forebay.core.stage;

import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.snapshot.HydroPlant;

/**
 * Three ways to turn a plant's flow into power.
 *
 * @deprecated Use {@link ProductionModel}, which is open to others.
 */
@Deprecated(since = "1.2")
public sealed interface Turbines {
  /** The same as a production model. */
  default ProductionModel model() {
    if (this instanceof Linear linear) {
      return ProductionModel.linear(linear.mwPerM3s());
    }
    return this instanceof Hull hull
        ? ProductionModel.hull(hull.grid())
        : ProductionModel.cells(((Cells) this).grid());
  }

  /** Power is exactly a productivity times the flow. */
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
