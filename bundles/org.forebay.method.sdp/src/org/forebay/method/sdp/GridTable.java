package org.forebay.method.sdp;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.FutureCostDraft;
import org.forebay.core.policy.Section;
import org.forebay.core.policy.ValueFunction;
import org.forebay.core.stage.Lattice;

/**
 * A future cost that is known on a grid of states. Within a cell it is the cheapest convex
 * combination of the corners.
 */
public final class GridTable implements ValueFunction {
  /**
   * The id of this kind, and the name of its one section. Its rows are the axes and then the
   * values.
   */
  private static final String KIND = "table";

  /** The extension's class. */
  public static final class Factory implements Kind {
    @Override
    public ValueFunction create(Cuts cuts) {
      return new GridTable();
    }
  }

  /** The rising values of each entry of the state. */
  private double[][] axes = new double[0][];

  /** By node of the grid. The last axis changes fastest. */
  private double[] values = new double[0];

  private GridTable() {}

  /** Gives a cost-to-go a table, in place of any that it has. */
  static void set(CostToGo costToGo, double[][] axes, double[] values) {
    costToGo.add(KIND, section(axes, values));
  }

  private static Section section(double[][] axes, double[] values) {
    return new Section(KIND, 1, Stream.concat(Stream.of(axes), Stream.of(values)).toList());
  }

  /** The coordinates of a node. */
  static double[] point(double[][] axes, int node) {
    double[] point = new double[axes.length];
    int rest = node;
    for (int k = axes.length - 1; k >= 0; k--) {
      point[k] = axes[k][rest % axes[k].length];
      rest /= axes[k].length;
    }
    return point;
  }

  @Override
  public void add(Section section) {
    List<double[]> rows = section.rows();
    axes = rows.subList(0, rows.size() - 1).toArray(double[][]::new);
    values = rows.get(rows.size() - 1);
  }

  @Override
  public List<Section> since(ToIntFunction<String> cursor) {
    return cursor.applyAsInt(KIND) > 0 || values.length == 0
        ? List.of()
        : List.of(section(axes, values));
  }

  /** The multilinear interpolation, which is exact on the grid's lines and close elsewhere. */
  @Override
  public double at(double[] state) {
    return estimate(state, 0, 0);
  }

  private double estimate(double[] point, int axis, int node) {
    if (axis == axes.length) {
      return values[node];
    }
    double[] lines = axes[axis];
    int k = PiecewiseLinear.interval(lines, point[axis]);
    double share = Math.max(0, Math.min(1, (point[axis] - lines[k]) / (lines[k + 1] - lines[k])));
    int below = node * lines.length + k;
    return (1 - share) * estimate(point, axis + 1, below)
        + share * estimate(point, axis + 1, below + 1);
  }

  /** Writes the state as weights on the grid's nodes, which the stage search holds to one cell. */
  @Override
  public void attach(FutureCostDraft draft) {
    ScaledLp lp = draft.stage().lp();
    var lattice =
        new Lattice(
            lp,
            IntStream.range(0, axes.length)
                .mapToObj(k -> Terms.of(draft.stateColumns()[k], 1))
                .toList(),
            axes);
    double least = DoubleStream.of(values).min().orElseThrow();
    lp.addRow(
        least,
        lattice.sum(node -> least - values[node]).append(draft.futureColumn(), 1),
        ScaledLp.INFINITY,
        draft.stage().scales().stageMoney());
    lattice
        .choices(
            () ->
                Math.max(
                    lp.noise(),
                    at(IntStream.range(0, axes.length).mapToDouble(lattice::position).toArray())
                        - lp.value(draft.futureColumn())))
        .forEach(draft.stage()::addChoice);
  }
}
