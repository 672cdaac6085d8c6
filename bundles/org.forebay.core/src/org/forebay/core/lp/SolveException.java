package org.forebay.core.lp;

/** No back end could solve a problem that has a solution. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public SolveException(String message) {
    super(message);
  }

  /** The same failure, with the place where it happened in front. */
  public SolveException at(String place) {
    return new SolveException(place + ": " + getMessage());
  }
}
