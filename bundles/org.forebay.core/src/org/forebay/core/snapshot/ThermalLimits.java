package org.forebay.core.snapshot;

import java.util.List;

/**
 * What a thermal unit can do in one block.
 *
 * @param tranches the output from zero to the maximum, at rising prices
 */
public record ThermalLimits(double minMw, double maxMw, List<Tranche> tranches) {}
