package org.forebay.inflow;

/** The least and the most that something can be. */
public record Range(double low, double high) {
  /** The smallest range that holds both. */
  public Range with(Range other) {
    return new Range(Math.min(low, other.low), Math.max(high, other.high));
  }
}
