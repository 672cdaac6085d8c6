package org.forebay.core.stage;

/** The columns of one state: its value before the stage, which is fixed, and its value after it. */
public record StateColumns(int incoming, int outgoing) {}
