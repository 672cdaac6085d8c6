package org.forebay.core.tuning;

/**
 * What a training's iterations say about its convergence.
 *
 * @param window how many of the last iterations the bound was watched over
 * @param boundChange how far the bound moved within the window; negative if it ended lower
 * @param forwardPaths how many of the last forward paths the gap is taken over
 * @param gap their mean cost less the bound
 * @param standardError that of the gap. It means nothing for fewer than two paths
 * @param size what shares are taken of
 */
public record Assessment(
    Finding finding,
    int window,
    double boundChange,
    long forwardPaths,
    double gap,
    double standardError,
    double size) {
  /** The reason why training has or has not converged. */
  public enum Finding {
    /** A method that does not iterate has done all its work. */
    COMPLETE(true),
    /** The bound equals a forward cost without scatter. */
    CLOSED(true),
    /** The bound is level, and the forward cost is near it. */
    AGREES(true),
    /** The bound has long been level, and the forward cost differs from it by what may be noise. */
    WITHIN_NOISE(true),
    /** A risk-adjusted bound has long been level. No mean cost can confirm it. */
    RISK_ADJUSTED_LEVEL(true),
    TOO_FEW_ITERATIONS(false),
    BOUND_MOVING(false),
    COST_ABOVE_BOUND(false),
    COST_BELOW_BOUND(false),
    /**
     * The bound is level, but has been so for too few paths to explain the forward cost by noise.
     */
    TOO_FEW_PATHS(false),
    RISK_ADJUSTED_TOO_FEW_PATHS(false),
    /**
     * A risk-adjusted bound is level, but the cuts fall short along the paths of the risk-adjusted
     * weights.
     */
    RISK_ADJUSTED_GAP(false);

    private final boolean converged;

    Finding(boolean converged) {
      this.converged = converged;
    }
  }

  public boolean converged() {
    return finding.converged;
  }

  /**
   * Whether the forward cost lies above the bound by more than three standard errors and a share.
   */
  public boolean costExceedsBound(double share) {
    return gap > share * size + noise();
  }

  /** The same for a forward cost below the bound. */
  public boolean boundExceedsCost(double share) {
    return -gap > share * size + noise();
  }

  private double noise() {
    return 3 * standardError + 1e-6;
  }
}
