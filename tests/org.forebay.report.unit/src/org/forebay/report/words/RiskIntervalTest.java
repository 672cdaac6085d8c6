package org.forebay.report.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** Where an event happened never, once or always, the interval has a closed form. */
class RiskIntervalTest {

  @Test
  void theEndsAreThoseOfTheBinomialDistribution() {
    double allOfTwenty = Math.pow(0.025, 1.0 / 20);
    assertEquals(0, RiskInterval.of(0, 20).low());
    assertEquals(1 - allOfTwenty, RiskInterval.of(0, 20).high(), 1e-8);
    assertEquals(1 - Math.pow(0.975, 1.0 / 20), RiskInterval.of(0.05, 20).low(), 1e-8);
    assertEquals(allOfTwenty, RiskInterval.of(1, 20).low(), 1e-8);
    assertEquals(1, RiskInterval.of(1, 20).high());
  }
}
