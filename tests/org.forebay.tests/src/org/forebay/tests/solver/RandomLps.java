package org.forebay.tests.solver;

import java.util.Random;
import java.util.stream.IntStream;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.Row;

/** Bounded LPs that the origin satisfies. Small whole numbers make them degenerate. */
final class RandomLps {
  private RandomLps() {}

  static LinearProblem feasible(Random random, int columns, int rows) {
    var problem = new LinearProblem();
    for (int j = 0; j < columns; j++) {
      int cost = random.nextInt(9) - 4;
      problem.addColumn(
          -random.nextInt(3),
          cost >= 0 && random.nextBoolean() ? Double.POSITIVE_INFINITY : 1 + random.nextInt(4),
          cost);
    }
    for (int i = 0; i < rows; i++) {
      problem.addRow(row(random, columns));
    }
    return problem;
  }

  static Row row(Random random, int columns) {
    int[] used = random.ints(0, columns).distinct().limit(2 + random.nextInt(4)).toArray();
    int kind = random.nextInt(4);
    return new Row(
        kind == 0 ? Double.NEGATIVE_INFINITY : kind == 1 ? 0 : -random.nextInt(4),
        kind == 2 ? Double.POSITIVE_INFINITY : kind == 1 ? 0 : random.nextInt(4),
        used,
        IntStream.of(used)
            .mapToDouble(j -> (1 + random.nextInt(3)) * (random.nextBoolean() ? 1 : -1))
            .toArray());
  }

  /** Adds a row, drops one and moves a column's bounds, in both the data and the loaded LP. */
  static void change(Random random, LinearProblem problem, Lp lp) {
    Row row = row(random, problem.columnCount());
    problem.addRow(row);
    lp.addRow(row);
    int[] dropped = {random.nextInt(problem.rowCount())};
    problem.removeRows(dropped);
    lp.removeRows(dropped);
    int column = random.nextInt(problem.columnCount());
    problem.setColumnBounds(column, -random.nextInt(3), random.nextInt(4));
    lp.setColumnBounds(column, problem.lower(column), problem.upper(column));
  }
}
