package org.forebay.sddp.training;

import java.util.stream.IntStream;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Openings;

/**
 * The order in which a stage's openings are solved. Each starts from the last one's basis, so the
 * order is a short tour.
 */
final class OpeningOrder {
  /** More lie so close together from dry to wet that a tour would not repay its time. */
  private static final int MOST_TOURED = 100;

  private OpeningOrder() {}

  static int[] of(Snapshot snapshot, Openings openings) {
    int[] tour = openings.dryToWet();
    if (tour.length > MOST_TOURED) {
      return tour;
    }
    double[][] distances = distances(snapshot, openings);
    for (boolean shortened = true; shortened; ) {
      shortened = false;
      for (int a = 0; a < tour.length; a++) {
        for (int b = a + 1; b < tour.length; b++) {
          double gain =
              (a > 0 ? distances[tour[a - 1]][tour[a]] - distances[tour[a - 1]][tour[b]] : 0)
                  + (b + 1 < tour.length
                      ? distances[tour[b]][tour[b + 1]] - distances[tour[a]][tour[b + 1]]
                      : 0);
          if (gain > 1e-9) {
            reverse(tour, a, b);
            shortened = true;
          }
        }
      }
    }
    return tour;
  }

  /** A plant's pivots grow with the change of its natural inflow, up to what its turbines pass. */
  private static double[][] distances(Snapshot snapshot, Openings openings) {
    double[][] natural =
        IntStream.range(0, openings.count())
            .mapToObj(j -> snapshot.accumulate(openings.flowsM3s(j)))
            .toArray(double[][]::new);
    double[][] distances = new double[natural.length][natural.length];
    for (HydroPlant plant : snapshot.hydros()) {
      double size = Math.max(1, plant.turbineMaxM3s());
      for (int a = 0; a < natural.length; a++) {
        for (int b = 0; b < a; b++) {
          distances[a][b] +=
              Math.min(1, Math.abs(natural[a][plant.index()] - natural[b][plant.index()]) / size);
          distances[b][a] = distances[a][b];
        }
      }
    }
    return distances;
  }

  private static void reverse(int[] tour, int from, int to) {
    for (int a = from, b = to; a < b; a++, b--) {
      int held = tour[a];
      tour[a] = tour[b];
      tour[b] = held;
    }
  }
}
