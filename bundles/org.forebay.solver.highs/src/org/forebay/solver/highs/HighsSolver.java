package org.forebay.solver.highs;

import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.MilpResult;
import org.forebay.solver.Solver;

/** HiGHS, by Huangfu and Hall: a sparse dual simplex and a branch-and-cut code. */
public final class HighsSolver implements Solver {
  private static final int INTEGER = 1;

  @Override
  public Optional<String> unavailable() {
    return HighsLibrary.FAILURE;
  }

  @Override
  public Lp open(LinearProblem problem) {
    requireLibrary();
    return new HighsLp(problem.copy());
  }

  @Override
  public MilpResult solveMilp(LinearProblem problem, double relativeGap) {
    requireLibrary();
    try (var highs = new HighsInstance(problem)) {
      int[] integers =
          IntStream.range(0, problem.columnCount()).filter(problem::isInteger).toArray();
      for (int column : integers) {
        HighsApi.changeColIntegrality(highs.handle, column, INTEGER);
      }
      HighsApi.setDoubleOptionValue(highs.handle, "mip_rel_gap", relativeGap);
      HighsApi.setDoubleOptionValue(highs.handle, "mip_abs_gap", 0);
      LpStatus status = highs.run();
      if (status != LpStatus.OPTIMAL) {
        return MilpResult.none(status);
      }
      double[] values = new double[problem.columnCount()];
      HighsApi.getSolution(
          highs.handle,
          values,
          new double[values.length],
          new double[problem.rowCount()],
          new double[problem.rowCount()]);
      double objective = HighsApi.getObjectiveValue(highs.handle);
      double[] bound = {objective};
      if (integers.length > 0) {
        HighsApi.getDoubleInfoValue(highs.handle, "mip_dual_bound", bound);
      }
      return new MilpResult(status, objective, bound[0], values);
    }
  }

  private void requireLibrary() {
    Optional<String> failure = unavailable();
    if (failure.isPresent()) {
      throw new IllegalStateException("HiGHS cannot run here: " + failure.get());
    }
  }
}
