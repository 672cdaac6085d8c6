package org.forebay.solver.simplex;

import java.util.stream.IntStream;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Row;

/** Builds the simplex's variables from a dense matrix. */
final class Matrices {
  private Matrices() {}

  /** The columns come first, and then the rows' activities, which are basic. */
  static Variables of(double[]... rows) {
    var problem = new LinearProblem();
    for (int column = 0; column < rows[0].length; column++) {
      problem.addColumn(0, 1, 0);
    }
    for (double[] row : rows) {
      problem.addRow(row(row));
    }
    return new Variables(problem);
  }

  static Row row(double... dense) {
    int[] columns = IntStream.range(0, dense.length).filter(j -> dense[j] != 0).toArray();
    return new Row(0, 1, columns, IntStream.of(columns).mapToDouble(j -> dense[j]).toArray());
  }
}
