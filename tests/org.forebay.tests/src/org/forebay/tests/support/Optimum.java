package org.forebay.tests.support;

/** The least and the most that the optimum of a case's whole tree can be. */
public record Optimum(double least, double most) {}
