package org.example.owncuts;

import java.util.List;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.policy.Bend;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.ProductionModel;
import org.forebay.core.stage.StageProblem;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Convexification;
import org.forebay.sddp.CutFamily;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;
import org.forebay.sddp.Tangent;

/** Makes Benders cuts through a family of its own. */
public final class OwnCutsMethod extends SddpMethod implements Convexification {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return this;
  }

  @Override
  public ProductionModel production(HydroPlant plant) {
    return ProductionModel.linear(plant.meanFactor());
  }

  @Override
  public boolean boundIsValid(Snapshot snapshot) {
    return snapshot.isConvex();
  }

  @Override
  public List<CutFamily<WaterBalance>> families() {
    return List.of(
        new CutFamily<>() {
          @Override
          public String name() {
            return "own cuts";
          }

          @Override
          public Tangent tangent(StageProblem<WaterBalance> problem) {
            return new Tangent(problem.relax(), problem.stateSlopes());
          }

          @Override
          public List<Bend> refine(FutureCost cuts, double[] trial, Tangent tangent) {
            return cuts.bends();
          }
        });
  }
}
