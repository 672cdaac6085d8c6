package org.forebay.tests.extend;

import java.util.stream.DoubleStream;
import org.forebay.core.lp.ScaledLp;
import org.forebay.core.lp.Terms;
import org.forebay.core.method.TrainingContext;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.PlantDraft;
import org.forebay.core.stage.ProductionModel;
import org.forebay.sddp.Convexification;
import org.forebay.sddp.Formulation;
import org.forebay.sddp.SddpMethod;

/** Relaxes the product of a plant's factor and its flow by McCormick's two upper planes. */
public final class McCormickMethod extends SddpMethod implements Convexification {
  @Override
  public Formulation<?> formulate(TrainingContext context) {
    return this;
  }

  @Override
  public ProductionModel production(HydroPlant plant) {
    return plant.grid().isPresent() && plant.hasStorage()
        ? McCormickMethod::addEnvelope
        : ProductionModel.exact(plant);
  }

  private static Terms addEnvelope(PlantDraft draft) {
    HydroPlant plant = draft.plant();
    ProductionGrid grid = plant.grid().orElseThrow();
    PiecewiseLinear curve =
        PiecewiseLinear.through(
                grid.axes().volumesHm3(),
                volume ->
                    DoubleStream.of(grid.axes().flowsM3s())
                        .filter(flow -> flow > 0)
                        .map(flow -> grid.powerMw(volume, flow) / flow)
                        .max()
                        .orElseThrow())
            .concaveEnvelope();
    double low = DoubleStream.of(curve.ys()).min().orElseThrow();
    double high = DoubleStream.of(curve.ys()).max().orElseThrow();
    double mostFlow = grid.flowM3s(grid.flowCount() - 1);
    ScaledLp lp = draft.lp();
    int factor = lp.addColumn(low, high, 0, high);
    for (int k = 0; k + 1 < curve.size(); k++) {
      lp.addRow(
          -ScaledLp.INFINITY,
          Terms.of(factor, 1).add(draft.volumeHm3(), -curve.slope(k)),
          curve.y(k) - curve.slope(k) * curve.x(k));
    }
    Terms flow = draft.addFlowM3s();
    Terms power = draft.addPowerMw(ScaledLp.INFINITY);
    lp.addRow(0, flow.times(high).add(power, -1), ScaledLp.INFINITY);
    lp.addRow(
        low * mostFlow, flow.times(low).add(factor, mostFlow).add(power, -1), ScaledLp.INFINITY);
    return flow;
  }

  /** The curve is each volume's highest factor, so every node of the grid is below the planes. */
  @Override
  public boolean boundIsValid(Snapshot snapshot) {
    return true;
  }
}
