package org.forebay.sddp;

import org.forebay.core.snapshot.Snapshot;

/**
 * Merges the hydro plants into a few equivalent reservoirs, for the far stages of a hybrid horizon.
 * It is contributed to {@code org.forebay.sddp.aggregations}, and the first contribution counts.
 */
public interface Aggregation {
  /**
   * By equivalent reservoir, and then by each of {@link Snapshot#reservoirs}, the MWh that one hm³
   * above the minimum volume adds to the equivalent reservoir.
   */
  double[][] storedMwhPerHm3(Snapshot snapshot);

  /**
   * The problem of an aggregated stage. Its state starts with the stored energies, and holds no
   * commitment. Only its {@link Formulation#build} is used, with Benders cuts.
   */
  Formulation<?> formulate(Snapshot snapshot);
}
