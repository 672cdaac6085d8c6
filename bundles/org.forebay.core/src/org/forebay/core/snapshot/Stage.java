package org.forebay.core.snapshot;

import java.util.List;
import java.util.function.ToDoubleFunction;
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
    Openings openings,
    Conditions conditions) {
  /** The hm³ that a flow of 1 m³/s moves in one hour. */
  public static final double HM3_PER_M3S_HOUR = 0.0036;

  /** A stage in which only the inflows are uncertain. */
  public Stage(
      int index,
      String label,
      double hours,
      List<LoadBlock> blocks,
      List<HydroLimits> hydros,
      Openings openings) {
    this(index, label, hours, blocks, hydros, openings, Conditions.NONE);
  }

  /** This stage with the demands, limits and prices of one of its conditions. */
  public Stage under(int condition) {
    return condition == Conditions.USUAL ? this : conditions.stages().get(condition - 1);
  }

  /** One figure of this stage, under each of its conditions. */
  public Figure figure(ToDoubleFunction<Stage> figure) {
    return Figure.of(conditions.count(), condition -> figure.applyAsDouble(under(condition)));
  }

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
