package org.forebay.core.simulation;

import java.time.LocalDate;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.forebay.core.method.InflowSource;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Openings;

/** How strongly a dry stage is followed by another in the record. */
public final class Persistence {
  private static final int FEWEST_YEARS = 5;

  /** A weaker correlation changes a planner's risks little. */
  private static final double NOTABLE = 0.2;

  private Persistence() {}

  /**
   * The lag-one correlation of the recorded inflow energy, as a mean over the stages. It is empty
   * unless the case draws its stages independently, and the correlation is both notable and beyond
   * chance.
   */
  public static OptionalDouble ignoredBy(Snapshot snapshot) {
    if (snapshot.hydrology().process().isPresent()
        || Scenarios.recordedYears(snapshot) < FEWEST_YEARS) {
      return OptionalDouble.empty();
    }
    Scenarios record =
        Scenarios.of(snapshot, Settings.defaults().withInflows(InflowSource.HISTORY));
    double[][] energy =
        MatrixUtils.createRealMatrix(
                IntStream.range(0, record.count())
                    .mapToObj(
                        series ->
                            snapshot.inflowEnergyMw(
                                Openings.equallyLikely(record.inflowsM3s(series))))
                    .toArray(double[][]::new))
            .transpose()
            .getData();
    // Later years of the horizon repeat the same pairs of records.
    LocalDate yearLater = snapshot.timeline().start().plusYears(1);
    DoubleSummaryStatistics correlations =
        IntStream.range(1, energy.length)
            .filter(t -> !snapshot.timeline().after(t).isAfter(yearLater))
            .filter(
                t ->
                    snapshot.stages().get(t - 1).openings().count() > 1
                        && snapshot.stages().get(t).openings().count() > 1)
            .mapToDouble(t -> new PearsonsCorrelation().correlation(energy[t - 1], energy[t]))
            .filter(Double::isFinite)
            .summaryStatistics();
    double chance = 2 / Math.sqrt((double) correlations.getCount() * record.count());
    return correlations.getAverage() > Math.max(NOTABLE, chance)
        ? OptionalDouble.of(correlations.getAverage())
        : OptionalDouble.empty();
  }
}
