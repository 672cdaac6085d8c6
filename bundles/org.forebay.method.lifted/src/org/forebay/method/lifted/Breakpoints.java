package org.forebay.method.lifted;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.Cuts;
import org.forebay.core.policy.DerivedCoordinates;
import org.forebay.core.policy.FutureCostDraft;
import org.forebay.core.policy.Section;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.ValueFunction;

/**
 * The volumes at which a node's cuts may change their slope. Each breakpoint gives the cuts one
 * more coordinate: the reservoir's volume above it. Cuts are then piecewise linear in each volume,
 * and can rise above the cost's convex envelope.
 */
public final class Breakpoints implements ValueFunction {
  /**
   * The id of this kind, and the name of its one section. A row is a feature's index and a volume.
   */
  private static final String KIND = "breakpoints";

  /** The extension's class. */
  public static final class Factory implements Kind {
    @Override
    public ValueFunction create(Cuts cuts) {
      return new Breakpoints(cuts);
    }
  }

  /** A volume of the reservoir whose feature has an index. */
  record Point(int feature, double volumeHm3) {
    double above(double volume) {
      return Math.max(0, volume - volumeHm3);
    }
  }

  private final Cuts cuts;
  private final List<Point> points = new ArrayList<>();

  private Breakpoints(Cuts cuts) {
    this.cuts = cuts;
  }

  /** Those of a cost-to-go, in the order of their coordinates. */
  static List<Point> of(CostToGo costToGo) {
    return costToGo.parts().get(KIND) instanceof Breakpoints own
        ? List.copyOf(own.points)
        : List.of();
  }

  static void addTo(CostToGo costToGo, Point point) {
    ((Breakpoints) costToGo.part(KIND)).add(point);
  }

  /** A feature's two limits and the breakpoints between them, in rising order. */
  static double[] lines(List<Point> points, int feature, StateFeature range) {
    return DoubleStream.concat(
            DoubleStream.of(range.lowest(), range.highest()),
            points.stream()
                .filter(point -> point.feature() == feature)
                .mapToDouble(Point::volumeHm3))
        .sorted()
        .toArray();
  }

  private void add(Point point) {
    points.add(point);
    cuts.addCoordinate(state -> point.above(state[point.feature()]));
  }

  @Override
  public void add(Section section) {
    section.rows().forEach(row -> add(new Point((int) row[0], row[1])));
  }

  @Override
  public List<Section> since(ToIntFunction<String> cursor) {
    List<double[]> rows =
        points.stream()
            .skip(cursor.applyAsInt(KIND))
            .map(point -> new double[] {point.feature(), point.volumeHm3()})
            .toList();
    return rows.isEmpty() ? List.of() : List.of(new Section(KIND, points.size(), rows));
  }

  @Override
  public int revision() {
    return points.size();
  }

  /** All that it knows of the cost is in the cuts. */
  @Override
  public double at(double[] state) {
    return Double.NEGATIVE_INFINITY;
  }

  /** The cuts' own rows read its coordinates, so it adds no rows. */
  @Override
  public void attach(FutureCostDraft draft) {}

  @Override
  public List<DerivedCoordinates> write(
      ScaledLp lp, List<StateFeature> features, IntFunction<Terms> state) {
    List<Point> now = List.copyOf(points);
    return now.stream()
        .map(Point::feature)
        .distinct()
        .<DerivedCoordinates>map(
            k ->
                new BreakpointWeights(
                    lp, k, features.get(k), state.apply(k), now, cuts.stateSize()))
        .toList();
  }
}
