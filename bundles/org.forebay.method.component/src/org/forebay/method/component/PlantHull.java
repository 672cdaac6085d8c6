package org.forebay.method.component;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Solvers;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.stage.ProductionModel;

/** The upper concave hull of a production grid's nodes, with its least-squares scale. */
final class PlantHull {
  private final ProductionGrid grid;
  private final Solvers solvers;
  private final double scale;
  private final ProductionModel model;

  /** By node, whether it may be a corner. */
  private final BitSet corners = new BitSet();

  /**
   * Fits the hull.
   *
   * @param tolerance the share of the plant's largest output by which the hull may pass below a
   *     node, to save corners
   */
  PlantHull(ProductionGrid grid, Solvers solvers, double tolerance) {
    this.grid = grid;
    this.solvers = solvers;
    corners.set(0, grid.volumeCount() * grid.flowCount());
    if (tolerance > 0) {
      thin(tolerance * grid.nodeMw(grid.volumeCount() - 1, grid.flowCount() - 1));
    }
    double products = 0;
    double squares = 0;
    double[][] hullMw = new double[grid.volumeCount()][grid.flowCount()];
    try (var hull = new Evaluator()) {
      for (int n = 0; n < grid.volumeCount(); n++) {
        for (int m = 0; m < grid.flowCount(); m++) {
          double above = hull.at(grid.volumeHm3(n), grid.flowM3s(m));
          hullMw[n][m] = corners.get(n * grid.flowCount() + m) ? above : Double.POSITIVE_INFINITY;
          products += grid.nodeMw(n, m) * above;
          squares += above * above;
        }
      }
    }
    double factor = squares > 0 ? products / squares : 1;
    scale = factor;
    model =
        ProductionModel.hull(
            new ProductionGrid(grid.axes(), (volume, flow) -> factor * grid.powerMw(volume, flow)),
            Stream.of(hullMw)
                .map(row -> DoubleStream.of(row).map(mw -> factor * mw).toArray())
                .toArray(double[][]::new));
  }

  /**
   * Starts from the grid's own corners, and adds the node furthest above their hull until none is
   * far.
   */
  private void thin(double toleranceMw) {
    int flows = grid.flowCount();
    int nodes = grid.volumeCount() * flows;
    corners.clear();
    IntStream.of(0, flows - 1, nodes - flows, nodes - 1).forEach(corners::set);
    List<Integer> open = new ArrayList<>(IntStream.range(0, nodes).boxed().toList());
    while (!open.isEmpty()) {
      double[] excess = new double[nodes];
      try (var hull = new Evaluator()) {
        open.forEach(
            k ->
                excess[k] =
                    grid.nodeMw(k / flows, k % flows)
                        - hull.at(grid.volumeHm3(k / flows), grid.flowM3s(k % flows)));
      }
      open.removeIf(k -> excess[k] <= toleranceMw);
      open.stream().max(Comparator.comparingDouble(k -> excess[k])).ifPresent(corners::set);
    }
  }

  double scale() {
    return scale;
  }

  ProductionModel model() {
    return model;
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
          int weight =
              lp.addColumn(0, corners.get(n * grid.flowCount() + m) ? 1 : 0, -grid.nodeMw(n, m), 1);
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
