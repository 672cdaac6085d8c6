package org.forebay.report.result;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.forebay.core.method.Iteration;

/** One method's training and simulation. */
public record MethodResult(
    Summary summary,
    List<Iteration> convergence,
    Statistics statistics,
    List<ProductionCurves> production) {
  public String id() {
    return summary.method();
  }

  public Summary.Simulation simulation() {
    return requireNonNull(summary.simulation());
  }

  /** The same result with another summary. */
  public MethodResult with(Summary other) {
    return new MethodResult(other, convergence, statistics, production);
  }

  /** The denominator of relative differences from this method's cost. */
  public double costSize() {
    return simulation().size(simulation().cost().value());
  }
}
