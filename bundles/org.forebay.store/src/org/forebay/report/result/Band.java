package org.forebay.report.result;

/** The distribution of a figure over the scenarios, by stage. */
public record Band(
    String name, double[] mean, double[] p05, double[] p25, double[] p75, double[] p95) {}
