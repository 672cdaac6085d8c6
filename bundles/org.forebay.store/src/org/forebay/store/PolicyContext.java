package org.forebay.store;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.Timeline;
import org.forebay.model.check.InvalidInputException;

/**
 * The dates and the currency that a saved policy is for. Where its file does not record them, the
 * results beside it may.
 */
final class PolicyContext {
  /** A week seldom begins with a month or a year, so dates may be half a week apart. */
  static final int MOST_DAYS_APART = 3;

  private final PolicyContent policy;
  private final ResultFolder folder;

  PolicyContext(PolicyContent policy, Path file) {
    this.policy = policy;
    this.folder = new ResultFolder(file.toAbsolutePath().getParent());
  }

  /** Where the stages are only numbered, their length is taken to be the given one. */
  Optional<Timeline> timeline(Period step) throws InvalidInputException {
    PolicyContent.Calendar calendar = policy.calendar();
    try {
      if (calendar != null) {
        return Optional.of(
            new Timeline(
                LocalDate.parse(calendar.start()),
                Period.parse(calendar.step()),
                calendar.dated()));
      }
      return new MethodFiles(folder)
          .firstStageLabel()
          .map(
              first ->
                  first.matches("\\d+")
                      ? new Timeline(Timeline.UNDATED.start(), step, false)
                      : first.matches("\\d+-\\d+")
                          ? new Timeline(LocalDate.parse(first + "-01"), Period.ofMonths(1), true)
                          : new Timeline(LocalDate.parse(first), Period.ofWeeks(1), true));
    } catch (DateTimeException e) {
      throw new InvalidInputException(
          folder.policy(), "the file is damaged: its dates cannot be read.");
    }
  }

  /** Why the policy's stages are not those of a case. The same time of another year will do. */
  Optional<String> calendarFault(Timeline study) throws InvalidInputException {
    return timeline(study.step())
        .filter(
            own -> !own.step().equals(study.step()) || !isSameSeason(own.start(), study.start()))
        .map(
            own ->
                "the policy is for "
                    + describe(own)
                    + ", but the case has "
                    + describe(study)
                    + ". Train a policy on this case.");
  }

  private static boolean isSameSeason(LocalDate first, LocalDate second) {
    return IntStream.rangeClosed(-1, 1)
        .anyMatch(
            years ->
                Math.abs(ChronoUnit.DAYS.between(first.withYear(second.getYear() + years), second))
                    <= MOST_DAYS_APART);
  }

  private static String describe(Timeline timeline) {
    boolean months = timeline.step().getMonths() > 0;
    return (months ? "months" : "weeks")
        + " from "
        + (timeline.dated()
            ? timeline
                    .start()
                    .format(
                        DateTimeFormatter.ofPattern(
                            months ? "MMMM uuuu" : "d MMMM uuuu", Locale.ENGLISH))
                + " ("
                + (months ? YearMonth.from(timeline.start()) : timeline.start())
                + ")"
            : "a January, for want of a start");
  }

  /** Empty if the policy's case named none. */
  String currency() throws InvalidInputException {
    String own = policy.currency();
    return own != null
        ? own
        : folder.hasSummary() ? new MethodFiles(folder).readSummary().currency() : "";
  }

  /** Why the policy's costs cannot be added to those of a case. */
  Optional<String> currencyFault(String study) throws InvalidInputException {
    String own = currency();
    return own.isBlank() || study.isBlank() || code(own).equals(code(study))
        ? Optional.empty()
        : Optional.of(
            "the policy's costs are in "
                + own
                + ", but the case's are in "
                + study
                + ". Forebay converts no currency.");
  }

  private static String code(String currency) {
    return switch (currency.strip()) {
      case "R$" -> "BRL";
      case "€" -> "EUR";
      case "£" -> "GBP";
      case "US$" -> "USD";
      case "NZ$" -> "NZD";
      default -> currency.strip().toUpperCase(Locale.ROOT);
    };
  }
}
