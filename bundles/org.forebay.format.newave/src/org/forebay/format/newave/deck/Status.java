package org.forebay.format.newave.deck;

import java.util.stream.Stream;

/** Whether a plant is in the study. */
public enum Status {
  /** It exists. */
  EX,
  /** It exists and is expanded. */
  EE,
  /** It is still to be built. */
  NE,
  /** It is left out. */
  NC;

  static Status of(DeckLine line, int from) {
    String text = line.required(from, from + 1, "the status");
    return Stream.of(values())
        .filter(status -> status.name().equalsIgnoreCase(text))
        .findFirst()
        .orElseThrow(
            () ->
                line.fault(
                    "the status (columns "
                        + from
                        + "-"
                        + (from + 1)
                        + ") is \""
                        + text
                        + "\", but must be EX, EE, NE or NC."));
  }
}
