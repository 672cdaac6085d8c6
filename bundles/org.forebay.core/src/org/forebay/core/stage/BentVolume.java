package org.forebay.core.stage;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.Bend;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.search.Choice;

/**
 * A volume written on the breakpoints of a stage's cuts, so that the terms of its bends are linear.
 */
public final class BentVolume {
  private final int feature;
  private final List<Bend> bends;

  /** The places of this volume's bends among all. */
  private final int[] own;

  private final int firstSlope;
  private final double[] lines;
  private final Lattice lattice;

  private BentVolume(ScaledLp lp, int feature, StateFeature range, Terms volume, FutureCost cuts) {
    this.feature = feature;
    bends = List.copyOf(cuts.bends());
    own = IntStream.range(0, bends.size()).filter(k -> bends.get(k).feature() == feature).toArray();
    firstSlope = cuts.width() - bends.size();
    lines = lines(cuts, feature, range);
    lattice = new Lattice(lp, List.of(volume), lines);
  }

  /** One for each feature that the cuts bend on. The function gives a feature's volume. */
  public static List<BentVolume> of(
      ScaledLp lp, FutureCost cuts, List<StateFeature> features, IntFunction<Terms> volumes) {
    return cuts.bends().stream()
        .map(Bend::feature)
        .distinct()
        .map(k -> new BentVolume(lp, k, features.get(k), volumes.apply(k), cuts))
        .toList();
  }

  /** A feature's two limits and the bends between them, in rising order. */
  public static double[] lines(FutureCost cuts, int feature, StateFeature range) {
    return DoubleStream.concat(
            DoubleStream.of(range.lowest(), range.highest()),
            cuts.bends().stream()
                .filter(bend -> bend.feature() == feature)
                .mapToDouble(Bend::volumeHm3))
        .sorted()
        .toArray();
  }

  /** The index of the feature. */
  public int feature() {
    return feature;
  }

  /** What the bends add to a cut with these slopes, at a volume. */
  private double rise(double[] slopes, double volumeHm3) {
    double sum = 0;
    for (int k : own) {
      sum += slopes[firstSlope + k] * bends.get(k).above(volumeHm3);
    }
    return sum;
  }

  /** What the bends add to a cut with these slopes. */
  public Terms terms(double[] slopes) {
    return lattice.sum(node -> rise(slopes, lines[node]));
  }

  /** Makes the objective lose what the bends add to a cut with these slopes. */
  public void credit(ScaledLp lp, double[] slopes) {
    for (int node = 0; node < lines.length; node++) {
      lp.setCost(lattice.column(node), -rise(slopes, lines[node]));
    }
  }

  /** How far the last solution's weights put such a cut below its value at their volume. */
  public double shortfall(double[] slopes) {
    return rise(slopes, lattice.position(0)) - lattice.value(node -> rise(slopes, lines[node]));
  }

  /** Writes what the last solution's weights make of each bend to its place in a point. */
  public void read(double[] point) {
    for (int k : own) {
      point[firstSlope + k] = lattice.value(node -> bends.get(k).above(lines[node]));
    }
  }

  /** See {@link Lattice#choices}. */
  public Choice choice(DoubleSupplier gain) {
    return lattice.choices(gain).get(0);
  }
}
