package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.search.Box;
import org.forebay.core.search.Choice;

/**
 * Writes a point as a convex combination of a grid's nodes. Its choices hold the weights to one
 * cell, so that any function of the nodes is interpolated, convex or not.
 */
public final class Lattice {
  private static final double IN_USE = 1e-9;

  private final ScaledLp lp;
  private final List<Side> sides = new ArrayList<>();
  private final int first;
  private final boolean[] free;

  /**
   * Adds the weights. The last axis changes fastest along the nodes.
   *
   * @param positions the point's coordinates
   * @param axes the rising lines of each coordinate
   */
  public Lattice(ScaledLp lp, List<Terms> positions, double[]... axes) {
    this.lp = lp;
    this.first = lp.columnCount();
    int nodes = 1;
    for (int k = axes.length - 1; k >= 0; k--) {
      sides.add(0, new Side(axes[k], nodes));
      nodes *= axes[k].length;
    }
    free = new boolean[nodes];
    Arrays.fill(free, true);
    for (int node = 0; node < nodes; node++) {
      lp.addColumn(0, 1, 0, 1);
    }
    lp.addRow(1, sum(node -> 1), 1);
    for (int k = 0; k < axes.length; k++) {
      Side side = sides.get(k);
      double origin = side.lines[0];
      lp.addRow(
          -origin,
          sum(node -> side.lines[side.lineOf(node)] - origin).add(positions.get(k), -1),
          -origin);
    }
  }

  /** The column of a node's weight. */
  public int column(int node) {
    return first + node;
  }

  /** The weighted sum of a figure for each node. */
  public Terms sum(IntToDoubleFunction values) {
    var terms = new Terms();
    for (int node = 0; node < free.length; node++) {
      double value = values.applyAsDouble(node);
      if (value != 0) {
        terms.append(first + node, value);
      }
    }
    return terms;
  }

  /** That sum in the last solution. */
  public double value(IntToDoubleFunction values) {
    double sum = 0;
    for (int node = 0; node < free.length; node++) {
      double weight = free[node] ? lp.value(first + node) : 0;
      if (weight != 0) {
        sum += weight * values.applyAsDouble(node);
      }
    }
    return sum;
  }

  /** The last solution's coordinate on an axis. */
  public double position(int axis) {
    return sides.get(axis).position();
  }

  /**
   * One choice for each axis.
   *
   * @param gain what the last solution gains from weights that are not neighbours, in money. Where
   *     that is 0 they may stay so
   */
  public List<Choice> choices(DoubleSupplier gain) {
    sides.forEach(side -> side.gain = gain);
    return List.copyOf(sides);
  }

  private void applyBoxes() {
    for (int node = 0; node < free.length; node++) {
      boolean inside = true;
      for (Side side : sides) {
        int line = side.lineOf(node);
        inside &= line >= side.box.firstRow() && line <= side.box.lastRow() + 1;
      }
      if (inside != free[node]) {
        free[node] = inside;
        lp.setColumnBounds(first + node, 0, inside ? 1 : 0);
      }
    }
  }

  /** The first and the last line that carry weight. */
  private record Span(int low, int high) {}

  /** The interval of one axis. */
  private final class Side implements Choice {
    private final double[] lines;
    private final int stride;
    private DoubleSupplier gain = () -> 0;
    private Box box;

    Side(double[] lines, int stride) {
      this.lines = lines;
      this.stride = stride;
      this.box = whole();
    }

    int lineOf(int node) {
      return node / stride % lines.length;
    }

    double position() {
      return value(node -> lines[lineOf(node)]);
    }

    private Span span() {
      int low = lines.length;
      int high = 0;
      for (int node = 0; node < free.length; node++) {
        if (free[node] && lp.value(first + node) > IN_USE) {
          low = Math.min(low, lineOf(node));
          high = Math.max(high, lineOf(node));
        }
      }
      return new Span(low, high);
    }

    @Override
    public Box whole() {
      return new Box(0, lines.length - 2, 0, 0);
    }

    @Override
    public void restrict(Box next) {
      if (!next.equals(box)) {
        box = next;
        applyBoxes();
      }
    }

    @Override
    public double error() {
      Span span = span();
      return span.high() - span.low() < 2 ? 0 : gain.getAsDouble();
    }

    @Override
    public List<Box> split() {
      Span span = span();
      double position = position();
      int k = PiecewiseLinear.interval(lines, position);
      int nearest = position - lines[k] < lines[k + 1] - position ? k : k + 1;
      int line = Math.max(span.low() + 1, Math.min(span.high() - 1, nearest));
      return List.of(new Box(box.firstRow(), line - 1, 0, 0), new Box(line, box.lastRow(), 0, 0));
    }

    @Override
    public Box nearestCell() {
      // A hair below, so that a volume on a line gets the cell that less water can also reach.
      int k = PiecewiseLinear.interval(lines, position() * (1 - 1e-11));
      return Box.cell(Math.max(box.firstRow(), Math.min(box.lastRow(), k)), 0);
    }

    @Override
    public Optional<Move> move() {
      Span span = span();
      int line = span.low() == box.firstRow() ? span.low() - 1 : span.low() + 1;
      if (span.low() != span.high() || line < 0 || line >= lines.length) {
        return Optional.empty();
      }
      double saving = 0;
      for (int node = 0; node < free.length; node++) {
        if (free[node] && lineOf(node) == span.low()) {
          saving = Math.max(saving, -lp.reducedCost(first + node + (line - span.low()) * stride));
        }
      }
      return Optional.of(new Move(Box.cell(Math.min(line, span.low()), 0), saving, true));
    }
  }
}
