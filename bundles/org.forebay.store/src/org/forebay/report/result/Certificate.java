package org.forebay.report.result;

/**
 * Marks a simulation as a test of whether a target gap is met. A run may make several such tests.
 *
 * @param target the certified gap that was asked for
 * @param looks the number of tests so far, this one included
 * @param errorChance the probability that this test's upper limit is too low. Over all tests and
 *     methods, these add up to less than 5 %
 */
public record Certificate(double target, int looks, double errorChance) {
  /** The probability that the upper limit of a single simulation is too low. */
  public static final double USUAL_CHANCE = 0.05;

  /** Refuses a probability of error that is out of range. */
  public Certificate {
    if (!(errorChance > 0 && errorChance <= USUAL_CHANCE)) {
      throw new IllegalArgumentException(
          "The probability of error must be above 0 and at most 5 %.");
    }
  }

  /**
   * The certificate of one test, counted from 1. Each test spends half of the remaining probability
   * of error, split equally among the methods that are compared.
   */
  public static Certificate of(double target, int test, int methods) {
    return new Certificate(target, test, Math.scalb(USUAL_CHANCE, -test) / methods);
  }
}
