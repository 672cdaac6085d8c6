package org.forebay.core.snapshot;

import java.util.List;
import java.util.Optional;
import org.forebay.inflow.FirstInflows;
import org.forebay.inflow.InflowProcess;
import org.forebay.inflow.ParProcess;

/**
 * What a case knows of its inflows besides each stage's openings.
 *
 * @param par present where inflows depend on earlier ones. It draws the synthetic series
 * @param recordedYears incremental inflows by stage of the year, from the first stage's on, and
 *     then by plant. Years with a gap are left out
 * @param process present likewise. It gives the inflows of training, and a stage's openings are
 *     then those after a mean past
 * @param forecast what is known of the first stage. Its openings and the process hold it already
 */
public record Hydrology(
    Optional<ParProcess> par,
    List<double[][]> recordedYears,
    Optional<InflowProcess> process,
    FirstInflows forecast) {
  /** That of a case with openings alone. */
  public static final Hydrology NONE = new Hydrology(Optional.empty(), List.of());

  /** That of a case which trains on its autoregressive model, if it has one. */
  public Hydrology(Optional<ParProcess> par, List<double[][]> recordedYears) {
    this(par, recordedYears, par.map(ParProcess::training), FirstInflows.NONE);
  }

  /** The same with a forecast for the first stage. */
  public Hydrology with(FirstInflows known) {
    return new Hydrology(par, recordedYears, process.map(own -> own.after(known)), known);
  }
}
