package org.forebay.report.result;

/**
 * How a policy that was trained on independent stages does on a record whose dry spells persist.
 *
 * @param persistence the record's lag-one correlation of inflow energy
 * @param deficitRisk the share of the years with a deficit in any stage
 */
public record RecordedYears(int years, double persistence, double deficitRisk, double meanCost) {}
