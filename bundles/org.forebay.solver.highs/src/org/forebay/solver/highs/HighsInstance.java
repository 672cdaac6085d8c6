package org.forebay.solver.highs;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.LpStatus;
import org.forebay.solver.Row;

/**
 * One native HiGHS object with a problem in it. It is closed on the thread that made it, never by a
 * cleaner, because destroying it resets the calling thread's scheduler.
 */
final class HighsInstance implements AutoCloseable {
  private static final int MODEL_EMPTY = 6;
  private static final int MODEL_OPTIMAL = 7;
  private static final int MODEL_INFEASIBLE = 8;
  private static final int MODEL_UNBOUNDED = 10;

  final Pointer handle = HighsApi.create();

  HighsInstance(LinearProblem problem) {
    HighsApi.setBoolOptionValue(handle, "output_flag", 0);
    HighsApi.setIntOptionValue(handle, "threads", 1);
    int n = problem.columnCount();
    List<Row> rows = IntStream.range(0, problem.rowCount()).mapToObj(problem::row).toList();
    int[] start = new int[rows.size() + 1];
    for (int i = 0; i < rows.size(); i++) {
      start[i + 1] = start[i] + rows.get(i).columns().length;
    }
    int status =
        HighsApi.passLp(
            handle,
            n,
            rows.size(),
            start[rows.size()],
            HighsApi.ROW_WISE,
            HighsApi.MINIMISE,
            0,
            IntStream.range(0, n).mapToDouble(problem::cost).toArray(),
            IntStream.range(0, n).mapToDouble(problem::lower).toArray(),
            IntStream.range(0, n).mapToDouble(problem::upper).toArray(),
            rows.stream().mapToDouble(Row::lower).toArray(),
            rows.stream().mapToDouble(Row::upper).toArray(),
            start,
            rows.stream().flatMapToInt(row -> IntStream.of(row.columns())).toArray(),
            rows.stream().flatMapToDouble(row -> DoubleStream.of(row.values())).toArray());
    if (status == HighsApi.ERROR) {
      close();
      throw new IllegalArgumentException(
          "HiGHS refused the problem: a number in it is too large or not a number.");
    }
  }

  LpStatus run() {
    HighsApi.run(handle);
    return switch (HighsApi.getModelStatus(handle)) {
      case MODEL_EMPTY, MODEL_OPTIMAL -> LpStatus.OPTIMAL;
      case MODEL_INFEASIBLE -> LpStatus.INFEASIBLE;
      case MODEL_UNBOUNDED -> LpStatus.UNBOUNDED;
      default -> LpStatus.FAILED;
    };
  }

  @Override
  public void close() {
    HighsApi.destroy(handle);
  }
}
