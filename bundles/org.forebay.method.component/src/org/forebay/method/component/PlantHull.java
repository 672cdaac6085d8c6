package org.forebay.method.component;

import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Solvers;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.ProductionGrid;

/** The upper concave hull of a production grid's nodes, with its least-squares scale. */
final class PlantHull {
  private final ProductionGrid grid;
  private final Solvers solvers;
  private final double scale;

  PlantHull(ProductionGrid grid, Solvers solvers) {
    this.grid = grid;
    this.solvers = solvers;
    double products = 0;
    double squares = 0;
    try (var hull = new Evaluator()) {
      for (int n = 0; n < grid.volumeCount(); n++) {
        for (int m = 0; m < grid.flowCount(); m++) {
          double above = hull.at(grid.volumeHm3(n), grid.flowM3s(m));
          products += grid.nodeMw(n, m) * above;
          squares += above * above;
        }
      }
    }
    scale = squares > 0 ? products / squares : 1;
  }

  double scale() {
    return scale;
  }

  ProductionGrid scaledGrid() {
    return new ProductionGrid(grid.axes(), (volume, flow) -> scale * grid.powerMw(volume, flow));
  }

  double scaledMw(double volumeHm3, double flowM3s) {
    try (var hull = new Evaluator()) {
      return scale * hull.at(volumeHm3, flowM3s);
    }
  }

  /** The hull at a point is the most power of any convex combination of nodes that lands there. */
  private final class Evaluator implements AutoCloseable {
    private final ScaledLp lp =
        solvers.newLp(grid.nodeMw(grid.volumeCount() - 1, grid.flowCount() - 1) / 64);
    private final int volumeRow;
    private final int flowRow;

    Evaluator() {
      var total = new Terms();
      var volume = new Terms();
      var flow = new Terms();
      for (int n = 0; n < grid.volumeCount(); n++) {
        for (int m = 0; m < grid.flowCount(); m++) {
          int weight = lp.addColumn(0, 1, -grid.nodeMw(n, m), 1);
          total.add(weight, 1);
          volume.add(weight, grid.volumeHm3(n) - grid.volumeHm3(0));
          flow.add(weight, grid.flowM3s(m));
        }
      }
      lp.addRow(1, total, 1);
      volumeRow = lp.addRow(0, volume, 0);
      flowRow = lp.addRow(0, flow, 0);
    }

    double at(double volumeHm3, double flowM3s) {
      lp.setRowBounds(volumeRow, volumeHm3 - grid.volumeHm3(0), volumeHm3 - grid.volumeHm3(0));
      lp.setRowBounds(flowRow, flowM3s, flowM3s);
      lp.solveFeasible();
      return -lp.objective();
    }

    @Override
    public void close() {
      lp.close();
    }
  }
}
