package org.forebay.core.snapshot;

import java.time.LocalDate;
import java.time.Period;

/**
 * When the stages are.
 *
 * @param dated false where the case names no start, so that the dates are only nominal
 */
public record Timeline(LocalDate start, Period step, boolean dated) {
  /** Months from a January. */
  public static final Timeline UNDATED =
      new Timeline(LocalDate.of(2001, 1, 1), Period.ofMonths(1), false);

  /** The first day after so many stages. */
  public LocalDate after(int stages) {
    return start.plus(step.multipliedBy(stages));
  }

  public int stagesAYear() {
    return step.getMonths() > 0 ? 12 : 52;
  }
}
