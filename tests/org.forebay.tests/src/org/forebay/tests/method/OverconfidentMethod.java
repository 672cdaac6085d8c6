package org.forebay.tests.method;

import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.ThermalUnits;
import org.forebay.core.stage.Turbines;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;

/** Trains as if every reservoir were empty, and wrongly claims that its bound is valid. */
public final class OverconfidentMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new Formulation<WaterBalance>() {
      @Override
      public WaterBalance build(StageDraft draft) {
        ThermalUnits.addRelaxed(draft);
        return new WaterBalance(
            draft, plant -> new Turbines.Linear(plant.factor(plant.volumeMinHm3())));
      }

      @Override
      public boolean boundIsValid(Snapshot snapshot) {
        return true;
      }
    };
  }
}
