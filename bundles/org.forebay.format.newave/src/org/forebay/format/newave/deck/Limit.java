package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A limit on a sum of variables, in whichever file it stands.
 *
 * @param spans where several cover a month and block, the last holds
 */
public record Limit(Kind kind, String name, String place, List<Part> parts, List<Span> spans) {
  /** What prices a miss. */
  public enum Kind {
    JOINT_INTERCHANGE,
    MINIMUM_INTERCHANGE,
    ELECTRICAL,
    MINIMUM_GENERATION
  }

  /** What a term's MW are of. */
  public enum Source {
    HYDRO,
    THERMAL,
    INTERCHANGE
  }

  /**
   * One term.
   *
   * @param code a plant, or the subsystem that an interchange leaves
   * @param to the subsystem that an interchange reaches, or 0
   */
  public record Part(Source source, int code, int to, double coefficient) {}

  /**
   * The limits in some months, both ends included. An infinite one is none.
   *
   * @param block counted from 1, or 0 for all
   */
  public record Span(YearMonth first, YearMonth last, int block, double least, double most) {
    /** The limits where no span holds. */
    public static final Span FREE =
        new Span(
            YearMonth.of(1, 1),
            YearMonth.of(9999, 12),
            0,
            Double.NEGATIVE_INFINITY,
            Double.POSITIVE_INFINITY);

    boolean covers(YearMonth month) {
      return !month.isBefore(first) && !month.isAfter(last);
    }
  }

  /** One without terms or spans so far. */
  static Limit empty(Kind kind, String name, String place) {
    return new Limit(kind, name, place, new ArrayList<>(), new ArrayList<>());
  }

  /** The limits in a month and a block, counted from 0. */
  public Span at(YearMonth month, int block) {
    return last(spans, month, block).orElse(Span.FREE);
  }

  static Optional<Span> last(List<Span> spans, YearMonth month, int block) {
    for (int k = spans.size() - 1; k >= 0; k--) {
      Span span = spans.get(k);
      if (span.covers(month) && (span.block() == 0 || span.block() == block + 1)) {
        return Optional.of(span);
      }
    }
    return Optional.empty();
  }
}
