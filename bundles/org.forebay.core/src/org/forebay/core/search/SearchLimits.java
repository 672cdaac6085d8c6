package org.forebay.core.search;

import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.ThermalUnit;

/** When a search ends. The budget counts nodes, never seconds, so that runs repeat. */
public record SearchLimits(double relativeGap, int nodes) {
  public static final double DEFAULT_GAP = 1e-7;

  private static final int MOST_NODES = 2000;
  private static final int FEWEST_NODES = 20;
  private static final double EXACT_SIZE = 4;

  /** Enough nodes to be exact on a small case, and few on a large one, where more buy little. */
  public static int defaultNodes(Snapshot snapshot) {
    double size =
        snapshot.hydros().stream().filter(plant -> plant.grid().isPresent()).count()
            + snapshot.thermals().stream().filter(ThermalUnit::commitment).count() / 3.0;
    return (int) Math.max(FEWEST_NODES, MOST_NODES * Math.min(1, Math.pow(EXACT_SIZE / size, 3)));
  }
}
