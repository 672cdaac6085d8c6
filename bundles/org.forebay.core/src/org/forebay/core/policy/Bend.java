package org.forebay.core.policy;

import java.io.Serializable;

/**
 * A volume at which one stage's cuts may change their slope.
 *
 * @param feature the index of a feature that is a reservoir's volume
 * @deprecated A {@link ValueFunction} of the kind "breakpoints" holds these.
 */
@Deprecated(since = "1.3")
public record Bend(int feature, double volumeHm3) implements Serializable {
  /** What a cut's slope for this bend multiplies: the volume above it. */
  public double above(double volume) {
    return Math.max(0, volume - volumeHm3);
  }
}
