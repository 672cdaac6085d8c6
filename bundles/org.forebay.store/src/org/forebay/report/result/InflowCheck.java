package org.forebay.report.result;

import java.util.List;

/**
 * Long series of a case's inflow model, beside the record that it was fitted to. The first site is
 * the inflow energy of all plants in MW. The others are the natural flows of the main plants in
 * m³/s.
 *
 * @param seasons the labels of a year's stages
 * @param spells the lengths, in stages, of the dry spells that are compared
 * @param models the openings of training, and then the synthetic series if those were drawn
 */
public record InflowCheck(
    List<String> seasons,
    List<Integer> spells,
    List<String> sites,
    int recordedYears,
    Source record,
    List<Source> models) {
  /**
   * The figures of the record or of one model.
   *
   * @param negativeShare by season, the share of all plants' increments that are negative
   * @param newlyNegative the plants whose increment is negative here, but never in the record
   */
  public record Source(
      String name, List<Site> sites, double[] negativeShare, List<String> newlyNegative) {}

  /**
   * One site's figures.
   *
   * @param means by season
   * @param deviations by season
   * @param persistence by season, the correlation with the stage before
   * @param correlations by site, the mean over the seasons of the correlation with that site
   * @param driest for each series as long as the record, and then by spell: the least flow over so
   *     many stages, as a share of the usual
   * @param droughts by length from 1, the share of droughts that last at least so long. A drought
   *     is a run of stages below the recorded mean
   */
  public record Site(
      double[] means,
      double[] deviations,
      double[] persistence,
      double[] correlations,
      List<double[]> driest,
      double[] droughts) {}
}
