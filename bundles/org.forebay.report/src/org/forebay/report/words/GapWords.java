package org.forebay.report.words;

import java.util.Optional;
import java.util.OptionalDouble;
import org.forebay.report.result.Certificate;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.GapParts;

/** What a certified gap is made of, and whether it is the one that was asked for. */
public final class GapWords {
  /** A gap below this share is not worth taking apart, unless a smaller one was asked for. */
  private static final double SMALL = 0.01;

  private GapWords() {}

  /** Sentences on the cheapest policy's gap, each after a space. There may be none. */
  static String of(Comparison comparison) {
    Certificate asked = comparison.best().simulation().certificate();
    OptionalDouble gap = comparison.certifiedGap(comparison.best());
    if (gap.isEmpty() || asked == null && gap.getAsDouble() < SMALL) {
      return "";
    }
    String met =
        asked != null && gap.getAsDouble() <= asked.target()
            ? " That meets the %s asked for.".formatted(Figures.percent(asked.target()))
            : "";
    return met + parts(comparison).map(text -> " " + text).orElse("");
  }

  /** A warning if a gap was asked for and not reached. */
  public static Optional<String> missed(Comparison comparison) {
    Certificate asked = comparison.best().simulation().certificate();
    OptionalDouble gap = comparison.certifiedGap(comparison.best());
    if (asked == null || gap.isPresent() && gap.getAsDouble() <= asked.target()) {
      return Optional.empty();
    }
    String lead =
        "The gap of %s that was asked for is not certified. "
            .formatted(Figures.percent(asked.target()));
    return Optional.of(
        lead
            + gapParts(comparison)
                .map(
                    parts ->
                        "It is %s. ".formatted(Figures.percent(gap.orElseThrow())) + advice(parts))
                .orElse("That needs a method whose bound is valid, such as lifted."));
  }

  private static String advice(GapParts parts) {
    if (parts.sampling() > Math.max(parts.convergence(), parts.relaxation())) {
      return "Most of that is sampling error: simulate more scenarios.";
    }
    return parts.convergence() >= parts.relaxation()
        ? "Most of that is convergence: train further, with a higher limit on iterations or time."
        : "Most of that is the relaxation, which only tighter cuts close: train lifted further, or ask for a wider gap.";
  }

  /** Those of the cheapest policy's gap to the tightest bound. */
  public static Optional<GapParts> gapParts(Comparison comparison) {
    return comparison
        .tightest()
        .flatMap(
            tightest ->
                comparison
                    .best()
                    .simulation()
                    .gapParts(tightest.summary().lowerBound(), tightest.simulation()))
        .filter(parts -> parts.total() > 0);
  }

  private static Optional<String> parts(Comparison comparison) {
    return gapParts(comparison)
        .map(
            parts ->
                "Of that gap, about %s is convergence, %s the relaxation and %s sampling error."
                    .formatted(
                        share(parts.convergence(), parts),
                        share(parts.relaxation(), parts),
                        share(parts.sampling(), parts)));
  }

  private static String share(double part, GapParts parts) {
    return Math.round(100 * part / parts.total()) + " %";
  }
}
