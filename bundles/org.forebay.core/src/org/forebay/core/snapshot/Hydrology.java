package org.forebay.core.snapshot;

import java.util.List;
import java.util.Optional;
import org.forebay.inflow.ParProcess;

/**
 * What a case knows of its inflows besides each stage's openings.
 *
 * @param par present where inflows depend on earlier ones. A stage's openings are then those after
 *     a mean past
 * @param recordedYears incremental inflows by stage of the year, from the first stage's on, and
 *     then by plant. Years with a gap are left out
 */
public record Hydrology(Optional<ParProcess> par, List<double[][]> recordedYears) {
  /** That of a case with openings alone. */
  public static final Hydrology NONE = new Hydrology(Optional.empty(), List.of());
}
