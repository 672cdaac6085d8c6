package org.forebay.core.snapshot;

import java.util.List;

/**
 * One load block of one stage.
 *
 * @param share of the stage's hours
 * @param demandMw by area, less the supply that is not dispatched. It may be negative
 * @param deficit by area, in rising order; empty for a junction
 * @param hydroCapacityMw by hydro plant
 */
public record LoadBlock(
    double share,
    double hours,
    double[] demandMw,
    List<List<Tranche>> deficit,
    double[] hydroCapacityMw,
    List<ThermalLimits> thermals,
    List<LineLimits> links) {}
