package org.forebay.core.policy;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.inflow.Openings;
import org.forebay.inflow.ParProcess;
import org.forebay.inflow.Range;

/**
 * A plant's natural inflow in an earlier stage, in m³/s.
 *
 * @param lag 1 for the stage that has just ended
 */
public record InflowLag(int hydro, int lag) implements Serializable {
  /** The past that a case's inflows depend on, in the order of its {@link ParProcess}. */
  public static List<InflowLag> all(Snapshot snapshot) {
    return snapshot.hydrology().par().stream()
        .flatMap(
            par ->
                snapshot.hydros().stream()
                    .flatMap(
                        plant ->
                            IntStream.rangeClosed(1, par.station(plant.index()).depth())
                                .mapToObj(lag -> new InflowLag(plant.index(), lag))))
        .toList();
  }

  /**
   * Its value before the first stage. In a case that knows no past, that stage's middling inflow.
   */
  public double initial(Snapshot snapshot) {
    Openings first = snapshot.stages().get(0).openings();
    return snapshot
        .hydrology()
        .par()
        .map(par -> par.recentM3s(hydro, lag))
        .orElseGet(
            () -> snapshot.accumulate(first.flowsM3s(first.dryToWet()[first.count() / 2]))[hydro]);
  }

  /** It as an entry of a state. Only a case's autoregressive model gives it a range. */
  StateVariable variable(Snapshot snapshot) {
    Range range =
        snapshot
            .hydrology()
            .par()
            .flatMap(
                par ->
                    IntStream.range(-lag, snapshot.stages().size())
                        .mapToObj(t -> par.natural(t, hydro))
                        .reduce(Range::with))
            .orElse(new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    return new StateVariable(
        snapshot.hydros().get(hydro).thing(),
        "lag " + lag,
        "m³/s",
        range.low(),
        range.high(),
        initial(snapshot));
  }
}
