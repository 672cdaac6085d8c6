package org.forebay.core.snapshot;

import java.util.List;

/**
 * What a stage's openings change besides the inflows. A <i>condition</i> is one set of demands,
 * limits and prices. Condition {@link #USUAL} is the stage's own, and each opening or recorded year
 * that the case's rows name has one more.
 *
 * @param stages the stage under each condition after the usual one
 * @param ofOpening each opening's condition; empty where all have the usual one
 * @param ofYear likewise for a series from each of {@link Hydrology#recordedYears}
 * @param labels how the case names each opening; empty where it only counts them
 * @param years the recorded year of each condition after the usual one; empty where they are of
 *     listed openings
 */
public record Conditions(
    List<Stage> stages,
    List<Integer> ofOpening,
    List<Integer> ofYear,
    List<String> labels,
    List<String> years) {
  public static final int USUAL = 0;

  /** Those of a stage in which only the inflows are uncertain. */
  public static final Conditions NONE =
      new Conditions(List.of(), List.of(), List.of(), List.of(), List.of());

  public int count() {
    return 1 + stages.size();
  }

  public int inOpening(int opening) {
    return ofOpening.isEmpty() ? USUAL : ofOpening.get(opening);
  }

  public int inYear(int year) {
    return ofYear.isEmpty() ? USUAL : ofYear.get(year);
  }

  public String label(int opening) {
    return labels.isEmpty() ? Integer.toString(opening + 1) : labels.get(opening);
  }

  /** The recorded year that a condition is of, or nothing. */
  public String year(int condition) {
    return condition == USUAL || years.isEmpty() ? "" : years.get(condition - 1);
  }
}
