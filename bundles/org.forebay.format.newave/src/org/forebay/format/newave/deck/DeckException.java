package org.forebay.format.newave.deck;

import org.forebay.model.check.Problem;

/** A deck cannot be read on. */
public final class DeckException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private final String place;

  DeckException(String place, String message) {
    super(message);
    this.place = place;
  }

  public Problem problem() {
    return Problem.error(place, getMessage());
  }
}
