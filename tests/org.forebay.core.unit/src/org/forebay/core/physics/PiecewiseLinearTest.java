package org.forebay.core.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The function goes through (0, 0), (1, 3), (2, 1) and (4, 4). */
class PiecewiseLinearTest {

  private final PiecewiseLinear zigzag =
      new PiecewiseLinear(new double[] {0, 1, 2, 4}, new double[] {0, 3, 1, 4});

  @ParameterizedTest
  @CsvSource({"-1, 0", "0.5, 1.5", "2, 1", "3, 2.5", "9, 4"})
  void itIsLinearInsideAndConstantOutside(double x, double y) {
    assertEquals(y, zigzag.at(x));
  }

  @Test
  void theIntegralAddsTrapezoids() {
    assertEquals(1.125 + 2 + 5 + 4, zigzag.integral(0.5, 5), 1e-12);
  }

  @Test
  void anEnvelopeKeepsOnlyItsCorners() {
    assertArrayEquals(new double[] {0, 2, 4}, zigzag.convexEnvelope().xs());
    assertArrayEquals(new double[] {0, 1, 4}, zigzag.concaveEnvelope().xs());
  }

  @Test
  void breakpointsMustRise() {
    assertThrows(
        IllegalArgumentException.class,
        () -> new PiecewiseLinear(new double[] {1, 1}, new double[2]));
  }
}
