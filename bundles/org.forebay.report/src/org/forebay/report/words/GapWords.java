package org.forebay.report.words;

import java.util.Optional;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.GapParts;
import org.forebay.store.result.GapResult;

/** What a certified gap is made of, and whether it is the one that was asked for. */
final class GapWords {
  /** A gap below this share is not worth taking apart, unless a smaller one was asked for. */
  private static final double SMALL = 0.01;

  private GapWords() {}

  /** Sentences on the cheapest policy's gap, each after a space. There may be none. */
  static String of(Comparison comparison) {
    GapResult gap = GapResult.of(comparison);
    if (gap.certified().isEmpty()
        || gap.target().isEmpty() && gap.certified().getAsDouble() < SMALL) {
      return "";
    }
    String met =
        gap.isMet()
            ? " That meets the %s asked for.".formatted(Figures.percent(gap.target().orElseThrow()))
            : "";
    return met + gap.parts().map(parts -> " " + describe(parts)).orElse("");
  }

  /** A warning if a gap was asked for and not reached. */
  static Optional<String> missed(GapResult gap) {
    if (!gap.isMissed()) {
      return Optional.empty();
    }
    String lead =
        "The gap of %s that was asked for is not certified. "
            .formatted(Figures.percent(gap.target().orElseThrow()));
    return Optional.of(
        lead
            + gap.parts()
                .map(
                    parts ->
                        "It is %s. ".formatted(Figures.percent(gap.certified().orElseThrow()))
                            + advice(parts))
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

  private static String describe(GapParts parts) {
    return "Of that gap, about %s is convergence, %s the relaxation and %s sampling error."
        .formatted(
            share(parts.convergence(), parts),
            share(parts.relaxation(), parts),
            share(parts.sampling(), parts));
  }

  private static String share(double part, GapParts parts) {
    return Math.round(100 * part / parts.total()) + " %";
  }
}
