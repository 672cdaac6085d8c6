package org.forebay.format.newave.deck;

/**
 * A thermal plant, with its limits and cost in each month of the study.
 *
 * @param place its line in conft.dat
 * @param registeredMw as term.dat gives it
 */
public record ThermalPlant(
    int code,
    String name,
    String place,
    int subsystem,
    double registeredMw,
    double[] maxMw,
    double[] minMw,
    double[] costPerMwh) {}
