package org.forebay.report.query;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** Exact quantiles of weighted values. */
class RankedTest {

  @Test
  void equalValuesPoolTheirWeight() {
    var ranked = new Ranked(new double[] {5, 1, 5, 9}, new double[] {0.2, 0.1, 0.4, 0.3});
    assertEquals(5.8, ranked.mean(), 1e-12);
    assertArrayEquals(
        new double[] {1, 5, 5, 9, 9},
        DoubleStream.of(0.1, 0.11, 0.7, 0.71, 1).map(ranked::quantile).toArray());
  }
}
