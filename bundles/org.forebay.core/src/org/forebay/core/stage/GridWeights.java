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
  private final int first;

  /** The offset is taken off both sides of the volume row, which keeps its entries apart. */
  GridWeights(
      ScaledLp lp,
      ProductionGrid grid,
      Terms volume,
      double volumeOffset,
      Terms flow,
      Terms powerMw) {
    this.lp = lp;
    this.grid = grid;
    this.powerMw = powerMw;
    this.first = lp.columnCount();
    for (int node = 0; node < grid.volumeCount() * grid.flowCount(); node++) {
      lp.addColumn(0, 1, 0, 1);
    }
    lp.addRow(1, sum((n, m) -> 1), 1);
    if (grid.volumeCount() > 1) {
      lp.addRow(
          -volumeOffset,
          sum((n, m) -> grid.volumeHm3(n) - volumeOffset).add(volume, -1),
          -volumeOffset);
    }
    lp.addRow(0, sum((n, m) -> grid.flowM3s(m)).add(flow, -1), 0);
    powerRow = lp.addRow(0, sum(grid::nodeMw).add(powerMw, -1), ScaledLp.INFINITY);
  }

  /** A figure for each node of a grid. */
  interface NodeValues {
    double at(int n, int m);
  }

  Terms sum(NodeValues values) {
    var terms = new Terms();
    for (int n = 0; n < grid.volumeCount(); n++) {
      for (int m = 0; m < grid.flowCount(); m++) {
        if (values.at(n, m) != 0) {
          terms.add(column(n, m), values.at(n, m));
        }
      }
    }
    return terms;
  }

  int column(int n, int m) {
    return first + n * grid.flowCount() + m;
  }
}
