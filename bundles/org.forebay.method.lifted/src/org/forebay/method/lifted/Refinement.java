package org.forebay.method.lifted;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.forebay.core.physics.PiecewiseLinear;
import org.forebay.core.policy.CostToGo;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.sddp.Tangent;

/** Gives a stage's cuts new breakpoints at a state where the best cut stayed below the cost. */
final class Refinement {
  /** Breakpoints keep this share of a reservoir apart, so that slopes stay within reason. */
  private static final double CLOSEST = 1.0 / 512;

  private static final int MOST_AT_ONCE = 3;

  /** A gap below this many times the search's tolerance may be that tolerance's doing. */
  private static final double LASTING = 3;

  private final Snapshot snapshot;
  private final List<StateFeature> volumes;
  private final int most;

  /** A reservoir gets at most this many breakpoints a stage. */
  Refinement(Snapshot snapshot, int most) {
    this.snapshot = snapshot;
    this.volumes = StateFeature.volumes(snapshot);
    this.most = most;
  }

  List<Breakpoints.Point> at(CostToGo costToGo, double[] trial, Tangent tangent) {
    if (tangent.attainable() - costToGo.cuts().at(trial)
        <= LASTING * SlopeSearch.CLOSE * Math.abs(tangent.attainable())) {
      return List.of();
    }
    record Candidate(Breakpoints.Point point, double worth) {}
    // Commitment makes the cost jump in any volume. Without it, only heads bend it the wrong way.
    boolean anyVolume =
        volumes.size() <= MOST_AT_ONCE
            || snapshot.thermals().stream().anyMatch(ThermalUnit::commitment);
    List<Candidate> candidates = new ArrayList<>();
    for (int k = 0; k < volumes.size(); k++) {
      double[] lines = Breakpoints.lines(Breakpoints.of(costToGo), k, volumes.get(k));
      int n = PiecewiseLinear.interval(lines, trial[k]);
      double below = trial[k] - lines[n];
      double above = lines[n + 1] - trial[k];
      HydroPlant plant = snapshot.hydros().get(volumes.get(k).hydro());
      if (lines.length - 2 < most
          && Math.min(below, above) >= CLOSEST * plant.usefulHm3()
          && (anyVolume || plant.grid().isPresent())) {
        candidates.add(
            new Candidate(
                new Breakpoints.Point(k, trial[k]),
                Math.abs(tangent.slopes()[k]) * below * above / (below + above)));
      }
    }
    return candidates.stream()
        .sorted(Comparator.comparingDouble(candidate -> -candidate.worth()))
        .limit(MOST_AT_ONCE)
        .map(Candidate::point)
        .toList();
  }
}
