package org.forebay.core.simulation;

import java.io.Serializable;
import java.util.List;

/**
 * One simulated scenario.
 *
 * @param scenario counted from 0
 * @param cost of all stages and the value at the end, discounted
 * @param control likewise; see {@link Dispatch#control}
 */
public record Trajectory(
    int scenario, double probability, double cost, double control, List<Dispatch> stages)
    implements Serializable {}
