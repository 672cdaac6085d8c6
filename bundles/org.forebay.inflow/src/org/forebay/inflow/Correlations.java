package org.forebay.inflow;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;

/** Mends a matrix of correlations that were found pair by pair, and so need not fit together. */
final class Correlations {
  private static final int ROUNDS = 4;

  /** Over-relaxation, which saves most of the rounds. */
  private static final double STEP = 1.8;

  /** No station counts for less than this share of the most important one. */
  private static final double LEAST_WEIGHT = 0.02;

  private Correlations() {}

  /**
   * A matrix {@code B} for which {@code B Bᵀ} is a correlation matrix near the wanted one, by
   * Higham's alternating projections. Unlike a Cholesky factor it exists where stations are copies
   * of each other, or outnumber the years.
   *
   * @param importance by station, how much an error in its correlations counts
   */
  static RealMatrix root(RealMatrix wanted, double[] importance) {
    int size = importance.length;
    double most = StatUtils.max(importance);
    double[] weights =
        DoubleStream.of(importance)
            .map(own -> most > 0 ? Math.sqrt(Math.max(LEAST_WEIGHT, own / most)) : 1)
            .toArray();
    RealMatrix target = wanted.copy();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        target.multiplyEntry(i, j, weights[i] * weights[j]);
      }
    }
    RealMatrix root = positiveRoot(target);
    for (int round = 1; round < ROUNDS; round++) {
      // With Dykstra's correction, restoring the diagonal only moves that of the target.
      for (int i = 0; i < size; i++) {
        target.addToEntry(i, i, STEP * (weights[i] * weights[i] - StatUtils.sumSq(root.getRow(i))));
      }
      root = positiveRoot(target);
    }
    for (int i = 0; i < size; i++) {
      RealVector row = root.getRowVector(i);
      root.setRowVector(
          i,
          row.getNorm() > 0
              ? row.unitVector()
              : MatrixUtils.createRealIdentityMatrix(size).getRowVector(i));
    }
    return root;
  }

  /** The symmetric root of a matrix without its negative eigenvalues. */
  private static RealMatrix positiveRoot(RealMatrix matrix) {
    // The ridge keeps eigenvalues off zero, where the iteration converges badly. It is taken off
    // again.
    var parts =
        new EigenDecomposition(
            matrix.add(MatrixUtils.createRealIdentityMatrix(matrix.getRowDimension())));
    double[] roots =
        DoubleStream.of(parts.getRealEigenvalues())
            .map(value -> value > 1 + 1e-10 ? Math.sqrt(value - 1) : 0)
            .toArray();
    return new DiagonalMatrix(roots).multiply(parts.getVT()).preMultiply(parts.getV());
  }
}
