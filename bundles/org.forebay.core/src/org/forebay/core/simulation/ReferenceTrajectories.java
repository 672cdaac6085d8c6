package org.forebay.core.simulation;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.forebay.core.policy.Cut;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;

/**
 * Where a policy usually leaves the reservoirs, from dry to wet.
 *
 * @param stages by stage, some typical sets of end volumes. There are none for a policy that is not
 *     {@linkplain Regularisation regularised}
 */
public record ReferenceTrajectories(List<List<double[]>> stages) implements Serializable {
  static final ReferenceTrajectories NONE = new ReferenceTrajectories(List.of());

  /** The paths that they are read from. */
  static final int PILOT_PATHS = 96;

  private static final int BANDS = 6;

  /** Each stage's are the means of equal bands of the paths, by the energy that they store. */
  static ReferenceTrajectories of(Snapshot snapshot, List<Trajectory> paths) {
    double[] factors =
        snapshot.reservoirs().stream()
            .mapToDouble(
                plant ->
                    IntStream.iterate(
                            plant.index(),
                            i -> i != HydroPlant.NONE,
                            i -> snapshot.hydros().get(i).downstream())
                        .mapToDouble(i -> snapshot.hydros().get(i).meanFactor())
                        .sum())
            .toArray();
    var energy = new Cut(0, factors);
    return new ReferenceTrajectories(
        IntStream.range(0, snapshot.studyStages().size())
            .mapToObj(
                t -> {
                  List<double[]> states =
                      paths.stream()
                          .map(path -> path.stages().get(t).state())
                          .sorted(Comparator.comparingDouble(energy::at))
                          .toList();
                  return IntStream.range(0, BANDS)
                      .mapToObj(
                          band ->
                              mean(
                                  states.subList(
                                      band * states.size() / BANDS,
                                      (band + 1) * states.size() / BANDS),
                                  factors.length))
                      .toList();
                })
            .toList());
  }

  private static double[] mean(List<double[]> states, int size) {
    return IntStream.range(0, size)
        .mapToDouble(k -> states.stream().mapToDouble(state -> state[k]).average().orElseThrow())
        .toArray();
  }

  public boolean isEmpty() {
    return stages.isEmpty();
  }

  List<double[]> after(int stage) {
    return stage < stages.size() ? stages.get(stage) : List.of();
  }
}
