package org.forebay.core.physics;

import java.util.function.DoubleBinaryOperator;

/** How far a production grid is from the power that it stands for, over a plant's whole range. */
public record GridError(double rootMeanSquareMw, double largestMw) {
  /** Primes, so that few samples fall on a grid's lines. */
  private static final int VOLUMES = 53;

  private static final int FLOWS = 59;

  /** Samples the middles of an even mesh between the grid's ends. */
  public static GridError of(ProductionGrid grid, DoubleBinaryOperator powerMw) {
    int volumes = grid.volumeCount() > 1 ? VOLUMES : 1;
    double usefulHm3 = grid.volumeHm3(grid.volumeCount() - 1) - grid.volumeHm3(0);
    double squares = 0;
    double largest = 0;
    for (int n = 0; n < volumes; n++) {
      double volume = grid.volumeHm3(0) + usefulHm3 * (n + 0.5) / volumes;
      for (int m = 0; m < FLOWS; m++) {
        double flow = grid.flowM3s(grid.flowCount() - 1) * (m + 0.5) / FLOWS;
        double error = grid.powerMw(volume, flow) - powerMw.applyAsDouble(volume, flow);
        squares += error * error;
        largest = Math.max(largest, Math.abs(error));
      }
    }
    return new GridError(Math.sqrt(squares / (volumes * FLOWS)), largest);
  }
}
