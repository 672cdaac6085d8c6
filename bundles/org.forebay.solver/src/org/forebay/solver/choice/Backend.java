package org.forebay.solver.choice;

import org.forebay.solver.Solver;

/**
 * An installed back end that runs on this machine.
 *
 * @param maxRows the size above which a later back end is faster
 */
public record Backend(String id, Solver solver, int maxRows) {}
