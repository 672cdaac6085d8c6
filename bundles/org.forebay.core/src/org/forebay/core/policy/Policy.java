package org.forebay.core.policy;

import java.util.List;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Snapshot;

/**
 * A rule for operating a system: minimise a stage's cost plus the highest of its cuts.
 *
 * @param stages for each stage, the cuts on the cost of those after it; the last has none
 */
public record Policy(List<StateFeature> features, List<FutureCost> stages) {
  /** A policy without cuts, to be trained. */
  public static Policy empty(List<StateFeature> features, int stageCount) {
    return new Policy(
        List.copyOf(features),
        Stream.generate(() -> new FutureCost(features.size())).limit(stageCount).toList());
  }

  /** The features' values at the start of the study. */
  public double[] initialState(Snapshot snapshot) {
    return features.stream()
        .mapToDouble(
            feature ->
                feature.shape().at(snapshot.hydros().get(feature.hydro()).volumeInitialHm3()))
        .toArray();
  }
}
