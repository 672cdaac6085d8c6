package org.forebay.solver.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A candidate is reached at slack / pivot, and removes pivot × range of the infeasibility. */
class RatioTestTest {

  private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  private final RatioTest test = new RatioTest();

  @Test
  void theSmallestRatioEnters() {
    test.clear(3, 10);
    test.offer(4, 1, 3, UNBOUNDED);
    test.offer(5, 4, 8, UNBOUNDED);
    test.offer(6, 2, 5, UNBOUNDED);
    assertEquals(5, test.choose(1e-9));
    assertEquals(0, test.flipCount());
    assertTrue(test.mayReach(1, 2));
    assertFalse(test.mayReach(1, 2.1));
  }

  /** Of 10, the first two remove 3 and 4, and the third can take the rest. */
  @Test
  void boxedVariablesOnTheWayFlip() {
    test.clear(4, 10);
    test.offer(7, 1, 3, 5);
    test.offer(8, 2, 4, 2);
    test.offer(9, 1, 1, 3);
    test.offer(6, 1, 4, UNBOUNDED);
    assertEquals(7, test.choose(1e-9));
    assertEquals(2, test.flipCount());
    assertEquals(9, test.flipped(0));
    assertEquals(8, test.flipped(1));
  }

  @Test
  void aNearTieGoesToTheLargerPivot() {
    test.clear(2, 1);
    test.offer(1, 1e-3, 1e-3, UNBOUNDED);
    test.offer(2, 5, 5 + 1e-9, UNBOUNDED);
    assertEquals(2, test.choose(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"2, 2", "0.1, 1"})
  void aTieWithRoomEntersIfItsPivotIsSound(double pivot, int entering) {
    test.clear(2, 10);
    test.offer(1, 5, 0, 1);
    test.offer(2, pivot, 0, UNBOUNDED);
    assertEquals(entering, test.choose(1e-9));
  }

  @Test
  void nothingEntersIfAllTogetherFallShort() {
    test.clear(2, 10);
    test.offer(1, 1, 1, 4);
    test.offer(2, 1, 2, 5);
    assertEquals(-1, test.choose(1e-9));
  }
}
