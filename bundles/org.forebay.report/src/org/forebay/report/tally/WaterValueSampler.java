package org.forebay.report.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.policy.Policy;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Scales;
import org.forebay.report.result.Band;
import org.forebay.report.result.WaterValues;

/** Reads water values off a policy's cuts. */
final class WaterValueSampler {
  private static final int INTERVALS = 24;
  private static final int MOST_STAGES = 4;

  private WaterValueSampler() {}

  /** The bands are the reservoirs' simulated storage, in their order. */
  static List<WaterValues> sample(Snapshot snapshot, Policy policy, List<Band> storagePercent) {
    int withCuts = snapshot.stages().size() - 1;
    int[] stages =
        IntStream.range(0, Math.min(MOST_STAGES, withCuts))
            .map(k -> k * withCuts / Math.min(MOST_STAGES, withCuts))
            .filter(t -> policy.stages().get(t).size() > 0)
            .toArray();
    List<HydroPlant> reservoirs = snapshot.reservoirs();
    double floor = new Scales(snapshot).floorFrom(0);
    List<WaterValues> all = new ArrayList<>();
    for (HydroPlant plant : stages.length == 0 ? List.<HydroPlant>of() : reservoirs) {
      double[] edges =
          PiecewiseLinear.evenly(plant.volumeMinHm3(), plant.volumeMaxHm3(), INTERVALS + 1);
      all.add(
          new WaterValues(
              plant.name(),
              IntStream.range(0, INTERVALS)
                  .mapToDouble(k -> (edges[k] + edges[k + 1]) / 2)
                  .toArray(),
              IntStream.of(stages)
                  .mapToObj(
                      t -> {
                        double[] volumes = new double[snapshot.hydros().size()];
                        for (int r = 0; r < reservoirs.size(); r++) {
                          volumes[reservoirs.get(r).index()] =
                              reservoirs.get(r).volumeMinHm3()
                                  + storagePercent.get(r).mean()[t]
                                      / 100
                                      * reservoirs.get(r).usefulHm3();
                        }
                        double[] costs =
                            DoubleStream.of(edges)
                                .map(
                                    volume -> {
                                      volumes[plant.index()] = volume;
                                      return Math.max(
                                          floor,
                                          policy
                                              .stages()
                                              .get(t)
                                              .at(
                                                  policy.features().stream()
                                                      .mapToDouble(
                                                          feature ->
                                                              feature
                                                                  .shape()
                                                                  .at(volumes[feature.hydro()]))
                                                      .toArray()));
                                    })
                                .toArray();
                        return new WaterValues.AtStage(
                            snapshot.stages().get(t).label(),
                            IntStream.range(0, INTERVALS)
                                .mapToDouble(
                                    k ->
                                        snapshot.discountFactor()
                                            * (costs[k] - costs[k + 1])
                                            / (edges[k + 1] - edges[k]))
                                .toArray());
                      })
                  .toList()));
    }
    return all;
  }
}
