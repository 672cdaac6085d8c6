package org.forebay.core.simulation;

import java.util.stream.IntStream;
import org.forebay.core.method.Settings;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Draws;
import org.forebay.inflow.Openings;

/** The paths that policies are simulated on. They depend on the case and the seed alone. */
public record Scenarios(Snapshot snapshot, int count, boolean exact, long seed) {
  private static final int DEFAULT_COUNT = 1000;

  /**
   * Unless the settings say otherwise, a tree no larger than the default sample is walked whole.
   */
  public static Scenarios of(Snapshot snapshot, Settings settings) {
    boolean exact =
        settings.allScenarios()
            || settings.scenarios().isEmpty() && snapshot.treeSize() <= DEFAULT_COUNT;
    return new Scenarios(
        snapshot,
        exact ? (int) snapshot.treeSize() : settings.scenarios().orElse(DEFAULT_COUNT),
        exact,
        settings.seed());
  }

  /** The opening of each stage. In the whole tree, the last stage's changes fastest. */
  public int[] path(int scenario) {
    int[] path = new int[snapshot.stages().size()];
    int rest = scenario;
    for (int t = path.length - 1; t >= 0; t--) {
      Openings openings = snapshot.stages().get(t).openings();
      path[t] =
          exact
              ? rest % openings.count()
              : openings.select(Draws.SIMULATION.uniform(seed, scenario, t));
      rest /= openings.count();
    }
    return path;
  }

  public double probability(int[] path) {
    if (!exact) {
      return 1.0 / count;
    }
    return IntStream.range(0, path.length)
        .mapToDouble(t -> snapshot.stages().get(t).openings().probability(path[t]))
        .reduce(1, (a, b) -> a * b);
  }
}
