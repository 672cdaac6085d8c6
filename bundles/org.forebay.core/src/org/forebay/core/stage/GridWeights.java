package org.forebay.core.stage;

import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.ProductionGrid;

/** Writes a plant's volume, flow and power as a convex combination of a grid's nodes. */
final class GridWeights {
  final ScaledLp lp;
  final ProductionGrid grid;
  final Terms powerMw;
  final int powerRow;

  /** The flow needs no column or row of its own. */
  final Terms flowM3s;

  private final int first;

  GridWeights(PlantDraft plant, ProductionGrid grid) {
    this.lp = plant.lp();
    this.grid = grid;

    this.powerMw = plant.addPowerMw(ScaledLp.INFINITY);
    this.first = lp.columnCount();
    for (int node = 0; node < grid.volumeCount() * grid.flowCount(); node++) {
      lp.addColumn(0, 1, 0, 1);
    }
    lp.addRow(1, sum((n, m) -> 1), 1);
    if (grid.volumeCount() > 1) {
      // The offset is taken off both sides, which keeps the row's entries apart.
      double offset = plant.plant().volumeMinHm3();
      lp.addRow(
          -offset, sum((n, m) -> grid.volumeHm3(n) - offset).add(plant.volumeHm3(), -1), -offset);
    }
    powerRow = lp.addRow(0, sum(grid::nodeMw).add(powerMw, -1), ScaledLp.INFINITY);
    flowM3s = sum((n, m) -> grid.flowM3s(m));
    if (plant.turbineMaxM3s() < grid.flowM3s(grid.flowCount() - 1)) {
      lp.addRow(-ScaledLp.INFINITY, flowM3s, plant.turbineMaxM3s());
    }
  }

  /** A figure for each node of a grid. */
  interface NodeValues {
    double at(int n, int m);
  }

  Terms sum(NodeValues values) {
    var terms = new Terms();
    for (int k = 0; k < grid.volumeCount() * grid.flowCount(); k++) {
      double value = values.at(k / grid.flowCount(), k % grid.flowCount());
      if (value != 0) {
        terms.append(first + k, value);
      }
    }
    return terms;
  }

  int column(int node) {
    return first + node;
  }
}
