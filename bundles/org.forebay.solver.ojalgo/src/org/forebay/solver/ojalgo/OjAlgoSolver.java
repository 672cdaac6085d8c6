package org.forebay.solver.ojalgo;

import org.forebay.solver.LinearProblem;
import org.forebay.solver.Lp;
import org.forebay.solver.LpStatus;
import org.forebay.solver.MilpResult;
import org.forebay.solver.Row;
import org.forebay.solver.Solver;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.optimisation.integer.IntegerStrategy;
import org.ojalgo.type.context.NumberContext;

/** ojAlgo's simplex and branch-and-bound codes. They need no native library. */
public final class OjAlgoSolver implements Solver {
  private static final int MOST_DIGITS = 12;

  static {
    // Without this, ojAlgo prints a notice about hardware profiles to standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  @Override
  public Lp open(LinearProblem problem) {
    return new OjAlgoLp(problem.copy());
  }

  @Override
  public MilpResult solveMilp(LinearProblem problem, double relativeGap) {
    var model = new ExpressionsBasedModel();
    int digits = (int) Math.min(MOST_DIGITS, Math.ceil(-Math.log10(relativeGap)) + 2);
    model.options.integer(
        IntegerStrategy.newConfigurable()
            .withParallelism(() -> 1)
            .withGapTolerance(NumberContext.of(digits, MOST_DIGITS)));
    for (int j = 0; j < problem.columnCount(); j++) {
      Variable variable = model.addVariable().weight(problem.cost(j)).integer(problem.isInteger(j));
      if (Double.isFinite(problem.lower(j))) {
        variable.lower(problem.lower(j));
      }
      if (Double.isFinite(problem.upper(j))) {
        variable.upper(problem.upper(j));
      }
    }
    for (int i = 0; i < problem.rowCount(); i++) {
      addRow(model.addExpression(), problem.row(i));
    }
    Optimisation.Result result = model.minimise();
    LpStatus status = OjAlgoLp.statusOf(result.getState());
    if (status != LpStatus.OPTIMAL) {
      return MilpResult.none(status);
    }
    double objective = result.getValue();
    return new MilpResult(
        status, objective, objective - relativeGap * Math.abs(objective), result.toRawCopy1D());
  }

  private static void addRow(Expression expression, Row row) {
    for (int k = 0; k < row.columns().length; k++) {
      expression.set(row.columns()[k], row.values()[k]);
    }
    if (Double.isFinite(row.lower())) {
      expression.lower(row.lower());
    }
    if (Double.isFinite(row.upper())) {
      expression.upper(row.upper());
    }
  }
}
