package org.forebay.sddp;

import java.io.Serializable;
import java.util.List;

/**
 * What a forward path did with the reservoirs.
 *
 * @param reservoirs their part of the state at the start of each step, and then at the path's end
 * @param cost discounted
 */
public record Visit(List<double[]> reservoirs, double cost) implements Serializable {}
