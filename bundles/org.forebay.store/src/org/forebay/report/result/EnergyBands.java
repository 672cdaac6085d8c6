package org.forebay.report.result;

import java.util.List;

/** The water of each area that has hydro plants, as energy. */
public record EnergyBands(
    List<Band> storedPercent, List<Band> storedMwMonth, List<Band> naturalInflowMw) {}
