package org.forebay.core.snapshot;

/** What a link can carry in one block. The limit and the cost apply to the flow before its loss. */
public record LineLimits(double maxMw, double costPerMwh, double lossShare) {
  /** Those of a link without loss. */
  public LineLimits(double maxMw, double costPerMwh) {
    this(maxMw, costPerMwh, 0);
  }
}
