package org.forebay.core.stage;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.inflow.Range;

/** Columns for the inflows that some component reads. Each is fixed at the loaded inflow. */
final class KnownInflows {
  /** The shift is zero, unless a search must cover every past. */
  private record Inflow(int plant, int fixed, int shift) {}

  private final ScaledLp lp;
  private final Map<Integer, Inflow> inflows = new TreeMap<>();

  /** The slopes by plant at which the shifts are free, while they are. */
  private Optional<double[]> prices = Optional.empty();

  KnownInflows(ScaledLp lp) {
    this.lp = lp;
  }

  Terms terms(int plant, double sizeM3s) {
    Inflow inflow =
        inflows.computeIfAbsent(
            plant,
            key ->
                new Inflow(plant, lp.addColumn(0, 0, 0, sizeM3s), lp.addColumn(0, 0, 0, sizeM3s)));
    return Terms.of(inflow.fixed(), 1).add(inflow.shift(), 1);
  }

  void load(double[] inflowM3s) {
    for (Inflow inflow : inflows.values()) {
      lp.setColumnBounds(inflow.fixed(), inflowM3s[inflow.plant()], inflowM3s[inflow.plant()]);
      lp.setColumnBounds(inflow.shift(), 0, 0);
      lp.setCost(inflow.shift(), 0);
    }
    prices = Optional.empty();
  }

  /** Slopes in each plant's inflow, plus what the last solution owes to these columns. */
  double[] addedTo(double[] slopes) {
    if (inflows.isEmpty()) {
      return slopes;
    }
    double[] sums = slopes.clone();
    for (Inflow inflow : inflows.values()) {
      sums[inflow.plant()] +=
          prices.isPresent() ? prices.get()[inflow.plant()] : lp.reducedCost(inflow.fixed());
    }
    return sums;
  }

  /**
   * Keeps the last solution's slopes until the next load, and returns the step that sets the shifts
   * free at them.
   */
  Runnable freeze(int plants, Supplier<Range[]> leewayM3s) {
    double[] slopes = addedTo(new double[plants]);
    prices = Optional.of(slopes);
    return () -> {
      Range[] leeway = inflows.isEmpty() ? new Range[0] : leewayM3s.get();
      for (Inflow inflow : inflows.values()) {
        lp.setColumnBounds(
            inflow.shift(), leeway[inflow.plant()].low(), leeway[inflow.plant()].high());
        lp.setCost(inflow.shift(), -slopes[inflow.plant()]);
      }
    };
  }
}
