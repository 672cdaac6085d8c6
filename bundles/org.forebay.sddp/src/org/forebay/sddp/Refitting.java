package org.forebay.sddp;

import java.util.List;
import org.forebay.core.stage.Hydraulics;

/**
 * How a method fits its model anew to where the reservoirs go. After each fit, training discards
 * its cuts and makes them again along the paths of that fit. The state must stay the same.
 *
 * @param <H> how the hydro plants are modelled
 */
public interface Refitting<H extends Hydraulics> {
  /** The counts of iterations after which the model is fitted again, in rising order. */
  List<Integer> afterIterations(int pathsPerIteration);

  /** How many of the latest paths a fit reads, once training has followed so many. */
  int pathsToRead(int pathsSoFar);

  /** The model that suits some paths. Each worker of a cluster calls it too. */
  Formulation<H> fit(List<Visit> paths);
}
