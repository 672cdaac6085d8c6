package org.forebay.method.component;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.forebay.core.method.Approximation;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.ThermalUnits;
import org.forebay.core.stage.Turbines;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;

/**
 * Gives each plant the mean of its factor over its useful volume, and lets thermal units be partly
 * on. It is the classical model and the cheapest, but its policy does not know that a full
 * reservoir makes more of each hm³. Choose it where heads vary little, or as a baseline.
 */
public final class ConstantMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new MeanFactors();
  }

  private static final class MeanFactors implements Formulation<WaterBalance>, Approximation {
    @Override
    public WaterBalance build(StageDraft draft) {
      ThermalUnits.addRelaxed(draft);
      return new WaterBalance(draft, plant -> new Turbines.Linear(plant.meanFactor()));
    }

    @Override
    public boolean boundIsValid(Snapshot snapshot) {
      return snapshot.isConvex();
    }

    @Override
    public Approximation approximation() {
      return this;
    }

    @Override
    public Optional<DoubleBinaryOperator> power(HydroPlant plant) {
      return Optional.of((volume, flow) -> Math.min(plant.capacityMw(), plant.meanFactor() * flow));
    }
  }
}
