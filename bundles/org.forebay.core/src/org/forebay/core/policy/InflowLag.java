package org.forebay.core.policy;

/**
 * A plant's natural inflow in an earlier stage, in m³/s.
 *
 * @param lag 1 for the stage that has just ended
 */
public record InflowLag(int hydro, int lag) {}
