package org.forebay.core.stage;

import org.forebay.core.lp.Terms;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.snapshot.HydroPlant;

/** How a stage problem turns one plant's flow into power. A method may bring its own. */
public interface ProductionModel {
  /**
   * Adds the columns and rows that tie {@link PlantDraft#addPowerMw} to the volume and the flow.
   *
   * @return the turbined flow in m³/s, which it must keep within {@link PlantDraft#turbineMaxM3s}
   */
  Terms addTurbines(PlantDraft plant);

  /** Power is exactly a productivity times the flow. */
  static ProductionModel linear(double mwPerM3s) {
    return plant -> {
      if (mwPerM3s > 0) {
        return plant.addPowerMw(mwPerM3s * plant.turbineMaxM3s()).times(1 / mwPerM3s);
      }
      plant.addPowerMw(0);
      return plant.addFlowM3s();
    };
  }

  /** Power is at most the upper concave hull of a grid's nodes. */
  static ProductionModel hull(ProductionGrid grid) {
    return new HullPoints(grid, grid::nodeMw)::addTo;
  }

  /**
   * The same with fewer columns, for a caller that knows the hull's value at each node, by volume
   * and then flow.
   */
  static ProductionModel hull(ProductionGrid grid, double[][] hullMw) {
    return new HullPoints(grid, (n, m) -> hullMw[n][m])::addTo;
  }

  /** Power is at most the grid's value within one cell, which the stage search chooses. */
  static ProductionModel cells(ProductionGrid grid) {
    return plant -> {
      var weights = new GridWeights(plant, grid);
      plant.choose(new GridChoice(weights, plant.plant().capacityMw()));
      return weights.flowM3s;
    };
  }

  /** The reference model. */
  static ProductionModel exact(HydroPlant plant) {
    return plant.grid().map(ProductionModel::cells).orElseGet(() -> linear(plant.meanFactor()));
  }
}
