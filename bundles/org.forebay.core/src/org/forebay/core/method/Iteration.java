package org.forebay.core.method;

import java.io.Serializable;

/**
 * The state of training after an iteration, counted from 1.
 *
 * @param forwardMean the mean cost of its forward paths, on the model that the method trains on
 * @param seconds since training began
 */
public record Iteration(
    int number, double lowerBound, double forwardMean, double forwardStandardError, double seconds)
    implements Serializable {}
