package org.forebay.core.tuning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.method.Iteration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict on logs of ten paths an iteration. */
class ConvergenceCheckTest {
  private final ConvergenceCheck check = ConvergenceCheck.of(10);

  /** A log whose bound rises by a step each iteration, and ends at 1,000. */
  private static List<Iteration> log(int count, double step, double cost, double error) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(k -> new Iteration(k, 1000 - step * (count - k), cost, error, k))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 0, 1005, 10, TOO_FEW_ITERATIONS, false",
    "1, 0, 1000, 0, CLOSED, true",
    "20, 0, 1005, 10, AGREES, true",
    "20, 1, 1005, 10, BOUND_MOVING, false",
    "20, -1, 1005, 10, BOUND_MOVING, false",
    "20, 0, 1100, 10, COST_ABOVE_BOUND, false",
    "20, 0, 800, 10, COST_BELOW_BOUND, false",
    "20, 0, 1200, 500, WITHIN_NOISE, true",
    "6, 0, 1200, 500, TOO_FEW_PATHS, false"
  })
  void eachKindOfLogGetsItsFinding(
      int count,
      double step,
      double cost,
      double error,
      Assessment.Finding finding,
      boolean converged) {
    Assessment found = check.assess(log(count, step, cost, error));
    assertEquals(finding, found.finding());
    assertEquals(converged, found.converged());
  }

  @Test
  void aStallNeedsAWholeWindow() {
    assertFalse(check.hasStalled(log(5, 0, 1000, 1), 5, 1e-3));
    assertTrue(check.hasStalled(log(6, 0.1, 1000, 1), 5, 1e-3));
    assertFalse(check.hasStalled(log(6, 0.3, 1000, 1), 5, 1e-3));
  }
}
