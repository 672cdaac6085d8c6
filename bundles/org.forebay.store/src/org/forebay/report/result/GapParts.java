package org.forebay.report.result;

/**
 * What lies between a valid bound and the limit that a cost is certified to be below, in money. The
 * first two are estimates from the simulated paths.
 *
 * @param convergence what the cuts fall short of each next stage's linear relaxation by, at the
 *     states that the policy visits. More training takes it away
 * @param relaxation the rest of the cost above the bound, which comes of the non-convex parts. Only
 *     tighter cuts take it away
 * @param sampling the limit less the cost. More scenarios take it away
 */
public record GapParts(double convergence, double relaxation, double sampling) {
  public double total() {
    return convergence + relaxation + sampling;
  }
}
