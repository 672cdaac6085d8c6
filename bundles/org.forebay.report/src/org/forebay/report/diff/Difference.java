package org.forebay.report.diff;

import java.nio.file.Path;
import java.util.List;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.chart.Section;
import org.forebay.report.query.ResultTables;
import org.forebay.report.result.OtherResults;
import org.forebay.report.words.TextTable;

/**
 * What differs between two runs, A and B. Differences are B less A.
 *
 * @param runs a row for each of the two
 * @param effects the main figures under both
 * @param shifts the plants and units whose figures move most
 */
public record Difference(
    String title,
    String verdict,
    String scenarios,
    List<String> warnings,
    TextTable runs,
    Inputs inputs,
    TextTable effects,
    TextTable shifts,
    List<Section> sections) {
  /** What differs in the cases and options, and a sentence on what the table leaves out. */
  public record Inputs(TextTable table, String remark) {}

  /** One of the two runs. */
  public record Side(String label, Path folder, String date, ResultTables tables) {}

  /** The runs must have the same stages and currency. */
  public static Difference of(Side first, Side second, Inputs inputs) throws InvalidInputException {
    return new Effects(first, second).difference(inputs);
  }

  /** A run against another program's results, which are A if they come first and else B. */
  public static Difference of(Side run, OtherResults other, Path otherFolder, boolean otherIsFirst)
      throws InvalidInputException {
    return new OtherEffects(run, other, otherFolder, otherIsFirst).difference();
  }
}
