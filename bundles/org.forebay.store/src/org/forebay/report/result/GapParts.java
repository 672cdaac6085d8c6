package org.forebay.report.result;

/**
 * The parts of the gap between a valid lower bound and the upper confidence limit of a cost, in
 * money. The first two are estimated from the simulated paths.
 *
 * @param convergence the amount by which the cuts underestimate each next stage's LP relaxation, at
 *     the states that the policy visits. More training reduces it
 * @param relaxation the rest of the cost above the bound, which is due to non-convexity. Only
 *     tighter cuts reduce it
 * @param sampling the upper limit less the estimated cost. More scenarios reduce it
 */
public record GapParts(double convergence, double relaxation, double sampling) {
  public double total() {
    return convergence + relaxation + sampling;
  }
}
