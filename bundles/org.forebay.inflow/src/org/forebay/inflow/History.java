package org.forebay.inflow;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Recorded inflows, whose years serve as the independent openings of a month or week. */
public final class History {
  private final NavigableMap<LocalDate, double[]> records = new TreeMap<>();

  /** Adds the flows of the period that starts on a day. A flow that is NaN marks a gap. */
  public void add(LocalDate start, double[] flowsM3s) {
    records.put(start, flowsM3s);
  }

  /**
   * The openings of a stage: one for each year that has recorded its days without a gap.
   *
   * @param most how many years to draw, without repeats, if there are more
   * @return empty if no year has
   */
  public Optional<Openings> openings(
      int stage, LocalDate start, Period length, int most, long seed) {
    List<double[]> years = new ArrayList<>();
    if (!records.isEmpty()) {
      for (int year = records.firstKey().getYear(); year <= records.lastKey().getYear(); year++) {
        LocalDate first = start.withYear(year);
        mean(first, first.plus(length)).ifPresent(years::add);
      }
    }
    double[][] drawn =
        IntStream.range(0, years.size())
            .boxed()
            .sorted(Comparator.comparingDouble(year -> Draws.HISTORY.uniform(seed, stage, year)))
            .limit(most)
            .sorted()
            .map(years::get)
            .toArray(double[][]::new);
    return drawn.length == 0 ? Optional.empty() : Optional.of(Openings.equallyLikely(drawn));
  }

  /** The mean over the days from {@code first} up to {@code end}. */
  private Optional<double[]> mean(LocalDate first, LocalDate end) {
    double days = ChronoUnit.DAYS.between(first, end);
    double[] mean = new double[records.firstEntry().getValue().length];
    LocalDate day = first;
    while (day.isBefore(end)) {
      LocalDate recorded = records.floorKey(day);
      if (recorded == null || !day.isBefore(endOf(recorded))) {
        return Optional.empty();
      }
      LocalDate next = Collections.min(List.of(end, endOf(recorded)));
      double share = ChronoUnit.DAYS.between(day, next) / days;
      double[] flows = requireNonNull(records.get(recorded));
      Arrays.setAll(mean, plant -> mean[plant] + share * flows[plant]);
      day = next;
    }
    return DoubleStream.of(mean).anyMatch(Double::isNaN) ? Optional.empty() : Optional.of(mean);
  }

  /** A record lasts until the next, but no longer than a month, or a week among weekly records. */
  private LocalDate endOf(LocalDate start) {
    LocalDate next = records.higherKey(start);
    LocalDate previous = records.lowerKey(start);
    if (next != null && !next.isAfter(start.plusDays(10))) {
      return next;
    }
    boolean weekly = previous != null && !start.isAfter(previous.plusDays(10));
    return weekly
        ? start.plusDays(ChronoUnit.DAYS.between(previous, start))
        : start.withDayOfMonth(1).plusMonths(1);
  }
}
