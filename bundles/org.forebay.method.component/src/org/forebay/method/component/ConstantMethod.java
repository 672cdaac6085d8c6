package org.forebay.method.component;

import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.forebay.core.method.Approximation;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.ProductionModel;
import org.forebay.sddp.Convexification;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;

/**
 * Gives each plant the mean of its productivity over its useful volume, and lets thermal units be
 * partly on. It is the classical model and the cheapest, but its policy does not know that a full
 * reservoir makes more of each hm³. Choose it where heads vary little, or as a baseline.
 */
public final class ConstantMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new MeanFactors();
  }

  private static final class MeanFactors implements Convexification, Approximation {
    @Override
    public ProductionModel production(HydroPlant plant) {
      return ProductionModel.linear(plant.meanFactor());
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
