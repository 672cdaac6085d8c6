package org.forebay.method.lifted;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.DerivedCoordinates;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.search.Choice;
import org.forebay.core.stage.Lattice;

/**
 * One reservoir's volume as SOS2 weights on its breakpoints, which makes the volume above each
 * breakpoint linear.
 */
final class BreakpointWeights implements DerivedCoordinates {
  private final ScaledLp lp;
  private final List<Breakpoints.Point> points;

  /** The places of this reservoir's breakpoints among all. */
  private final int[] own;

  private final int firstSlope;
  private final double[] lines;
  private final Lattice lattice;

  BreakpointWeights(
      ScaledLp lp,
      int feature,
      StateFeature range,
      Terms volume,
      List<Breakpoints.Point> points,
      int firstSlope) {
    this.lp = lp;
    this.points = points;
    this.firstSlope = firstSlope;
    own =
        IntStream.range(0, points.size()).filter(k -> points.get(k).feature() == feature).toArray();
    lines = Breakpoints.lines(points, feature, range);
    lattice = new Lattice(lp, List.of(volume), lines);
  }

  /** What the breakpoints add to a cut with these slopes, at a volume. */
  private double rise(double[] slopes, double volumeHm3) {
    double sum = 0;
    for (int k : own) {
      sum += slopes[firstSlope + k] * points.get(k).above(volumeHm3);
    }
    return sum;
  }

  @Override
  public Terms terms(double[] slopes) {
    return lattice.sum(node -> rise(slopes, lines[node]));
  }

  @Override
  public void credit(double[] slopes) {
    for (int node = 0; node < lines.length; node++) {
      lp.setCost(lattice.column(node), -rise(slopes, lines[node]));
    }
  }

  @Override
  public double shortfall(double[] slopes) {
    return rise(slopes, lattice.position(0)) - lattice.value(node -> rise(slopes, lines[node]));
  }

  @Override
  public void read(double[] point) {
    for (int k : own) {
      point[firstSlope + k] = lattice.value(node -> points.get(k).above(lines[node]));
    }
  }

  @Override
  public Choice choice(DoubleSupplier gain) {
    return lattice.choices(gain).get(0);
  }
}
