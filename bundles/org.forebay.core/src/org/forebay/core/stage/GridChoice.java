package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.search.Box;
import org.forebay.core.search.Choice;

/**
 * The cell of a plant's production grid. A box's rows are volume intervals, its columns flow
 * intervals.
 */
final class GridChoice implements Choice {
  private static final double IN_USE = 1e-9;
  private static final double TOLERANCE = 1e-8;

  /** A bent feature of the policy, which the relaxation can overstate just as it can power. */
  private record Bend(PiecewiseLinear shape, int column, int row, double range) {}

  /** The last solution's point, and the first and last grid lines that carry weight. */
  private record Point(double volume, double flow, int lowN, int highN, int lowM, int highM) {}

  private final GridWeights weights;
  private final ScaledLp lp;
  private final ProductionGrid grid;
  private final double capacityMw;
  private final List<Bend> bends = new ArrayList<>();
  private final Map<Box, int[]> nodesByBox = new HashMap<>();
  private Box box = Box.cell(-1, -1);

  /** The nodes whose weights are free, in ascending order. */
  private int[] free;

  GridChoice(GridWeights weights, double capacityMw) {
    this.weights = weights;
    this.lp = weights.lp;
    this.grid = weights.grid;
    this.capacityMw = capacityMw;
    this.free = IntStream.range(0, grid.volumeCount() * grid.flowCount()).toArray();
  }

  ProductionGrid grid() {
    return grid;
  }

  int column(int n, int m) {
    return weights.column(n * grid.flowCount() + m);
  }

  /** Adds a column for a feature that bends at the grid's volumes, and returns its index. */
  int addFeature(StateFeature feature) {
    double range = feature.highest() - feature.lowest();
    int column = lp.addColumn(-ScaledLp.INFINITY, ScaledLp.INFINITY, 0, range);
    int row =
        lp.addRow(
            0, weights.sum((n, m) -> feature.shape().at(grid.volumeHm3(n))).add(column, -1), 0);
    bends.add(
        new Bend(
            PiecewiseLinear.through(grid.axes().volumesHm3(), feature.shape()::at),
            column,
            row,
            range));
    return column;
  }

  @Override
  public Box whole() {
    return HullNodes.whole(grid);
  }

  @Override
  public void restrict(Box next) {
    if (next.equals(box)) {
      return;
    }
    for (int node : free) {
      lp.setColumnBounds(weights.column(node), 0, 0);
    }
    free =
        nodesByBox.computeIfAbsent(
            next,
            key ->
                HullNodes.of(
                    grid,
                    key,
                    bends.isEmpty() ? HullNodes.Kept.CORNERS : HullNodes.Kept.EVERY_VOLUME));
    for (int node : free) {
      lp.setColumnBounds(weights.column(node), 0, 1);
    }
    box = next;
  }

  private int lastLine(Box of) {
    return Math.min(of.lastRow() + 1, grid.volumeCount() - 1);
  }

  private static boolean hasNode(Box of, int n, int m) {
    return n >= of.firstRow()
        && n <= of.lastRow() + 1
        && m >= of.firstColumn()
        && m <= of.lastColumn() + 1;
  }

  private Point point() {
    double volume = 0;
    double flow = 0;
    int lowN = Integer.MAX_VALUE;
    int lowM = Integer.MAX_VALUE;
    int highN = 0;
    int highM = 0;
    for (int node : free) {
      double weight = lp.value(weights.column(node));
      if (weight != 0) {
        int n = node / grid.flowCount();
        int m = node % grid.flowCount();
        volume += weight * grid.volumeHm3(n);
        flow += weight * grid.flowM3s(m);
        if (weight > IN_USE) {
          lowN = Math.min(lowN, n);
          lowM = Math.min(lowM, m);
          highN = n;
          highM = Math.max(highM, m);
        }
      }
    }
    return new Point(volume, flow, lowN, highN, lowM, highM);
  }

  @Override
  public double error() {
    if (box.firstRow() == box.lastRow() && box.firstColumn() == box.lastColumn()) {
      return 0;
    }
    Point point = point();
    if (point.highN() - point.lowN() < 2 && point.highM() - point.lowM() < 2) {
      return 0;
    }
    double error =
        priced(
            lp.value(weights.powerMw) - grid.powerMw(point.volume(), point.flow()),
            capacityMw,
            weights.powerRow);
    for (Bend bend : bends) {
      error +=
          priced(
              Math.abs(lp.value(bend.column()) - bend.shape().at(point.volume())),
              bend.range(),
              bend.row());
    }
    return error;
  }

  /** An excess that costs nothing at the margin is still an error, if a small one. */
  private double priced(double excess, double range, int row) {
    return excess > TOLERANCE * range ? excess * (Math.abs(lp.dual(row)) + lp.noise() / range) : 0;
  }

  /** Volume first: the water balance pins it, so its far half is soon pruned. */
  @Override
  public List<Box> split() {
    Point point = point();
    if (point.highN() - point.lowN() >= 2) {
      int line = nearestLine(grid::volumeHm3, point.lowN(), point.highN(), point.volume());
      return List.of(
          new Box(box.firstRow(), line - 1, box.firstColumn(), box.lastColumn()),
          new Box(line, box.lastRow(), box.firstColumn(), box.lastColumn()));
    }
    int line = nearestLine(grid::flowM3s, point.lowM(), point.highM(), point.flow());
    return List.of(
        new Box(box.firstRow(), box.lastRow(), box.firstColumn(), line - 1),
        new Box(box.firstRow(), box.lastRow(), line, box.lastColumn()));
  }

  private static int nearestLine(IntToDoubleFunction axis, int low, int high, double value) {
    int nearest = low + 1;
    for (int line = low + 2; line < high; line++) {
      if (Math.abs(axis.applyAsDouble(line) - value)
          < Math.abs(axis.applyAsDouble(nearest) - value)) {
        nearest = line;
      }
    }
    return nearest;
  }

  @Override
  public Box nearestCell() {
    Point point = point();
    // A hair below, so that a volume on a grid line gets the cell that less water can also reach.
    int n = grid.volumeInterval(point.volume() * (1 - 1e-11));
    int m = grid.flowInterval(point.flow() * (1 - 1e-11));
    return Box.cell(
        Math.max(box.firstRow(), Math.min(box.lastRow(), n)),
        Math.max(box.firstColumn(), Math.min(box.lastColumn(), m)));
  }

  @Override
  public Optional<Move> move() {
    Point point = point();
    Box all = whole();
    Optional<Move> best = Optional.empty();
    // The cells that hold every weight in use: more than one where the point is on an edge.
    for (int n = Math.max(0, point.highN() - 1); n <= Math.min(all.lastRow(), point.lowN()); n++) {
      for (int m = Math.max(0, point.highM() - 1);
          m <= Math.min(all.lastColumn(), point.lowM());
          m++) {
        double gain = gainIn(Box.cell(n, m));
        if (gain > best.map(Move::gain).orElse(0.0)) {
          best = Optional.of(new Move(Box.cell(n, m), gain, true));
        }
      }
    }
    return best;
  }

  private double gainIn(Box cell) {
    double gain = 0;
    for (int n = cell.firstRow(); n <= lastLine(cell); n++) {
      for (int m = cell.firstColumn(); m <= cell.lastColumn() + 1; m++) {
        if (!hasNode(box, n, m)) {
          gain = Math.max(gain, -lp.reducedCost(weights.column(n * grid.flowCount() + m)));
        }
      }
    }
    return gain;
  }
}
