package org.forebay.core.policy;

import java.io.Serializable;
import java.util.List;

/**
 * Rows of numbers that a {@link ValueFunction} has gained. In this form it travels to workers,
 * checkpoints and files.
 *
 * @param name which of the function's lists the rows belong to
 * @param end the position that the list has reached with these rows. The next request starts from
 *     it
 */
public record Section(String name, int end, List<double[]> rows) implements Serializable {}
