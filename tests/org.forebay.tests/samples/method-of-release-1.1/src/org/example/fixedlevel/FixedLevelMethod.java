package org.example.fixedlevel;

import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.StageDraft;
import org.forebay.core.stage.ThermalUnits;
import org.forebay.core.stage.Turbines;
import org.forebay.core.stage.WaterBalance;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;

/** Trains as if every reservoir always stood at one level, a share of its useful volume. */
public final class FixedLevelMethod extends SddpMethod {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return new AtLevel(Math.min(1, context.numberOption("level")));
  }

  private record AtLevel(double level) implements Formulation<WaterBalance> {
    @Override
    public WaterBalance build(StageDraft draft) {
      ThermalUnits.addRelaxed(draft);
      return new WaterBalance(draft, plant -> new Turbines.Linear(factor(plant)));
    }

    private double factor(HydroPlant plant) {
      return plant.factor(plant.volumeMinHm3() + level * plant.usefulHm3());
    }

    @Override
    public boolean boundIsValid(Snapshot snapshot) {
      return snapshot.isConvex();
    }
  }
}
