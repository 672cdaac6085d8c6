package org.forebay.core.snapshot;

/** A thermal unit. Its limits and costs are in {@link ThermalLimits}. */
public record ThermalUnit(int index, String name, int area, boolean commitment) {}
