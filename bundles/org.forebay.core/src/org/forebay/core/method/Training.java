package org.forebay.core.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.core.policy.Policy;

/**
 * The outcome of training.
 *
 * @param boundIsValid whether no policy can cost less than the bound on the reference model
 * @param notes sentences on how training went
 * @param choices by key, the value that each option of the engine came to, with {@code auto} worked
 *     out
 * @param riskGap present where a risk-averse training has measured it
 */
public record Training(
    Policy policy,
    double lowerBound,
    boolean boundIsValid,
    StopReason stopReason,
    List<Iteration> iterations,
    Approximation approximation,
    List<String> notes,
    Map<String, String> choices,
    Optional<RiskGap> riskGap) {

  /** A training that made no choices. */
  public Training(
      Policy policy,
      double lowerBound,
      boolean boundIsValid,
      StopReason stopReason,
      List<Iteration> iterations,
      Approximation approximation,
      List<String> notes) {
    this(
        policy,
        lowerBound,
        boundIsValid,
        stopReason,
        iterations,
        approximation,
        notes,
        Map.of(),
        Optional.empty());
  }

  /** A training without notes. */
  public Training(
      Policy policy,
      double lowerBound,
      boolean boundIsValid,
      StopReason stopReason,
      List<Iteration> iterations,
      Approximation approximation) {
    this(policy, lowerBound, boundIsValid, stopReason, iterations, approximation, List.of());
  }
}
