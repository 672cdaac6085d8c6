package org.forebay.core.lp;

/** No back end could solve a problem that has a solution. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_STATE = 200;

  private final String mps;

  public SolveException(String message) {
    this(message, "");
  }

  /** A failure with its problem as the text of an MPS file. */
  public SolveException(String message, String mps) {
    super(message);
    this.mps = mps;
  }

  /** Empty where no one problem is at fault. */
  public String mps() {
    return mps;
  }

  /**
   * The same failure, with its place and the state that it started from. A long state is whole only
   * in the MPS text.
   */
  public SolveException at(String place, String state) {
    String brief =
        state.length() > LONGEST_STATE ? state.substring(0, LONGEST_STATE) + "..." : state;
    return withMyCause(
        place + (state.isEmpty() ? "" : ", from the state " + brief) + ": " + getMessage(),
        mps.isEmpty()
            ? ""
            : "* "
                + place
                + "\n* State: "
                + state.replaceAll("\\R", " ").replace(", ", "\n*   ")
                + "\n"
                + mps);
  }

  /** The same failure, with the place where it happened in front. */
  public SolveException at(String place) {
    return withMyCause(place + ": " + getMessage(), mps);
  }

  private SolveException withMyCause(String message, String problem) {
    var placed = new SolveException(message, problem);
    placed.setStackTrace(getStackTrace());
    placed.initCause(getCause());
    return placed;
  }
}
