package org.forebay.report.result;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * The results of another program, as far as they can be compared with a run.
 *
 * @param program its name, such as NEWAVE
 * @param cost absent if the folder has no total
 * @param means in the order of the areas
 * @param remarks what a reader must know before comparing
 */
public record OtherResults(
    String program,
    String caseName,
    String date,
    String currency,
    Optional<Cost> cost,
    List<Means> means,
    List<String> remarks) {
  /** The expected, discounted cost of the study's months, from some number of series. */
  public record Cost(Estimate total, int series, List<YearMonth> months, List<Part> parts) {}

  /**
   * A part of the cost.
   *
   * @param kind thermal, deficit, or a {@link Penalty#kind}
   * @param namePrefix what the names of the constraints of this part begin with, or an empty text
   */
  public record Part(String label, String kind, String namePrefix, Estimate cost) {}

  /**
   * A figure's mean over the series in one area, by month.
   *
   * @param table with the column, the figure's place in a run's result tables
   */
  public record Means(
      String table, String column, String area, SortedMap<YearMonth, Double> values) {}
}
