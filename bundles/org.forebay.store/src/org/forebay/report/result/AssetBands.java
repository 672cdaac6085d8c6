package org.forebay.report.result;

import java.util.List;

/**
 * One variable of an asset's result table, as its mean over each stage's blocks.
 *
 * @param things one band for each element of the table, or for the first ones if it has very many
 */
public record AssetBands(
    String table, String variable, String label, String unit, List<Band> things) {}
