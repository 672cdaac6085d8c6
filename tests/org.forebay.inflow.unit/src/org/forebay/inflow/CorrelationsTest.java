package org.forebay.inflow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The root gives back a valid correlation matrix, and mends one that is not. */
class CorrelationsTest {

  private static RealMatrix mended(double[][] wanted, double... importance) {
    RealMatrix root = Correlations.root(MatrixUtils.createRealMatrix(wanted), importance);
    return root.multiply(root.transpose());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, -0.3, 1})
  void aValidMatrixIsKeptEvenIfSingular(double correlation) {
    RealMatrix found = mended(new double[][] {{1, correlation}, {correlation, 1}}, 1, 4);
    assertArrayEquals(new double[] {1, correlation}, found.getRow(0), 1e-9);
    assertArrayEquals(new double[] {correlation, 1}, found.getRow(1), 1e-9);
  }

  /** Three stations can all be opposed to each other by at most a half. */
  @Test
  void anImpossibleMatrixBecomesTheNearestValidOne() {
    RealMatrix found =
        mended(new double[][] {{1, -0.9, -0.9}, {-0.9, 1, -0.9}, {-0.9, -0.9, 1}}, 1, 1, 1);
    assertArrayEquals(new double[] {1, -0.5, -0.5}, found.getRow(0), 1e-9);
  }
}
