package org.forebay.store.result;

import java.util.Optional;
import java.util.OptionalDouble;
import org.forebay.report.result.Certificate;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.GapParts;
import org.forebay.report.result.Summary;

/**
 * The gap between the cheapest policy of a comparison and its tightest valid bound. Gaps are shares
 * of the cost.
 *
 * @param target empty unless the run asked for a gap
 * @param certified empty without a valid bound, or with too few scenarios
 * @param parts empty where the gap is zero or cannot be split
 */
public record GapResult(OptionalDouble target, OptionalDouble certified, Optional<GapParts> parts) {
  public static GapResult of(Comparison comparison) {
    Summary.Simulation best = comparison.best().simulation();
    Certificate asked = best.certificate();
    return new GapResult(
        asked == null ? OptionalDouble.empty() : OptionalDouble.of(asked.target()),
        comparison.certifiedGap(comparison.best()),
        comparison
            .tightest()
            .flatMap(
                tightest -> best.gapParts(tightest.summary().lowerBound(), tightest.simulation()))
            .filter(parts -> parts.total() > 0));
  }

  /** Whether a gap was asked for and is certified. */
  public boolean isMet() {
    return target.isPresent()
        && certified.isPresent()
        && certified.getAsDouble() <= target.getAsDouble();
  }

  /** Whether a gap was asked for and is not certified. */
  public boolean isMissed() {
    return target.isPresent() && !isMet();
  }
}
