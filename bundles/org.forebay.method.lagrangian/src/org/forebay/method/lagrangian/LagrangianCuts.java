package org.forebay.method.lagrangian;

import java.util.stream.DoubleStream;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.ProductionModel;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Convexification;
import org.forebay.sddp.Tangent;

/**
 * With the water rows priced at any {@code λ}, the optimum {@code L(λ)} gives the valid cut {@code
 * α >= L(λ) + λ (v - trial)}. The methods differ only in how they choose {@code λ}.
 */
abstract class LagrangianCuts implements Convexification {
  /** A price for each plant's water, and for each state that the stage copies. */
  record Prices(double[] water, double[] copies) {
    /** The duals of the last linear programme. */
    static Prices of(StageProblem<WaterBalance> problem) {
      return new Prices(problem.hydraulics().prices(), problem.copies().slopes());
    }
  }

  @Override
  public final ProductionModel production(HydroPlant plant) {
    return ProductionModel.exact(plant);
  }

  @Override
  public final Commitment commitment() {
    return Commitment.WITHIN_STAGE;
  }

  @Override
  public final boolean boundIsValid(Snapshot snapshot) {
    return true;
  }

  @Override
  public final Tangent tangent(StageProblem<WaterBalance> problem) {
    // Without binaries the duals are the best prices, and the programme's value is their L.
    if (problem.isConvex()) {
      return Convexification.super.tangent(problem);
    }
    try {
      return relaxed(problem);
    } finally {
      problem.hydraulics().enforceRows();
      problem.copies().hold();
    }
  }

  /** Chooses prices and returns their tangent. It may leave the water rows relaxed. */
  abstract Tangent relaxed(StageProblem<WaterBalance> problem);

  /** The tangent of some prices. */
  static Tangent evaluate(StageProblem<WaterBalance> problem, Prices prices) {
    problem.loosenCuts();
    double offset = release(problem, prices);
    // The bound, not an incumbent: a search cut short must still give a valid cut.
    return new Tangent(
        offset + problem.provenBound(),
        problem.withLagSlopes(
            slopes(problem, prices), problem.hydraulics().inflowSlopes(prices.water())));
  }

  /** Moves the incoming state into the objective. Returns what to add to the optimum to get L. */
  static double release(StageProblem<WaterBalance> problem, Prices prices) {
    problem.hydraulics().relaxRows(prices.water());
    return problem.copies().release(problem.incomingState(), slopes(problem, prices));
  }

  private static double[] slopes(StageProblem<WaterBalance> problem, Prices prices) {
    return DoubleStream.concat(
            problem.snapshot().hydros().stream()
                .filter(HydroPlant::hasStorage)
                .mapToDouble(plant -> prices.water()[plant.index()]),
            DoubleStream.of(prices.copies()))
        .toArray();
  }
}
