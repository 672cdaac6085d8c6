package org.forebay.sddp;

/** A plane, by its value at the trial state and its slopes in the state. */
public record Tangent(double value, double[] slopes) {}
