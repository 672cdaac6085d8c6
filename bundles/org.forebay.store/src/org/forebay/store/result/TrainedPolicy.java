package org.forebay.store.result;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.forebay.core.lp.Work;
import org.forebay.core.method.Iteration;
import org.forebay.core.method.StopReason;
import org.forebay.core.policy.Policy;
import org.forebay.report.result.BoundCaveat;
import org.forebay.report.result.ProductionCurves;
import org.forebay.report.result.TrainingResult;

/**
 * A policy with the record of its training.
 *
 * @param seconds of training, with those of the runs that it resumed
 * @param notes sentences on the method's approximation and on how training went
 * @param production each variable-head plant's production as the method saw it
 */
public record TrainedPolicy(
    String method,
    String methodName,
    Setup setup,
    Policy policy,
    Bound bound,
    List<Iteration> log,
    Stop stop,
    Judgement judgement,
    double seconds,
    Work work,
    List<String> notes,
    List<ProductionCurves> production)
    implements TrainingResult {
  /**
   * Why training ended.
   *
   * @param reason the name of a {@link StopReason} in lower case, as it is saved
   */
  public record Stop(String reason, String message) {
    public Stop(StopReason reason, String message) {
      this(reason.name().toLowerCase(Locale.ROOT), message);
    }

    public boolean is(StopReason other) {
      return reason.equalsIgnoreCase(other.name());
    }
  }

  /** The verdict on convergence, with its evidence in words. */
  public record Judgement(boolean converged, String evidence) {}

  @Override
  public double lowerBound() {
    return bound.value();
  }

  @Override
  public Set<BoundCaveat> boundCaveats() {
    return bound.caveats();
  }

  @Override
  public boolean hasConverged() {
    return judgement.converged();
  }
}
