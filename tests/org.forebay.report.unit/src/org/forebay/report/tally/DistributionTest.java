package org.forebay.report.tally;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Quantiles are exact for few values, and close for many. */
class DistributionTest {

  @Test
  void weightsCountAndAValueWithoutWeightDoesNot() {
    var distribution = new Distribution();
    distribution.add(30, 1);
    distribution.add(-99, 0);
    distribution.add(10, 2);
    distribution.add(20, 5);
    assertEquals(18.75, distribution.mean());
    assertArrayEquals(
        new double[] {10, 10, 20, 20, 30},
        DoubleStream.of(0, 0.25, 0.26, 0.875, 0.9).map(distribution::quantile).toArray());
  }

  /** A group holds at most a 96th of the weight. 7919 is prime, so each value comes once. */
  @Test
  void mergedQuantilesAreWithinOneGroup() {
    var distribution = new Distribution();
    IntStream.range(0, 10_000).forEach(k -> distribution.add(k * 7919 % 10_000, 1));
    assertEquals(4999.5, distribution.mean());
    for (double share : new double[] {0.05, 0.25, 0.75, 0.95}) {
      assertEquals(10_000 * share, distribution.quantile(share), 10_000 / 96.0);
    }
  }

  @Test
  void aBandHidesASolversNegativeZero() {
    var distribution = new Distribution();
    distribution.add(-1e-12, 1);
    assertEquals(0.0, Distribution.band("Lake", List.of(distribution)).p05()[0]);
  }
}
