package org.forebay.model.resolve;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.forebay.model.study.Step;
import org.forebay.model.study.Study;

/** The calendar of a study. Stages count from 1. */
public record Horizon(LocalDate start, Step step, boolean dated) {
  /** A year without a leap day, for studies that name no start. */
  private static final LocalDate UNDATED = LocalDate.of(2001, 1, 1);

  /** Empty if the study's start is not a date. */
  public static Optional<Horizon> of(Study study) {
    String start = study.getStart();
    if (start == null) {
      return Optional.of(new Horizon(UNDATED, study.getStep(), false));
    }
    return parse(start)
        .map(
            day ->
                new Horizon(
                    study.getStep() == Step.MONTH ? day.withDayOfMonth(1) : day,
                    study.getStep(),
                    true));
  }

  /** Reads 2024-01 or 2024-01-08. */
  public static Optional<LocalDate> parse(String text) {
    try {
      return Optional.of(
          LocalDate.parse(text.length() == "2024-01".length() ? text + "-01" : text));
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }

  public Period length() {
    return step == Step.MONTH ? Period.ofMonths(1) : Period.ofWeeks(1);
  }

  public int stagesAYear() {
    return step == Step.MONTH ? 12 : 52;
  }

  /**
   * The stage of the study that a stage repeats: itself, or for a post-study stage that of the last
   * year.
   */
  public int repeated(int stage, int studyStages) {
    return stage <= studyStages
        ? stage
        : studyStages - Math.floorMod(studyStages - stage, stagesAYear());
  }

  /** The stages that are trained: the study's own and the post-study ones. */
  public static int trainedStages(Study study) {
    return study.getStages() + requireNonNullElse(study.getPostStudyStages(), 0);
  }

  public LocalDate startOf(int stage) {
    return start.plus(length().multipliedBy(stage - 1));
  }

  public double hours(int stage) {
    return 24.0 * ChronoUnit.DAYS.between(startOf(stage), startOf(stage + 1));
  }

  /** The part of a monthly amount that falls in a stage. A week takes its days' shares. */
  public double portion(int stage, IntToDoubleFunction amountByMonth) {
    if (step == Step.MONTH) {
      return amountByMonth.applyAsDouble(startOf(stage).getMonthValue());
    }
    return startOf(stage)
        .datesUntil(startOf(stage + 1))
        .mapToDouble(day -> amountByMonth.applyAsDouble(day.getMonthValue()) / day.lengthOfMonth())
        .sum();
  }

  public String label(int stage) {
    if (!dated) {
      return Integer.toString(stage);
    }
    return step == Step.MONTH
        ? YearMonth.from(startOf(stage)).toString()
        : startOf(stage).toString();
  }
}
