package org.forebay.extension;

/** A contribution is declared wrongly or cannot be loaded. The message names it. */
public final class BrokenContributionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BrokenContributionException(String message) {
    super(message);
  }
}
