package org.forebay.report.result;

/**
 * That a simulation was made to reach a gap, and so may be one of several.
 *
 * @param target the certified gap that was asked for
 * @param looks how many times a certificate was tried for, this one included
 * @param errorChance the chance that this simulation's limit is too low. Over all looks and
 *     methods, these add up to less than 5 %
 */
public record Certificate(double target, int looks, double errorChance) {
  /** The chance that a single simulation's limit may have of being too low. */
  public static final double USUAL_CHANCE = 0.05;

  /** Refuses a chance that no look can have. */
  public Certificate {
    if (!(errorChance > 0 && errorChance <= USUAL_CHANCE)) {
      throw new IllegalArgumentException("The chance of error must be above 0 and at most 5 %.");
    }
  }

  /**
   * Each look spends half of the chance that is left, in equal parts on the methods that the best
   * is chosen from.
   */
  public static Certificate of(double target, int look, int methods) {
    return new Certificate(target, look, Math.scalb(USUAL_CHANCE, -look) / methods);
  }
}
