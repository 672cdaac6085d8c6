package org.forebay.report.tally;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.stage.Scales;
import org.forebay.report.result.Band;
import org.forebay.report.result.WaterValues;

/** Reads future costs and water values off a policy. */
final class WaterValueSampler {
  private static final int INTERVALS = 24;
  private static final int MOST_STAGES = 4;

  private final Snapshot snapshot;
  private final Policy policy;
  private final List<HydroPlant> reservoirs;
  private final List<Band> storagePercent;
  private final Scales scales;
  private final double[] initial;

  /** The bands are the reservoirs' simulated storage, in their order. */
  WaterValueSampler(Snapshot snapshot, Policy policy, List<Band> storagePercent) {
    this.snapshot = snapshot;
    this.policy = policy;
    this.reservoirs = snapshot.reservoirs();
    this.storagePercent = storagePercent;
    this.initial = policy.layout().initial(snapshot);
    this.scales = new Scales(snapshot);
  }

  List<WaterValues> sample() {
    int withCuts = Math.min(snapshot.studyStages().size(), snapshot.stages().size() - 1);
    int[] stages =
        IntStream.range(0, Math.min(MOST_STAGES, withCuts))
            .map(k -> k * withCuts / Math.min(MOST_STAGES, withCuts))
            .filter(t -> !policy.costsToGo().get(t).isEmpty())
            .toArray();
    List<WaterValues> all = new ArrayList<>();
    for (HydroPlant plant : stages.length == 0 ? List.<HydroPlant>of() : reservoirs) {
      double[] edges =
          PiecewiseLinear.evenly(plant.volumeMinHm3(), plant.volumeMaxHm3(), INTERVALS + 1);
      double[] middles =
          IntStream.range(0, INTERVALS).mapToDouble(k -> (edges[k] + edges[k + 1]) / 2).toArray();
      all.add(
          new WaterValues(
              plant.name(),
              middles,
              IntStream.of(stages)
                  .mapToObj(
                      t -> {
                        double[] costs = costs(t, plant, edges);
                        return new WaterValues.AtStage(
                            snapshot.stages().get(t).label(),
                            IntStream.range(0, INTERVALS)
                                .mapToDouble(
                                    k -> (costs[k] - costs[k + 1]) / (edges[k + 1] - edges[k]))
                                .toArray(),
                            costs(t, plant, middles));
                      })
                  .toList()));
    }
    return all;
  }

  /**
   * The future cost at several volumes of one reservoir. The other reservoirs and the past inflows
   * are at their mean, and the units and assets are in their initial states.
   */
  private double[] costs(int stage, HydroPlant plant, double[] volumesHm3) {
    double[] volumes = new double[snapshot.hydros().size()];
    for (int r = 0; r < reservoirs.size(); r++) {
      HydroPlant other = reservoirs.get(r);
      volumes[other.index()] =
          other.volumeMinHm3() + storagePercent.get(r).mean()[stage] / 100 * other.usefulHm3();
    }
    double[] state = initial.clone();
    int firstLag = policy.layout().start(StateLayout.Part.LAGS);
    policy
        .layout()
        .meanPast(snapshot, stage + 1)
        .ifPresent(past -> System.arraycopy(past, 0, state, firstLag, past.length));
    return DoubleStream.of(volumesHm3)
        .map(
            volume -> {
              volumes[plant.index()] = volume;
              for (int k = 0; k < policy.features().size(); k++) {
                StateFeature feature = policy.features().get(k);
                state[k] = feature.shape().at(volumes[feature.hydro()]);
              }
              return snapshot.discountFactor()
                  * Math.max(scales.floorFrom(stage + 1), policy.costsToGo().get(stage).at(state));
            })
        .toArray();
  }
}
