package org.example.trainingparts;

import java.util.List;
import org.forebay.sddp.TrialStates;

/** Moves every second path's trial state halfway to the state of the latest earlier path. */
public final class MidpointStates implements TrialStates {
  @Override
  public Rule at(Step step) {
    List<double[]> earlier = step.earlierStates();
    return (path, visited) -> {
      double[] trial = visited.clone();
      if (path % 2 == 1 && !earlier.isEmpty()) {
        double[] latest = earlier.get(earlier.size() - 1);
        for (int k = 0; k < latest.length; k++) {
          trial[k] = (trial[k] + latest[k]) / 2;
        }
      }
      return trial;
    };
  }
}
