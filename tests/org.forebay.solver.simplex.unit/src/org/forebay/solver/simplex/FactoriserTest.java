package org.forebay.solver.simplex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The elimination finds a basis, or says which columns and rows are left over. */
class FactoriserTest {

  private final Factoriser factoriser = new Factoriser();

  @Test
  void thePivotsMultiplyToTheDeterminant() {
    // 2 (3 × 4 - 1) - 1 (1 × 4) = 18
    Variables matrix =
        Matrices.of(new double[] {2, 1, 0}, new double[] {1, 3, 1}, new double[] {0, 1, 4});
    assertTrue(factoriser.eliminate(matrix, new int[] {0, 1, 2}, 3));
    double inverse = DoubleStream.of(factoriser.factors().scale()).reduce(1, (a, b) -> a * b);
    assertEquals(18, Math.abs(1 / inverse), 1e-12);
  }

  /** Starting with the full row and column would fill in all six zeros. */
  @Test
  void anArrowheadIsEliminatedWithoutFill() {
    Variables matrix =
        Matrices.of(
            new double[] {9, 1, 1, 1},
            new double[] {1, 2, 0, 0},
            new double[] {1, 0, 2, 0},
            new double[] {1, 0, 0, 2});
    assertTrue(factoriser.eliminate(matrix, new int[] {0, 1, 2, 3}, 4));
    Factors factors = factoriser.factors();
    assertEquals(3, factors.lower().entries());
    assertEquals(3, factors.upper().entries());
  }

  @Test
  void aTinyEntryIsNoPivotBesideALargeOne() {
    Variables matrix = Matrices.of(new double[] {1e-8, 1}, new double[] {1, 1e-8});
    assertTrue(factoriser.eliminate(matrix, new int[] {0, 1}, 2));
    assertArrayEquals(new double[] {1, 1}, factoriser.factors().scale(), 1e-12);
  }

  @Test
  void oneOfTwoParallelColumnsGetsNoPivot() {
    Variables matrix =
        Matrices.of(new double[] {1, 2, 0}, new double[] {2, 4, 0}, new double[] {0, 0, 5});
    assertFalse(factoriser.eliminate(matrix, new int[] {0, 1, 2}, 3));
    assertNotEquals(factoriser.hasPivotAt(0), factoriser.hasPivotAt(1));
    assertNotEquals(factoriser.hasPivotInRow(0), factoriser.hasPivotInRow(1));
    assertTrue(factoriser.hasPivotAt(2) && factoriser.hasPivotInRow(2));
  }

  @Test
  void tooFewColumnsAreNoBasis() {
    Variables matrix = Matrices.of(new double[] {1, 0}, new double[] {0, 1});
    assertFalse(factoriser.eliminate(matrix, new int[] {1}, 1));
    assertFalse(factoriser.hasPivotInRow(0));
    assertTrue(factoriser.hasPivotInRow(1));
  }
}
