package org.forebay.report.result;

import org.eclipse.jdt.annotation.Nullable;

/**
 * Two cross-sections of a variable-head plant's production function.
 *
 * @param byVolume at one flow
 * @param byFlow at one volume
 * @param grid null in results that do not record it
 */
public record ProductionCurves(String hydro, Cut byVolume, Cut byFlow, @Nullable Accuracy grid) {
  /** Curves without the grid's error. */
  public ProductionCurves(String hydro, Cut byVolume, Cut byFlow) {
    this(hydro, byVolume, byFlow, null);
  }

  /** The size of the plant's grid, and its error against the plant's own production function. */
  public record Accuracy(
      int volumes, int flows, double rootMeanSquareMw, double largestMw, double capacityMw) {}

  /**
   * Power in MW along one axis.
   *
   * @param held the value of the other axis
   * @param physical from the plant's own description, within its capacity
   * @param reference on the production grid
   * @param trained as the method sees it; empty if it trains on the reference
   */
  public record Cut(
      double held, double[] axis, double[] physical, double[] reference, double[] trained) {}
}
