package org.forebay.method.lagrangian;

import org.forebay.core.method.TrainingContext;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;
import org.forebay.sddp.Tangent;

/**
 * Prices the water rows at the duals of the linear relaxation. Each cut is then at least the
 * relaxation's own. It is the cheapest method whose bound is valid.
 */
public final class LpPricesMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new LagrangianCuts() {
      @Override
      Tangent relaxed(Subproblem<WaterBalance> problem) {
        return atDuals(problem, SolveRequest.RELAXATION);
      }
    };
  }
}
