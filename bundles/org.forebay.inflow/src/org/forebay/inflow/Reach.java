package org.forebay.inflow;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The natural flows that one station can have on any path through the training openings. */
final class Reach {
  private static final double NEGLIGIBLE = 1e-13;

  private final Range[] expected;
  private final Range[] residual;

  /**
   * A flow is linear in the residuals before it, so each of those adds its own extremes.
   *
   * @param recent the flows before the first stage, latest first
   * @param residual by stage
   */
  Reach(Autoregression station, double[] recent, Range[] residual) {
    this.residual = residual;
    int depth = station.depth();
    double[] low = new double[residual.length];
    double[] past = Arrays.copyOf(recent, depth);
    for (int t = 0; t < low.length; t++) {
      low[t] = station.mean(t) + station.shift(t, past, 0);
      push(past, low[t]);
    }
    double[] high = low.clone();
    for (int source = 0; source < low.length && depth > 0; source++) {
      double[] effects = new double[depth];
      effects[0] = 1;
      for (int t = source + 1;
          t < low.length && DoubleStream.of(effects).anyMatch(each -> Math.abs(each) > NEGLIGIBLE);
          t++) {
        double effect = 0;
        for (int lag = 1; lag <= depth; lag++) {
          effect += station.coefficient(t, lag) * effects[lag - 1];
        }
        low[t] += effect * (effect > 0 ? residual[source].low() : residual[source].high());
        high[t] += effect * (effect > 0 ? residual[source].high() : residual[source].low());
        push(effects, effect);
      }
    }
    expected =
        IntStream.range(0, low.length)
            .mapToObj(t -> new Range(low[t], high[t]))
            .toArray(Range[]::new);
  }

  private static void push(double[] past, double latest) {
    if (past.length > 0) {
      System.arraycopy(past, 0, past, 1, past.length - 1);
      past[0] = latest;
    }
  }

  /** What the past can lead to expect in a stage. */
  Range expected(int stage) {
    return expected[stage];
  }

  Range flow(int stage) {
    return new Range(
        expected[stage].low() + residual[stage].low(),
        expected[stage].high() + residual[stage].high());
  }
}
