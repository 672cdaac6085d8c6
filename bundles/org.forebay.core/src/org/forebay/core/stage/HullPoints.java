package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.physics.ProductionGrid;

/**
 * The corners of the upper concave hull of a production grid, and a plant's turbines written with
 * them. Each corner is a column, so there are no others.
 */
final class HullPoints {
  private static final double TOLERANCE = 1e-10;

  private record Point(double hm3, double m3s, double mw) {}

  private final List<Point> corners;
  private final double[] volumes;

  /** The function gives the hull's own value at a node, or else anything lower. */
  HullPoints(ProductionGrid grid, GridWeights.NodeValues hullMw) {
    volumes = grid.axes().volumesHm3();
    corners =
        IntStream.of(HullNodes.corners(grid))
            .filter(
                node -> {
                  int n = node / grid.flowCount();
                  int m = node % grid.flowCount();
                  return grid.nodeMw(n, m) >= hullMw.at(n, m) * (1 - 1e3 * TOLERANCE) || m == 0;
                })
            .mapToObj(
                node ->
                    new Point(
                        grid.volumeHm3(node / grid.flowCount()),
                        grid.flowM3s(node % grid.flowCount()),
                        grid.nodeMw(node / grid.flowCount(), node % grid.flowCount())))
            .toList();
  }

  /** Returns the turbined flow. */
  Terms addTo(PlantDraft plant) {
    return volumes.length == 1 ? addSegments(plant) : addWeights(plant);
  }

  /**
   * Without storage the hull is a curve, whose segments fill in turn and need no row of their own.
   */
  private Terms addSegments(PlantDraft plant) {
    ScaledLp lp = plant.lp();
    List<Point> curve = envelope(corners, Point::m3s);
    Terms spare = plant.addPowerMw(ScaledLp.INFINITY).times(-1);
    var flow = new Terms();
    double size = curve.get(curve.size() - 1).m3s();
    for (int k = 1; k < curve.size(); k++) {
      Point low = curve.get(k - 1);
      Point high = curve.get(k);
      double width = Math.min(high.m3s(), plant.turbineMaxM3s()) - low.m3s();
      if (width > 0) {
        int segment = lp.addColumn(0, width, 0, size);
        flow.append(segment, 1);
        spare.append(segment, (high.mw() - low.mw()) / (high.m3s() - low.m3s()));
      }
    }
    lp.addRow(-curve.get(0).mw(), spare, ScaledLp.INFINITY);
    return flow;
  }

  private Terms addWeights(PlantDraft plant) {
    ScaledLp lp = plant.lp();
    double offset = plant.plant().volumeMinHm3();
    Terms spare = plant.addPowerMw(ScaledLp.INFINITY).times(-1);
    Terms volume = plant.volumeHm3().times(-1);
    var total = new Terms();
    var flow = new Terms();
    for (Point point : upTo(plant.turbineMaxM3s())) {
      int weight = lp.addColumn(0, 1, 0, 1);
      total.append(weight, 1);
      appendUnlessZero(volume, weight, point.hm3() - offset);
      appendUnlessZero(flow, weight, point.m3s());
      appendUnlessZero(spare, weight, point.mw());
    }
    lp.addRow(1, total, 1);
    lp.addRow(-offset, volume, -offset);
    lp.addRow(0, spare, ScaledLp.INFINITY);
    return flow;
  }

  private static void appendUnlessZero(Terms terms, int column, double factor) {
    if (factor != 0) {
      terms.append(column, factor);
    }
  }

  /** The corners of the hull's part up to a flow. With them, that limit needs no row. */
  private List<Point> upTo(double mostM3s) {
    List<Point> within = corners.stream().filter(point -> point.m3s() <= mostM3s).toList();
    if (within.size() == corners.size() || mostM3s <= 0) {
      return within;
    }
    List<Point> edge = new ArrayList<>();
    for (Point low : within) {
      for (Point high : corners) {
        if (high.m3s() > mostM3s) {
          double share = (mostM3s - low.m3s()) / (high.m3s() - low.m3s());
          edge.add(
              new Point(
                  low.hm3() + share * (high.hm3() - low.hm3()),
                  mostM3s,
                  low.mw() + share * (high.mw() - low.mw())));
        }
      }
    }
    return Stream.concat(
            within.stream().filter(point -> point.m3s() < mostM3s),
            envelope(edge, Point::hm3).stream())
        .toList();
  }

  /** The corners of the points' upper concave envelope along one axis, in its order. */
  private static List<Point> envelope(List<Point> points, ToDoubleFunction<Point> axis) {
    List<Point> kept = new ArrayList<>();
    for (Point next :
        points.stream()
            .sorted(Comparator.comparingDouble(axis).thenComparingDouble(point -> -point.mw()))
            .toList()) {
      if (!kept.isEmpty()
          && axis.applyAsDouble(kept.get(kept.size() - 1)) == axis.applyAsDouble(next)) {
        continue;
      }
      while (kept.size() > 1
          && isCovered(kept.get(kept.size() - 2), kept.get(kept.size() - 1), next, axis)) {
        kept.remove(kept.size() - 1);
      }
      kept.add(next);
    }
    return kept;
  }

  private static boolean isCovered(
      Point before, Point point, Point after, ToDoubleFunction<Point> axis) {
    double share =
        (axis.applyAsDouble(point) - axis.applyAsDouble(before))
            / (axis.applyAsDouble(after) - axis.applyAsDouble(before));
    return point.mw() * (1 - TOLERANCE) <= before.mw() + share * (after.mw() - before.mw());
  }
}
