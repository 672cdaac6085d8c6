package org.example.fixedlevel;

import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.ProductionModel;
import org.forebay.sddp.Convexification;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;

/** Trains as if every reservoir always stood at one level, a share of its useful volume. */
public final class FixedLevelMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new AtLevel(Math.min(1, context.numberOption("level")));
  }

  private record AtLevel(double level) implements Convexification {
    @Override
    public ProductionModel production(HydroPlant plant) {
      return ProductionModel.linear(plant.factor(plant.volumeMinHm3() + level * plant.usefulHm3()));
    }

    @Override
    public boolean boundIsValid(Snapshot snapshot) {
      return snapshot.isConvex();
    }
  }
}
