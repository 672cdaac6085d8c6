package org.forebay.core.snapshot;

/**
 * A plant's prices for one hm³.
 *
 * @param softLimit of a missed storage floor or minimum flow
 * @param withdrawal of a withdrawal that is not met
 * @param addedWater of water that is not there
 */
public record Penalties(double softLimit, double withdrawal, double addedWater) {}
