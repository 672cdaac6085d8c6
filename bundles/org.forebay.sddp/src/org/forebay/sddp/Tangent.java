package org.forebay.sddp;

import java.io.Serializable;

/**
 * A plane, by its value at the trial state and its slopes in the state. Slopes in the cuts' derived
 * coordinates may follow.
 *
 * @param attainable the cost of a decision at the trial state, where one is known; else the value
 */
public record Tangent(double value, double[] slopes, double attainable) implements Serializable {
  /** A plane of which it is not known how far below the cost it is. */
  public Tangent(double value, double[] slopes) {
    this(value, slopes, value);
  }
}
