package org.forebay.core.stage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.policy.InflowLag;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.ParProcess;
import org.forebay.inflow.Range;

/**
 * The past inflows in a stage's state. Those that the stage leaves are known before it is solved,
 * so they need no columns: they only move the cuts' intercepts.
 */
final class PastInflows {
  private final Snapshot snapshot;
  private final int stage;
  private final List<InflowLag> lags;
  private double[] incoming = new double[0];
  private double[] outgoing;
  private final int[] newest;

  PastInflows(Snapshot snapshot, int stage, List<InflowLag> lags) {
    this.snapshot = snapshot;
    this.stage = stage;
    this.lags = lags;
    outgoing = new double[lags.size()];
    newest = IntStream.range(0, lags.size()).filter(this::isNewest).toArray();
  }

  int size() {
    return lags.size();
  }

  /** Whether an entry of the past is the stage's own inflow. */
  boolean isNewest(int entry) {
    return lags.get(entry).lag() == 1;
  }

  /** They are the last part of the state. */
  void load(double[] state, double[] inflowM3s) {
    if (lags.isEmpty()) {
      return;
    }
    double[] natural = snapshot.accumulate(inflowM3s);
    incoming = Arrays.copyOfRange(state, state.length - lags.size(), state.length);
    outgoing = new double[incoming.length];
    System.arraycopy(incoming, 0, outgoing, 1, incoming.length - 1);
    for (int k : newest) {
      outgoing[k] = natural[lags.get(k).hydro()];
    }
  }

  /** The array is shared: do not change it. */
  double[] outgoing() {
    return outgoing;
  }

  private ParProcess process() {
    return snapshot.hydrology().par().orElseThrow();
  }

  /** See {@link ParProcess#slopes}. */
  double[] slopes(double[] byInflow, double[] byOutgoing) {
    return process().slopes(stage, byInflow, byOutgoing);
  }

  /** See {@link ParProcess#leeway}. */
  Range[] leeway() {
    return process().leeway(stage, incoming);
  }

  /** By lag, how far any other past could move what the stage leaves. */
  Range[] outgoingLeeway() {
    return IntStream.range(0, lags.size())
        .mapToObj(
            k -> {
              Range reach = process().natural(stage + 1 - lags.get(k).lag(), lags.get(k).hydro());
              return new Range(
                  Math.min(0, reach.low() - outgoing[k]), Math.max(0, reach.high() - outgoing[k]));
            })
        .toArray(Range[]::new);
  }
}
