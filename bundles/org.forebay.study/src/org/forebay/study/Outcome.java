package org.forebay.study;

import java.util.List;
import java.util.Optional;
import org.forebay.report.result.Comparison;
import org.forebay.report.result.Summary;

/**
 * How a run ended. Its files are in the run's folder.
 *
 * @param trained the methods whose policies were saved
 * @param comparison the methods that were simulated, if any was
 * @param failures one message for each method that failed; the others' results stand
 */
public record Outcome(
    List<Summary> trained,
    Optional<Comparison> comparison,
    List<String> failures,
    boolean cancelled) {}
