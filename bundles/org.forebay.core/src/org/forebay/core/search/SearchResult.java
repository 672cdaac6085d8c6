package org.forebay.core.search;

/**
 * What a search proved: {@code bound <= optimum <= cost}.
 *
 * @param cost that of the best feasible solution, or infinity if there is none
 */
public record SearchResult(double cost, double bound, int nodes) {
  /** The share of the cost that the search left open. */
  public double gap() {
    return cost > bound ? (cost - bound) / Math.max(Math.abs(cost), Math.abs(bound)) : 0;
  }
}
