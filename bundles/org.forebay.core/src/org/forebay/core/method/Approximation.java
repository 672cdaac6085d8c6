package org.forebay.core.method;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.forebay.core.snapshot.HydroPlant;

/** What a method makes of the reference model, for the report to show. */
public interface Approximation {
  /** That of a method that trains on the reference model itself. */
  Approximation NONE = new Approximation() {};

  /** The MW that the method assumes at a volume and a flow, where that differs from the grid. */
  default Optional<DoubleBinaryOperator> power(HydroPlant plant) {
    return Optional.empty();
  }

  /** Sentences on how well the approximation fits. */
  default List<String> notes() {
    return List.of();
  }
}
