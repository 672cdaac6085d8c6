package org.forebay.study;

import java.util.List;
import java.util.Optional;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Summary;

/**
 * How a run ended. Its files are in the run's folder, if it has one.
 *
 * @param trained the methods whose policies were saved
 * @param comparison the methods that were simulated, if any was
 * @param failures one message for each method that failed; the others' results stand
 * @param solutions one for each method that has a policy
 */
public record Outcome(
    List<Summary> trained,
    Optional<Comparison> comparison,
    List<String> failures,
    boolean cancelled,
    List<Solution> solutions) {
  /** An outcome that leads to no policy. */
  public Outcome(
      List<Summary> trained,
      Optional<Comparison> comparison,
      List<String> failures,
      boolean cancelled) {
    this(trained, comparison, failures, cancelled, List.of());
  }

  /** A method's policy and dispatch. Empty if it failed before it had a policy. */
  public Optional<Solution> solution(String method) {
    return solutions.stream().filter(solution -> solution.method().equals(method)).findFirst();
  }
}
