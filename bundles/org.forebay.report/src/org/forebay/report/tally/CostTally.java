package org.forebay.report.tally;

import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.forebay.core.method.Risk;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.snapshot.Tranche;
import org.forebay.core.stage.Columns;
import org.forebay.report.result.CostSpread;
import org.forebay.report.result.Penalty;

/** Collects the {@link CostSpread} of a simulation. */
final class CostTally {
  private final Snapshot snapshot;
  private final ResizableDoubleArray costs = new ResizableDoubleArray();
  private final ResizableDoubleArray probabilities = new ResizableDoubleArray();
  private final ResultLayout.Column thermalMw;
  private final ResultLayout.Column deficitMw;
  private final PenaltyTally penalties;
  private double thermal;
  private double deficit;

  CostTally(Snapshot snapshot, ResultLayout layout) {
    this.snapshot = snapshot;
    thermalMw = layout.column(Thing.THERMALS, Columns.GENERATION);
    deficitMw = layout.column(Thing.AREAS, Columns.DEFICIT);
    penalties = new PenaltyTally(snapshot, layout);
  }

  void add(Trajectory trajectory) {
    penalties.add(trajectory);
    costs.addElement(trajectory.cost());
    probabilities.addElement(trajectory.probability());
    for (Stage stage : snapshot.studyStages()) {
      add(
          stage.under(trajectory.stages().get(stage.index()).condition()),
          trajectory.stages().get(stage.index()),
          trajectory.probability() * snapshot.discount(stage.index()));
    }
  }

  private void add(Stage stage, Dispatch dispatch, double weight) {
    for (int b = 0; b < stage.blocks().size(); b++) {
      LoadBlock block = stage.blocks().get(b);

      for (int j = 0; j < block.thermals().size(); j++) {
        thermal +=
            weight
                * block.hours()
                * costPerHour(block.thermals().get(j).tranches(), thermalMw.at(dispatch, j, b));
      }
      for (int a = 0; a < block.deficit().size(); a++) {
        deficit +=
            weight
                * block.hours()
                * costPerHour(block.deficit().get(a), deficitMw.at(dispatch, a, b));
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
        quantiles,
        new Risk(1, CostSpread.TAIL).of(sorted, weights),
        thermal,
        deficit,
        penalties.violations());
  }

  List<Penalty> penalties() {
    return penalties.penalties();
  }
}
