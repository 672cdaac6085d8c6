package org.forebay.core.simulation;

import java.io.Serializable;
import java.util.List;

/**
 * One simulated scenario.
 *
 * @param scenario counted from 0
 * @param cost of all stages, discounted
 * @param luck likewise; see {@link Dispatch#luck}
 */
public record Trajectory(
    int scenario, double probability, double cost, double luck, List<Dispatch> stages)
    implements Serializable {}
