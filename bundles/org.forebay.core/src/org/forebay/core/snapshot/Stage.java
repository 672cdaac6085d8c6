package org.forebay.core.snapshot;

import java.util.List;
import org.forebay.inflow.Openings;

/**
 * One stage of the horizon.
 *
 * @param label its date, or its number where the study has no start
 * @param hydros by plant
 */
public record Stage(
    int index,
    String label,
    double hours,
    List<LoadBlock> blocks,
    List<HydroLimits> hydros,
    Openings openings) {
  /** The hm³ that a flow of 1 m³/s moves in one hour. */
  public static final double HM3_PER_M3S_HOUR = 0.0036;

  /** The hm³ that a flow of 1 m³/s moves in this stage. */
  public double hm3PerM3s() {
    return HM3_PER_M3S_HOUR * hours;
  }

  /** This stage as if one of its blocks lasted all of it. */
  public Stage only(int block) {
    LoadBlock kept = blocks.get(block);
    return new Stage(
        index,
        label,
        hours,
        List.of(
            new LoadBlock(
                1,
                hours,
                kept.demandMw(),
                kept.deficit(),
                kept.hydroCapacityMw(),
                kept.thermals(),
                kept.links())),
        hydros,
        openings);
  }
}
