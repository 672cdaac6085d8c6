package org.forebay.core.stage;

import java.util.stream.IntStream;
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
  private final int[] nodes;

  /** The offset is taken off both sides of the volume row, which keeps its entries apart. */
  GridWeights(
      ScaledLp lp,
      ProductionGrid grid,
      Terms volume,
      double volumeOffset,
      Terms powerMw,
      boolean hullOnly) {
    nodes =
        hullOnly
            ? HullNodes.of(grid, HullNodes.whole(grid), false)
            : IntStream.range(0, grid.volumeCount() * grid.flowCount()).toArray();
    this.lp = lp;
    this.grid = grid;
    this.powerMw = powerMw;
    this.first = lp.columnCount();
    for (int node = 0; node < nodes.length; node++) {
      lp.addColumn(0, 1, 0, 1);
    }
    lp.addRow(1, sum((n, m) -> 1), 1);
    if (grid.volumeCount() > 1) {
      lp.addRow(
          -volumeOffset,
          sum((n, m) -> grid.volumeHm3(n) - volumeOffset).add(volume, -1),
          -volumeOffset);
    }

    powerRow = lp.addRow(0, sum(grid::nodeMw).add(powerMw, -1), ScaledLp.INFINITY);
  }

  /** The flow needs no column or row of its own. */
  Terms flowM3s() {
    return sum((n, m) -> grid.flowM3s(m));
  }

  /** A figure for each node of a grid. */
  interface NodeValues {
    double at(int n, int m);
  }

  Terms sum(NodeValues values) {
    var terms = new Terms();
    for (int k = 0; k < nodes.length; k++) {
      double value = values.at(nodes[k] / grid.flowCount(), nodes[k] % grid.flowCount());
      if (value != 0) {
        terms.add(first + k, value);
      }
    }
    return terms;
  }

  /** The column of a node, where every node has one. */
  int column(int node) {
    return first + node;
  }
}
