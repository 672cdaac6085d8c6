package org.forebay.core.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.HydroPlant;

/**
 * A reservoir's second state, and the bounds on {@code ρ(v) (z - v)} that it gives, where the
 * volume goes from {@code z} to {@code v}. Here {@code ρ} is the plant's productivity, made to rise
 * from 0 to 1, and the state {@code E} is its integral. Both are linear between the grid's volumes,
 * which are counted from the minimum.
 */
public final class StoredHead {
  /** The weights of {@code E(z)} in the bounds. The thesis's transformation has 1. */
  private static final double[] WEIGHTS = {0.5, 1, 2, 4};

  private static final int SLOPES_PER_UNIT = 6;
  private static final double FLAT = 1e-9;

  /**
   * For any {@code z} and {@code v}: {@code ρ(v) (z - v) <= weight E(z) + slope z + rest(v)}. The
   * rest is given at the grid's volumes.
   */
  record Bound(double weight, double slope, double[] rest) {}

  final HydroPlant plant;
  final ProductionGrid grid;
  final double[] volume;
  final double[] factor;
  final double[] stored;
  final List<Bound> bounds = new ArrayList<>();

  private final double riseMw;

  private StoredHead(HydroPlant plant, ProductionGrid grid) {
    this.plant = plant;
    this.grid = grid;
    int lines = grid.volumeCount();
    volume =
        IntStream.range(0, lines)
            .mapToDouble(n -> grid.volumeHm3(n) - plant.volumeMinHm3())
            .toArray();
    double[] highest =
        IntStream.range(0, lines).mapToDouble(n -> grid.nodeMw(n, grid.flowCount() - 1)).toArray();
    Arrays.parallelPrefix(highest, Math::max);
    riseMw = highest[lines - 1] - highest[0];
    factor = DoubleStream.of(highest).map(mw -> (mw - highest[0]) / riseMw).toArray();
    stored = new double[lines];
    for (int n = 1; n < lines; n++) {
      stored[n] = stored[n - 1] + (volume[n] - volume[n - 1]) * (factor[n] + factor[n - 1]) / 2;
    }

    for (double weight : WEIGHTS) {
      // A bound is tight where ρ(v) = weight ρ(z) + slope.
      int count = (int) Math.round(SLOPES_PER_UNIT * (1 + weight));
      for (int k = 0; k <= count; k++) {
        double slope = 1 - (1 + weight) * k / count;
        bounds.add(new Bound(weight, slope, rest(weight, slope)));
      }
    }
  }

  /**
   * None where the plant's productivity does not rise with its volume, or its grid is not that of
   * its limits.
   */
  public static Optional<StoredHead> of(HydroPlant plant) {
    return plant
        .grid()
        .filter(
            grid ->
                plant.hasStorage()
                    && grid.volumeCount() > 2
                    && grid.volumeHm3(0) == plant.volumeMinHm3()
                    && grid.volumeHm3(grid.volumeCount() - 1) == plant.volumeMaxHm3())
        .filter(
            grid ->
                IntStream.range(1, grid.volumeCount())
                    .anyMatch(
                        n ->
                            grid.nodeMw(n, grid.flowCount() - 1)
                                > (1 + FLAT) * grid.nodeMw(0, grid.flowCount() - 1)))
        .map(grid -> new StoredHead(plant, grid));
  }

  /** {@code E} as a function of the volume. */
  public StateFeature feature() {
    return new StateFeature(plant.index(), new PiecewiseLinear(grid.axes().volumesHm3(), stored));
  }

  public HydroPlant plant() {
    return plant;
  }

  /** The MW that a full reservoir adds at the turbines' largest flow. */
  public double riseMw() {
    return riseMw;
  }

  /**
   * The least rest at each of the grid's volumes, raised until it also holds between them. The
   * worst {@code z} is always one of those volumes.
   */
  private double[] rest(double weight, double slope) {
    double[] least = new double[volume.length];
    Arrays.setAll(
        least,
        n ->
            IntStream.range(0, volume.length)
                .mapToDouble(k -> excess(weight, slope, n, k))
                .max()
                .orElseThrow());
    return raised(
        least,
        n -> {
          double bow = (factor[n + 1] - factor[n]) * (volume[n + 1] - volume[n]);
          double most = 0;
          for (int k = 0; k < volume.length && bow > 0; k++) {
            // Within the cell, the excess over the line of the rests is this parabola.
            double left = excess(weight, slope, n, k) - least[n];
            double right = excess(weight, slope, n + 1, k) - least[n + 1];
            double x = Math.max(0, Math.min(1, 0.5 + (right - left) / (2 * bow)));
            most = Math.max(most, left + x * (right - left) + bow * x * (1 - x));
          }
          return most;
        });
  }

  private double excess(double weight, double slope, int n, int k) {
    return factor[n] * (volume[k] - volume[n]) - weight * stored[k] - slope * volume[k];
  }

  /** Figures at the grid's volumes, each raised by the larger allowance of the cells beside it. */
  static double[] raised(double[] values, IntToDoubleFunction allowance) {
    double[] raised = values.clone();
    for (int n = 0; n + 1 < values.length; n++) {
      double rise = allowance.applyAsDouble(n);
      raised[n] = Math.max(raised[n], values[n] + rise);
      raised[n + 1] = values[n + 1] + rise;
    }
    return raised;
  }
}
