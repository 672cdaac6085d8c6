package org.forebay.sddp.training;

import java.nio.file.Path;
import java.util.Map;
import org.forebay.core.lp.Solvers;
import org.forebay.core.method.Settings;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.ProductionModel;
import org.forebay.model.check.InvalidInputException;
import org.forebay.sddp.Convexification;
import org.forebay.solver.choice.SolverChoice;
import org.forebay.study.Cases;

/** The textbook example: one reservoir, three stages, and inflows of 0, 50 or 100. */
final class Textbook implements Convexification {
  static Snapshot snapshot() throws InvalidInputException {
    Path source = Path.of(System.getProperty("forebay.root"), "examples", "textbook");
    return Cases.snapshot(Cases.load(source).study(), Settings.defaults());
  }

  static TrainingContext context(Snapshot snapshot, Settings settings) {
    return new TrainingContext(
        snapshot,
        settings,
        new Solvers(SolverChoice.of(settings.solver())),
        Map.of(),
        iteration -> {},
        () -> false);
  }

  @Override
  public ProductionModel production(HydroPlant plant) {
    return ProductionModel.linear(plant.factor(plant.volumeMinHm3()));
  }

  @Override
  public boolean boundIsValid(Snapshot snapshot) {
    return true;
  }
}
