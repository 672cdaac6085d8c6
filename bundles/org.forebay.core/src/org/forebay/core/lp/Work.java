package org.forebay.core.lp;

/**
 * How much solving was done.
 *
 * @param milpSolves stage searches
 * @param solverSeconds time inside the back ends, summed over threads
 */
public record Work(long lpSolves, long milpSolves, double solverSeconds) {}
