package org.forebay.core.policy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.StateVariable;
import org.forebay.inflow.Gauge;
import org.forebay.inflow.Gauges;
import org.forebay.inflow.InflowProcess;
import org.forebay.inflow.Openings;
import org.forebay.inflow.Range;

/**
 * An entry of the state that measures earlier inflows.
 *
 * @param hydro the plant of the gauge
 * @param lag 1 for the stage that has just ended
 */
public record InflowLag(int hydro, int lag, Gauge gauge) implements Serializable {
  /** A plant's natural inflow in an earlier stage, in m³/s. */
  public InflowLag(int hydro, int lag) {
    this(hydro, lag, new Gauge.Station(hydro, 1));
  }

  /** The past that a case's inflows depend on, in the order of its {@link InflowProcess}. */
  public static List<InflowLag> all(Snapshot snapshot) {
    List<InflowLag> lags = new ArrayList<>();
    for (Gauge gauge :
        snapshot
            .hydrology()
            .process()
            .map(process -> process.gauges().entries())
            .orElse(List.of())) {
      boolean repeats = !lags.isEmpty() && lags.get(lags.size() - 1).gauge.equals(gauge);
      lags.add(
          new InflowLag(gauge.plant(), repeats ? lags.get(lags.size() - 1).lag + 1 : 1, gauge));
    }
    return List.copyOf(lags);
  }

  /** What reads some entries off a case's inflows. They need not be those of its own model. */
  public static Gauges gauges(List<InflowLag> lags, Snapshot snapshot) {
    return new Gauges(
        lags.stream().map(InflowLag::gauge).toList(),
        snapshot.hydros().stream().mapToInt(HydroPlant::downstream).toArray());
  }

  /** A reader whose last entry is this one. */
  private Gauges reader(Snapshot snapshot) {
    return gauges(Collections.nCopies(lag, this), snapshot);
  }

  /** Its place in the past of a process, if that has it. */
  private Optional<Integer> entryIn(InflowProcess process) {
    List<Gauge> entries = process.gauges().entries();
    int first = entries.indexOf(gauge);
    return Optional.of(first + lag - 1)
        .filter(entry -> first >= 0 && entry < entries.size() && entries.get(entry).equals(gauge));
  }

  /**
   * Its value before the first stage. A case that knows no past is taken to have had a middling
   * one.
   */
  public double initial(Snapshot snapshot) {
    return snapshot
        .hydrology()
        .process()
        .map(
            process ->
                entryIn(process)
                    .map(process::initial)
                    .orElseGet(() -> reader(snapshot).initial(process.record())[lag - 1]))
        .orElseGet(
            () -> {
              Openings first = snapshot.stages().get(0).openings();
              return gauge instanceof Gauge.Basin
                  ? 1
                  : reader(snapshot)
                      .next(
                          0, new double[lag], first.flowsM3s(first.dryToWet()[first.count() / 2]))[
                      0];
            });
  }

  /** It as an entry of a state. Only the model that it belongs to gives it a range. */
  StateVariable variable(Snapshot snapshot) {
    Range range =
        snapshot
            .hydrology()
            .process()
            .flatMap(
                process ->
                    entryIn(process)
                        .flatMap(
                            entry ->
                                IntStream.rangeClosed(0, snapshot.stages().size())
                                    .mapToObj(t -> process.range(t, entry))
                                    .reduce(Range::with)))
            .orElse(new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
    return new StateVariable(
        snapshot.hydros().get(hydro).thing(),
        gauge instanceof Gauge.Basin basin
            ? (basin.weightOfLatest() == 1 ? "basin inflow" : "mean basin inflow")
            : "lag " + lag,
        gauge instanceof Gauge.Basin ? "" : "m³/s",
        range.low(),
        range.high(),
        initial(snapshot));
  }
}
