package org.forebay.inflow;

import java.util.SplittableRandom;

/**
 * Random numbers that depend on their key alone, so that no result depends on the order in which
 * threads ask for them.
 */
public enum Draws {
  /** Keyed by iteration, path and stage. */
  TRAINING,
  /** Keyed by scenario and stage. */
  SIMULATION,
  /** Keyed by stage and recorded year. */
  HISTORY;

  /** A uniform number from [0, 1). */
  public double uniform(long seed, long... key) {
    long state = mix(mix(seed) + ordinal());
    for (long part : key) {
      state = mix(state + part);
    }
    return new SplittableRandom(state).nextDouble();
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
