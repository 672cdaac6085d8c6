package org.forebay.store.result;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.report.result.Statistics;

/**
 * The finding that a policy empties the reservoirs because the case gives the last water no value.
 *
 * @param storedPercent the mean share of the useful volume that is left after the last stage
 */
public record EmptyEnd(double storedPercent) {
  private static final double NEARLY_EMPTY_PERCENT = 5;

  /** Storage below this level also counts as empty if it has fallen to half of its peak. */
  private static final double LOW_PERCENT = 25;

  public static Optional<EmptyEnd> find(Snapshot snapshot, Statistics statistics) {
    if (snapshot.valuesTheEnd() || statistics.storagePercent().isEmpty()) {
      return Optional.empty();
    }
    double[] stored = statistics.storagePercent().get(0).mean();
    double last = stored[stored.length - 1];
    double initial =
        100
            * snapshot.reservoirs().stream()
                .mapToDouble(plant -> plant.volumeInitialHm3() - plant.volumeMinHm3())
                .sum()
            / snapshot.reservoirs().stream().mapToDouble(HydroPlant::usefulHm3).sum();
    double peak = Math.max(initial, DoubleStream.of(stored).max().orElseThrow());
    return last < NEARLY_EMPTY_PERCENT || last < LOW_PERCENT && last < peak / 2
        ? Optional.of(new EmptyEnd(last))
        : Optional.empty();
  }
}
