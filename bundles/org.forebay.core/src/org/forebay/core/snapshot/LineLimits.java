package org.forebay.core.snapshot;

/** What a link can carry in one block. */
public record LineLimits(double maxMw, double costPerMwh) {}
