package org.forebay.inflow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Three openings of two plants, with probabilities of 1/4, 1/8 and 5/8. */
class OpeningsTest {

  private final Openings openings =
      new Openings(new double[][] {{5, 50}, {30, 1}, {20, 20}}, new double[] {2, 1, 5});

  @ParameterizedTest
  @CsvSource({"0, 0", "0.249, 0", "0.25, 1", "0.374, 1", "0.375, 2", "0.999, 2"})
  void aDrawSelectsByCumulativeProbability(double uniform, int opening) {
    assertEquals(opening, openings.select(uniform));
  }

  @Test
  void dryMeansALowTotalOverThePlants() {
    assertArrayEquals(new int[] {1, 2, 0}, openings.dryToWet());
  }
}
