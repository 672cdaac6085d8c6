package org.forebay.report.tally;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.forebay.core.method.Approximation;
import org.forebay.core.physics.GridError;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.physics.ProductionGrid;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.report.result.ProductionCurves;

/** Samples each variable-head plant's production, and a method's approximation of it. */
public final class ProductionSampler {
  private static final int POINTS = 31;

  /** Below the capacity at most volumes, and far enough from the edges to show a hull's error. */
  private static final double FLOW_SHARE = 0.6;

  private ProductionSampler() {}

  public static List<ProductionCurves> sample(Snapshot snapshot, Approximation approximation) {
    return snapshot.hydros().stream()
        .filter(plant -> plant.grid().isPresent())
        .map(plant -> sample(plant, approximation))
        .toList();
  }

  private static ProductionCurves sample(HydroPlant plant, Approximation approximation) {
    double flow = FLOW_SHARE * plant.turbineMaxM3s();
    double volume = plant.volumeMinHm3() + plant.usefulHm3() / 2;
    double[] volumes =
        PiecewiseLinear.evenly(
            plant.volumeMinHm3(), plant.volumeMaxHm3(), plant.hasStorage() ? POINTS : 1);
    double[] flows = PiecewiseLinear.evenly(0, plant.turbineMaxM3s(), POINTS);
    ProductionGrid grid = plant.grid().orElseThrow();
    GridError error =
        GridError.of(
            grid,
            (v, u) -> Math.max(0, Math.min(plant.capacityMw(), plant.production().powerMw(v, u))));
    return new ProductionCurves(
        plant.name(),
        cut(
            plant,
            approximation,
            flow,
            volumes,
            power ->
                DoubleStream.of(volumes).map(each -> power.applyAsDouble(each, flow)).toArray()),
        cut(
            plant,
            approximation,
            volume,
            flows,
            power ->
                DoubleStream.of(flows).map(each -> power.applyAsDouble(volume, each)).toArray()),
        new ProductionCurves.Accuracy(
            grid.volumeCount(),
            grid.flowCount(),
            error.rootMeanSquareMw(),
            error.largestMw(),
            plant.capacityMw()));
  }

  private static ProductionCurves.Cut cut(
      HydroPlant plant,
      Approximation approximation,
      double held,
      double[] axis,
      Function<DoubleBinaryOperator, double[]> along) {
    return new ProductionCurves.Cut(
        held,
        axis,
        along.apply(
            (volume, flow) ->
                Math.min(plant.capacityMw(), plant.production().powerMw(volume, flow))),
        along.apply(plant.grid().orElseThrow()::powerMw),
        approximation.power(plant).map(along).orElse(new double[0]));
  }
}
