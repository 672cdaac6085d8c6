package org.forebay.core.method;

import java.io.Serializable;
import java.util.List;

/**
 * What a training under CVaR has still left open. Its bound cannot be compared with a mean cost, so
 * further paths follow the risk-adjusted weights, and sum up by how much the cuts fall short.
 *
 * @param gap the policy's cost under those weights, less the bound. The weights come from the cuts,
 *     so the true risk-adjusted gap may be larger
 * @param prices how each area's marginal cost in the first stage has moved
 * @param iterations over how many of the last iterations the prices were watched
 */
public record RiskGap(
    int paths, double gap, double standardError, List<Price> prices, int iterations) {
  /** An area's expected marginal cost per MWh: the last, and the least and the most. */
  public record Price(String area, double last, double least, double most)
      implements Serializable {}
}
