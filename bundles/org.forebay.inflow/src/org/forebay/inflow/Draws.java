package org.forebay.inflow;

import java.util.SplittableRandom;
import org.apache.commons.math3.special.Erf;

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
  HISTORY,
  /** The openings of an autoregressive model, keyed by stage and opening. */
  RESIDUALS,
  /** Keyed by scenario and stage. */
  SYNTHETIC,
  /**
   * The year of the demands, limits and prices of an autoregressive opening, keyed by stage and
   * opening.
   */
  OPENING_YEAR,
  /** The same for a synthetic series, keyed by scenario and stage. */
  SYNTHETIC_YEAR,
  /** A scenario's place within its stratum, keyed by scenario. */
  STRATUM,
  /** The seed of a further sample of scenarios, keyed by its number. */
  SAMPLE,
  /** Which year of each band of the record is an opening, keyed by stage. */
  BAND,
  /** The long series that an inflow model is checked on, keyed by period. */
  CHECK;

  /** A seed for draws that are independent of those of this one. */
  public long seed(long seed, long... key) {
    return stream(seed, key).nextLong();
  }

  /** A uniform number from [0, 1). */
  public double uniform(long seed, long... key) {
    return stream(seed, key).nextDouble();
  }

  /** Independent standard normal numbers. */
  double[] normals(int count, long seed, long... key) {
    return stream(seed, key)
        .doubles(count)
        .map(u -> Math.sqrt(2) * Erf.erfInv(2 * Math.max(u, 1e-16) - 1))
        .toArray();
  }

  private SplittableRandom stream(long seed, long... key) {
    long state = mix(mix(seed) + ordinal());
    for (long part : key) {
      state = mix(state + part);
    }
    return new SplittableRandom(state);
  }

  private static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
