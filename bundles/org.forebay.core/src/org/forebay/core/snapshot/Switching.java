package org.forebay.core.snapshot;

/**
 * How a unit's commitment ties one stage to the next.
 *
 * @param initialStages how long it had been on, or off, before the first stage
 */
public record Switching(
    double startupCost,
    int minUpStages,
    int minDownStages,
    boolean initiallyOn,
    int initialStages) {
  /** That of a unit that is switched freely. */
  public static final Switching FREE = new Switching(0, 1, 1, false, Integer.MAX_VALUE);
}
