package org.forebay.core.snapshot;

/**
 * The range that the results hold marginal costs to, to show them as prices. It changes no
 * decision.
 *
 * @param floorPerMwh may be minus infinity
 * @param capPerMwh may be infinity
 */
public record PriceLimits(double floorPerMwh, double capPerMwh) {
  /** Those of a case that shows no prices. */
  public static final PriceLimits NONE =
      new PriceLimits(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public double price(double marginalCostPerMwh) {
    return Math.max(floorPerMwh, Math.min(capPerMwh, marginalCostPerMwh));
  }
}
