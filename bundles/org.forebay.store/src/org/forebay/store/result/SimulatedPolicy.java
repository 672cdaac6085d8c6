package org.forebay.store.result;

import java.util.List;
import java.util.Optional;
import org.forebay.core.method.InflowSource;
import org.forebay.report.result.Statistics;
import org.forebay.report.result.Summary;

/**
 * What a simulation of a trained policy found.
 *
 * @param sameCase whether the policy was trained on the case that was simulated
 * @param notes sentences on how it was simulated
 */
public record SimulatedPolicy(
    TrainedPolicy training,
    Setup setup,
    InflowSource inflows,
    boolean sameCase,
    Summary.Simulation cost,
    Statistics statistics,
    Optional<EmptyEnd> emptyEnd,
    List<String> notes) {
  /** The training's bound, with the caveats that this simulation adds. */
  public Bound bound() {
    return training.bound().forSimulation(inflows, sameCase);
  }
}
