package org.forebay.tests.method;

import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.ProductionModel;
import org.forebay.sddp.Convexification;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;

/** Trains as if every reservoir were empty, and wrongly claims that its bound is valid. */
public final class OverconfidentMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new Convexification() {
      @Override
      public ProductionModel production(HydroPlant plant) {
        return ProductionModel.linear(plant.factor(plant.volumeMinHm3()));
      }

      @Override
      public boolean boundIsValid(Snapshot snapshot) {
        return true;
      }
    };
  }
}
