package org.forebay.report.tally;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.forebay.core.method.Risk;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.Dispatch.BlockDispatch;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Penalties;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Tranche;
import org.forebay.core.stage.Violation;
import org.forebay.report.result.CostSpread;

/** Collects the {@link CostSpread} of a simulation. */
final class CostTally {
  private final Snapshot snapshot;
  private final ResizableDoubleArray costs = new ResizableDoubleArray();
  private final ResizableDoubleArray probabilities = new ResizableDoubleArray();
  private double thermal;
  private double deficit;
  private double violations;

  CostTally(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  void add(Trajectory trajectory) {
    costs.addElement(trajectory.cost());
    probabilities.addElement(trajectory.probability());
    for (Stage stage : snapshot.studyStages()) {
      add(
          stage,
          trajectory.stages().get(stage.index()),
          trajectory.probability() * snapshot.discount(stage.index()));
    }
  }

  private void add(Stage stage, Dispatch dispatch, double weight) {
    for (int b = 0; b < stage.blocks().size(); b++) {
      LoadBlock block = stage.blocks().get(b);
      BlockDispatch done = dispatch.blocks().get(b);
      for (int j = 0; j < done.thermalMw().length; j++) {
        thermal +=
            weight
                * block.hours()
                * costPerHour(block.thermals().get(j).tranches(), done.thermalMw()[j]);
      }
      for (int a = 0; a < done.areas().size(); a++) {
        deficit +=
            weight
                * block.hours()
                * costPerHour(block.deficit().get(a), done.areas().get(a).deficitMw());
      }
    }
    for (int i = 0; i < stage.hydros().size(); i++) {
      Penalties prices = snapshot.penalties(stage.hydros().get(i));
      for (Violation kind : Violation.values()) {
        violations +=
            weight
                * dispatch.hydros().get(i).missedHm3()[kind.ordinal()]
                * switch (kind) {
                  case ADDED_WATER -> prices.addedWater();
                  case WITHDRAWAL -> prices.withdrawal();
                  case STORAGE_FLOOR, TURBINE_MIN, OUTFLOW_MIN -> prices.softLimit();
                };
      }
    }
  }

  private static double costPerHour(List<Tranche> tranches, double mw) {
    double cost = 0;
    double left = mw;
    for (Tranche tranche : tranches) {
      double part = Math.min(left, tranche.mw());
      cost += part * tranche.costPerMwh();
      left -= part;
    }
    return cost;
  }

  CostSpread spread() {
    double[] sorted = costs.getElements();
    double[] weights = probabilities.getElements();
    MathArrays.sortInPlace(sorted, weights);
    double[] quantiles = new double[99];
    double below = weights[0];
    int next = 0;
    for (int k = 0; k < quantiles.length; k++) {
      while (below < (k + 1) / 100.0 - 1e-9 && next + 1 < sorted.length) {
        below += weights[++next];
      }
      quantiles[k] = sorted[next];
    }
    return new CostSpread(
        quantiles, new Risk(1, CostSpread.TAIL).of(sorted, weights), thermal, deficit, violations);
  }
}
