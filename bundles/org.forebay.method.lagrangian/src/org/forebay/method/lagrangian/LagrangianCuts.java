package org.forebay.method.lagrangian;

import java.util.List;
import java.util.stream.DoubleStream;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Commitment;
import org.forebay.core.stage.Modification;
import org.forebay.core.stage.ProductionModel;
import org.forebay.core.stage.SolveRequest;
import org.forebay.core.stage.Subproblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Convexification;
import org.forebay.sddp.CutGenerator;
import org.forebay.sddp.Tangent;

/**
 * With the water rows priced at any {@code λ}, the optimum {@code L(λ)} gives the valid cut {@code
 * α >= L(λ) + λ (v - trial)}. The methods differ only in how they choose {@code λ}.
 */
abstract class LagrangianCuts implements Convexification {
  /** A price for each plant's water, and for each state that the stage copies. */
  record Prices(double[] water, double[] copies) {
    /** The duals of the solution that is being read. */
    static Prices of(Subproblem<WaterBalance> problem) {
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
  public final List<CutGenerator<WaterBalance>> cutGenerators() {
    return List.of(this::cut);
  }

  private Tangent cut(Subproblem<WaterBalance> problem) {
    // Without binaries the duals are the best prices, and the LP's value is their L.
    if (problem.isConvex()) {
      return CutGenerator.<WaterBalance>benders().tangent(problem);
    }
    try (Modification water = problem.hydraulics()::enforceRows;
        Modification copies = problem.copies()::hold) {
      return relaxed(problem);
    }
  }

  /** Chooses prices and returns their tangent. It may leave the water rows relaxed. */
  abstract Tangent relaxed(Subproblem<WaterBalance> problem);

  /** The tangent whose prices are the duals of a solution. */
  static Tangent atDuals(Subproblem<WaterBalance> problem, SolveRequest request) {
    Prices prices =
        problem.solve(
            request,
            solution -> {
              Prices duals = Prices.of(problem);
              solution.fixLagSlopes();
              return duals;
            });
    // The bound, not an incumbent: a search cut short must still give a valid cut.
    return tangent(
        problem, prices, release(problem, prices) + problem.solve(SolveRequest.BOUND).bound());
  }

  /**
   * The tangent of some prices, whose L is known. The slopes in past inflows must have been fixed.
   */
  static Tangent tangent(Subproblem<WaterBalance> problem, Prices prices, double value) {
    return new Tangent(
        value,
        problem.withLagSlopes(
            slopes(problem, prices), problem.hydraulics().inflowSlopes(prices.water())));
  }

  /** Moves the incoming state into the objective. Returns what to add to the optimum to get L. */
  static double release(Subproblem<WaterBalance> problem, Prices prices) {
    problem.hydraulics().relaxRows(prices.water());
    return problem.copies().release(problem.incomingState(), slopes(problem, prices));
  }

  private static double[] slopes(Subproblem<WaterBalance> problem, Prices prices) {
    return DoubleStream.concat(
            problem.snapshot().hydros().stream()
                .filter(HydroPlant::hasStorage)
                .mapToDouble(plant -> prices.water()[plant.index()]),
            DoubleStream.of(prices.copies()))
        .toArray();
  }
}
