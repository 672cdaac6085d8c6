package org.forebay.method.lagrangian;

import org.forebay.core.method.TrainingContext;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;
import org.forebay.sddp.Tangent;

/**
 * Prices the water rows at their duals with the binaries fixed at the stage's optimum. These are
 * the true local water values, which suits smooth head effects; under commitment they can be far
 * from the best prices, and the cuts weak.
 */
public final class FixedPricesMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new LagrangianCuts() {
      @Override
      Tangent relaxed(Subproblem<WaterBalance> problem) {
        return atDuals(problem, SolveRequest.INCUMBENT);
      }
    };
  }
}
