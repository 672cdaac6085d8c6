package org.forebay.core.stage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.policy.InflowLag;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Gauges;
import org.forebay.inflow.InflowProcess;
import org.forebay.inflow.Range;

/**
 * The past inflows in a stage's state. Those that the stage leaves are known before it is solved,
 * so they need no columns: they only move the cuts' intercepts.
 */
final class PastInflows {
  private final Snapshot snapshot;
  private final int stage;
  private final List<InflowLag> lags;
  private final Gauges gauges;
  private double[] inflowM3s = new double[0];
  private double[] incoming = new double[0];
  private double[] outgoing;

  PastInflows(Snapshot snapshot, int stage, List<InflowLag> lags) {
    this.snapshot = snapshot;
    this.stage = stage;
    this.lags = lags;
    outgoing = new double[lags.size()];
    gauges = InflowLag.gauges(lags, snapshot);
  }

  int size() {
    return lags.size();
  }

  /** Whether an entry of the past takes in the stage's own inflows. */
  boolean isNewest(int entry) {
    return lags.get(entry).lag() == 1;
  }

  /** They are the last part of the state. */
  void load(double[] state, double[] inflows) {
    if (!lags.isEmpty()) {
      inflowM3s = inflows;
      incoming = Arrays.copyOfRange(state, state.length - lags.size(), state.length);
      outgoing = gauges.next(stage, incoming, inflows);
    }
  }

  /** The array is shared: do not change it. */
  double[] outgoing() {
    return outgoing;
  }

  private InflowProcess process() {
    return snapshot.hydrology().process().orElseThrow();
  }

  /** See {@link InflowProcess#slopes}. */
  double[] slopes(double[] byInflow, double[] byOutgoing) {
    return process().slopes(stage, incoming, inflowM3s, byInflow, byOutgoing);
  }

  /** See {@link InflowProcess#leeway}. */
  Range[] leeway() {
    return process().leeway(stage, incoming);
  }

  /** By lag, how far any other past could move what the stage leaves. */
  Range[] outgoingLeeway() {
    return IntStream.range(0, lags.size())
        .mapToObj(
            k -> {
              Range reach = process().range(stage + 1, k);
              return new Range(
                  Math.min(0, reach.low() - outgoing[k]), Math.max(0, reach.high() - outgoing[k]));
            })
        .toArray(Range[]::new);
  }
}
