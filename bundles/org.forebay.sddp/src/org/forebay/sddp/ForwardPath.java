package org.forebay.sddp;

import java.io.Serializable;
import java.util.List;
import org.forebay.core.stage.WarmStart;

/**
 * One sampled path through the stages.
 *
 * @param states the state that each {@linkplain Laps step} started from
 * @param starts each step's solution, as a start for solving it again
 * @param cost discounted
 */
record ForwardPath(List<double[]> states, List<WarmStart> starts, double cost)
    implements Serializable {}
