package org.forebay.report.result;

/**
 * Two cuts through a variable-head plant's production.
 *
 * @param byVolume at one flow
 * @param byFlow at one volume
 */
public record ProductionCurves(String hydro, Cut byVolume, Cut byFlow) {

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
