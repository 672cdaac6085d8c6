package org.forebay.format.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.Row;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;

/**
 * Judges the values that a workbook saved with its formulas. A script cannot compute them, so it
 * saves none, or 0, or one that it was told.
 */
final class Formulas {
  private static final Pattern ZERO = Pattern.compile("0(\\.0*)?");
  private static final int MOST_NAMED = 10;
  private static final String REMEDY =
      " Open the workbook in a spreadsheet program, recalculate all of it and save it, or write"
          + " values instead of formulas.";

  private final boolean calculated;

  /** The first formula with a value on each sheet, by the sheet's place. */
  private final Map<String, CellAddress> valued = new HashMap<>();

  private boolean onlyZeros = true;

  /** Takes whether a spreadsheet program calculated the workbook before it was saved. */
  Formulas(boolean calculated) {
    this.calculated = calculated;
  }

  boolean lacksValue(Cell cell) {
    if (cell.getFormula() == null) {
      return false;
    }
    String saved = cell.getRawValue();
    return saved == null || !calculated && (saved.isBlank() || ZERO.matcher(saved).matches());
  }

  void note(String place, Row row) {
    for (Cell cell : row) {
      if (cell != null && cell.getFormula() != null && !lacksValue(cell)) {
        valued.putIfAbsent(place, cell.getAddress());
        onlyZeros &= ZERO.matcher(cell.getRawValue()).matches();
      }
    }
  }

  /**
   * Refuses the formulas without a value among the cells that are read.
   *
   * @param problems gains a warning for each sheet whose saved values are in doubt
   */
  void check(Collection<Sheet> sheets, List<Problem> problems) throws InvalidInputException {
    List<Problem> errors = new ArrayList<>();
    for (Sheet sheet : sheets) {
      refuse(sheet, errors);
      CellAddress first = valued.get(sheet.place());
      // A program that does not recalculate on opening saves a script's zeros as its own.
      if (first != null && (!calculated || onlyZeros)) {
        problems.add(
            Problem.warning(
                sheet.place(),
                "formulas, such as that in cell "
                    + first
                    + ", count as the values saved with them, but "
                    + (calculated
                        ? "all of these are 0, so they may never have been computed."
                        : "no spreadsheet program has computed these.")
                    + REMEDY));
      }
    }
    if (!errors.isEmpty()) {
      problems.addAll(errors);
      throw new InvalidInputException(problems);
    }
  }

  private static void refuse(Sheet sheet, List<Problem> errors) {
    List<String> cells = new ArrayList<>();
    String place = "";
    String first = "";
    int count = 0;
    for (Sheet.Line line : sheet.lines()) {
      for (int column : line.uncomputed().stream().filter(k -> !line.cell(k).isEmpty()).toArray()) {
        if (count == 0) {
          String heading = line.equals(sheet.header()) ? "" : sheet.header().cell(column);
          place = sheet.placeOf(line);
          first = (heading.isEmpty() ? "a cell" : heading) + " is \"" + line.cell(column) + "\"";
        }
        if (count++ < MOST_NAMED) {
          cells.add(new CellAddress(Math.max(0, line.number() - 1), column).toString());
        }
      }
    }
    if (count > 0) {
      errors.add(
          Problem.error(
              place,
              first
                  + ", a formula whose value was never computed ("
                  + (count == 1 ? "cell " : "such cells: ")
                  + String.join(", ", cells)
                  + (count > MOST_NAMED ? " and " + (count - MOST_NAMED) + " more" : "")
                  + ")."
                  + REMEDY));
    }
  }
}
