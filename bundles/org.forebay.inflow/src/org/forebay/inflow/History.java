package org.forebay.inflow;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Recorded inflows, whose years serve as the independent openings of a month or week. */
public final class History {
  /** So many records on each side tell how long one lasts. */
  private static final int NEIGHBOURS = 4;

  private static final int DAYS_PER_MONTH = 28;

  private final NavigableMap<LocalDate, double[]> records = new TreeMap<>();
  private final Map<LocalDate, LocalDate> ends = new ConcurrentHashMap<>();

  /** Adds the flows of the period that starts on a day. A flow that is NaN marks a gap. */
  public void add(LocalDate start, double[] flowsM3s) {
    records.put(start, flowsM3s);
    ends.clear();
  }

  /**
   * The openings of a stage: one for each year that has recorded its days without a gap.
   *
   * @param most how many years to draw, without repeats, if there are more
   * @return empty if no year has
   */
  public Optional<Openings> openings(
      int stage, LocalDate start, Period length, int most, long seed) {
    double[][] drawn =
        drawnYears(stage, start, length, most, seed).stream()
            .map(year -> period(start.withYear(year), length, 0))
            .toArray(double[][]::new);
    return drawn.length == 0 ? Optional.empty() : Optional.of(Openings.equallyLikely(drawn));
  }

  /** The calendar year of each of those openings. */
  public List<Integer> drawnYears(int stage, LocalDate start, Period length, int most, long seed) {
    List<Integer> years =
        records.isEmpty()
            ? List.of()
            : IntStream.rangeClosed(records.firstKey().getYear(), records.lastKey().getYear())
                .filter(
                    year ->
                        mean(start.withYear(year), start.withYear(year).plus(length))
                            .filter(History::isWhole)
                            .isPresent())
                .boxed()
                .toList();
    return IntStream.range(0, years.size())
        .boxed()
        .sorted(Comparator.comparingDouble(year -> Draws.HISTORY.uniform(seed, stage, year)))
        .limit(most)
        .sorted()
        .map(years::get)
        .toList();
  }

  /** The calendar year in which the first of the {@link #years} begins. There must be a record. */
  public int firstYear() {
    return records.firstKey().getYear() - 1;
  }

  /** The flows of one period, with NaN for each plant that has no record of it. */
  public double[] period(LocalDate start, Period length, int plants) {
    return (records.isEmpty() ? Optional.<double[]>empty() : mean(start, start.plus(length)))
        .orElseGet(() -> DoubleStream.generate(() -> Double.NaN).limit(plants).toArray());
  }

  /**
   * The whole record as consecutive years of {@link #period}s. Each year begins on the day and
   * month of {@code start}.
   */
  public List<double[][]> years(LocalDate start, Period length, int periodsAYear, int plants) {
    if (records.isEmpty()) {
      return List.of();
    }
    return IntStream.rangeClosed(firstYear(), records.lastKey().getYear())
        .mapToObj(
            year ->
                IntStream.range(0, periodsAYear)
                    .mapToObj(
                        k ->
                            period(
                                start.withYear(year).plus(length.multipliedBy(k)), length, plants))
                    .toArray(double[][]::new))
        .toList();
  }

  /** Whether flows have no gap. */
  public static boolean isWhole(double[] flowsM3s) {
    return DoubleStream.of(flowsM3s).noneMatch(Double::isNaN);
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
    return Optional.of(mean);
  }

  /**
   * The day after those that a record stands for. Its neighbours show whether records are monthly,
   * weekly or daily. Where the next record comes later than that, the days between are absent.
   */
  private LocalDate endOf(LocalDate start) {
    return ends.computeIfAbsent(
        start,
        day -> {
          long[] after = spacings(records.tailMap(day, true).keySet());
          long[] all =
              LongStream.concat(
                      LongStream.of(after),
                      LongStream.of(spacings(records.headMap(day, true).descendingKeySet())))
                  .sorted()
                  .toArray();
          long usual = all.length == 0 ? DAYS_PER_MONTH : all[(all.length - 1) / 2];
          if (usual >= DAYS_PER_MONTH
              || day.getDayOfMonth() == 1
                  && after.length > 1
                  && LongStream.of(after).allMatch(days -> days >= DAYS_PER_MONTH)) {
            LocalDate end = day.withDayOfMonth(1).plusMonths(1);
            return after.length > 0 && day.plusDays(after[0]).isBefore(end)
                ? day.plusDays(after[0])
                : end;
          }
          // A year's last week, or a month's last ten days, may be a little longer than the others.
          return day.plusDays(after.length > 0 && after[0] <= usual * 3 / 2 ? after[0] : usual);
        });
  }

  /** The days between each of the first few dates and the next. */
  private static long[] spacings(Collection<LocalDate> dates) {
    List<LocalDate> near = new ArrayList<>();
    for (Iterator<LocalDate> each = dates.iterator();
        each.hasNext() && near.size() <= NEIGHBOURS; ) {
      near.add(each.next());
    }
    return IntStream.range(1, near.size())
        .mapToLong(k -> Math.abs(ChronoUnit.DAYS.between(near.get(k - 1), near.get(k))))
        .toArray();
  }

  /**
   * The spans that no record covers between the first record and the last: by its first day, the
   * last day of each.
   */
  public SortedMap<LocalDate, LocalDate> absences() {
    SortedMap<LocalDate, LocalDate> spans = new TreeMap<>();
    List<LocalDate> dates = List.copyOf(records.keySet());
    for (int k = 1; k < dates.size(); k++) {
      LocalDate first = endOf(dates.get(k - 1));
      if (first.isBefore(dates.get(k))) {
        spans.put(first, dates.get(k).minusDays(1));
      }
    }
    return spans;
  }
}
