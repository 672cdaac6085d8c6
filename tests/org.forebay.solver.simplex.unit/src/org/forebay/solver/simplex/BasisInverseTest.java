package org.forebay.solver.simplex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.forebay.solver.Basis;
import org.junit.jupiter.api.Test;

/** The basis is [2 1; 1 3], whose inverse is [3 -1; -1 2] / 5. The third column is [4; 2]. */
class BasisInverseTest {

  private final Variables variables = Matrices.of(new double[] {2, 1, 4}, new double[] {1, 3, 2});
  private final BasisInverse basis = new BasisInverse(variables, new Factoriser());

  private boolean factorise(int... basic) {
    Arrays.fill(variables.state, Basis.AT_LOWER);
    IntStream.of(basic).forEach(variable -> variables.state[variable] = Basis.BASIC);
    basis.adopt();
    return basis.refactor();
  }

  private double[] solve(double... rightSide) {
    IntStream.range(0, rightSide.length).forEach(row -> basis.put(row, rightSide[row]));
    double[] solution = new double[rightSide.length];
    basis.solve(solution);
    return solution;
  }

  private double[] loadedRow() {
    return Arrays.copyOf(basis.row.values, variables.m);
  }

  /** After a few dense results the solve takes its dense branch, which must agree. */
  @Test
  void aSolveGivesTheSameOnEitherBranch() {
    assertTrue(factorise(0, 1));
    for (int round = 0; round < 5; round++) {
      assertArrayEquals(new double[] {1, 3}, solve(5, 10), 1e-12);
    }
  }

  @Test
  void aTransposedSolveGivesARowOfTheInverseOrTheDuals() {
    factorise(0, 1);
    basis.loadRow(1);
    assertArrayEquals(new double[] {-0.2, 0.4}, loadedRow(), 1e-12);
    variables.cost[0] = 10;
    variables.cost[1] = 20;
    basis.loadDuals();
    assertArrayEquals(new double[] {2, 6}, loadedRow(), 1e-12);
  }

  /** The new basis is [4 1; 2 3], whose inverse is [3 -1; -2 4] / 10. */
  @Test
  void anUpdateSolvesWithTheNewBasis() {
    factorise(0, 1);
    var entering = new PivotColumn();
    entering.reserve(3);
    basis.putColumn(2, 1);
    entering.load(basis, 2);
    basis.pivot(0, 2, entering);
    assertFalse(basis.isFresh());
    assertArrayEquals(new double[] {0.5, 3}, solve(5, 10), 1e-12);
    basis.loadRow(0);
    assertArrayEquals(new double[] {0.3, -0.1}, loadedRow(), 1e-12);
  }

  /** At x = (1, 3) the new row is 4, and its activity makes up the difference from 1. */
  @Test
  void aNewRowBordersTheFactors() {
    factorise(0, 1);
    variables.addRow(Matrices.row(1, 1, 0));
    basis.appendRow(true);
    assertArrayEquals(new double[] {1, 3, 3}, solve(5, 10, 1), 1e-12);
  }

  @Test
  void anActivityStandsInForADependentColumn() {
    assertFalse(factorise(0, 2));
    assertTrue(basis.basic[0] < variables.n && basis.basic[1] >= variables.n);
    assertNotEquals(variables.state[0], variables.state[2]);
    assertTrue(basis.refactor());
  }
}
