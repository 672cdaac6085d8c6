package org.forebay.core.snapshot;

/** An amount of power at one price. The amount may be infinite. */
public record Tranche(double mw, double costPerMwh) {}
