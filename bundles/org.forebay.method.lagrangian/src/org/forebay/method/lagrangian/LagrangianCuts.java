package org.forebay.method.lagrangian;

import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.ThermalUnits;
import org.forebay.core.stage.Turbines;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.Tangent;

/**
 * With the water rows priced at any {@code λ}, the optimum {@code L(λ)} gives the valid cut {@code
 * α >= L(λ) + λ (v - trial)}. The methods differ only in how they choose {@code λ}.
 */
abstract class LagrangianCuts implements Formulation<WaterBalance> {
  @Override
  public final WaterBalance build(StageDraft draft) {
    ThermalUnits.addExact(draft);
    return new WaterBalance(draft, Turbines::exact);
  }

  @Override
  public final boolean boundIsValid(Snapshot snapshot) {
    return true;
  }

  @Override
  public final Tangent tangent(StageProblem<WaterBalance> problem) {
    // Without binaries the duals are the best prices, and the programme's value is their L.
    if (problem.isConvex()) {
      return Formulation.super.tangent(problem);
    }
    try {
      return relaxed(problem);
    } finally {
      problem.hydraulics().enforceRows();
    }
  }

  /** Chooses prices and returns their tangent. It may leave the water rows relaxed. */
  abstract Tangent relaxed(StageProblem<WaterBalance> problem);

  /** The tangent of one price for each plant. */
  static Tangent evaluate(StageProblem<WaterBalance> problem, double[] prices) {
    problem.loosenCuts();
    problem.hydraulics().relaxRows(prices);
    double[] slopes =
        problem.snapshot().hydros().stream()
            .filter(HydroPlant::hasStorage)
            .mapToDouble(plant -> prices[plant.index()])
            .toArray();
    // The bound, not an incumbent: a search cut short must still give a valid cut.
    return new Tangent(
        problem.provenBound(),
        problem.withLagSlopes(slopes, problem.hydraulics().inflowSlopes(prices)));
  }
}
