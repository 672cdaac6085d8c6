package org.forebay.format.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;

/**
 * Passes over a row of units below a header. Nothing is converted, so a unit that is not the
 * column's own is an error.
 */
final class UnitRows {
  /** A header may go on for this many rows, such as one of units and one of descriptions. */
  private static final int MOST = 2;

  /** Words that fix the size of a figure. */
  private static final Pattern MEASURE =
      Pattern.compile(
          "[kmgt]?wh?|[hk]?m[23]?|dam3|mm|cm|ft3?|cfs|af|acre|l|s|h|stages|%|k|thousands?|mil"
              + "|millions?|cents?|1000|gj|mmbtu");

  /** Words that stand in a row of units and leave the figures as they are. */
  private static final Pattern FILLER =
      Pattern.compile(
          "per|por|in|em|en|a|r|us|nz|usd|brl|eur|nzd|gbp|cad|aud|chf|nok|clp|cop|mxn|currency"
              + "|avg|mean|med|méd|m[eé]dios?|units?|unidade?s?|unidades|unités?|einheit|text|texto"
              + "|name|nome|label|id|index|number|no|n|nº|int|integer|count|pu|p|u|fraction|share"
              + "|yes|sim|não|start|date|data|y{2,4}|a{4}|dd|days?|dia|weeks?|months?|m[eê]s|meses"
              + "|years?|yr|ano|none");

  /** Such as the plant A, whose row may lack its figures. */
  private static final Pattern SHORT_NAME = Pattern.compile("\\p{L}{1,2}");

  private UnitRows() {}

  static Sheet without(Table table, Sheet sheet, List<Problem> problems) {
    List<Column> columns = Column.of(table, sheet);
    List<Sheet.Line> rows = new ArrayList<>(sheet.rows());
    for (int k = 0; k < MOST && !rows.isEmpty() && givesUnits(table, rows.get(0), columns); k++) {
      Sheet.Line row = rows.remove(0);
      problems.add(Problem.warning(sheet.placeOf(row), "this row gives units, so it is not read."));
      for (Column column : columns) {
        if (contradicts(column.cell(row), column)) {
          problems.add(
              Problem.error(
                  sheet.placeOf(row),
                  "the unit of %s is given as \"%s\", but the column is read %s. Convert its figures, and correct the unit."
                      .formatted(
                          sheet.header().cell(column.index()), column.cell(row), reading(column))));
        }
      }
    }
    return sheet.withRows(rows);
  }

  private static String reading(Column column) {
    if (column.unit().isEmpty()) {
      return "as a plain number, with 0.5 for 50 %";
    }
    return (column.unit().startsWith("per ") ? "" : "in ") + column.unit();
  }

  private static boolean givesUnits(Table table, Sheet.Line row, List<Column> columns) {
    if (table.hasKeys()
        && row.cells().stream().map(Text::key).anyMatch(table.columns()::contains)) {
      return false;
    }
    List<String> figures =
        columns.stream().filter(Column::numeric).map(column -> column.cell(row)).toList();
    if (figures.stream().anyMatch(UnitRows::isFigure)) {
      return false;
    }
    return figures.stream().anyMatch(cell -> isUnit(cell) && !measures(cell).isEmpty())
        || row.cells().stream().allMatch(cell -> isUnit(cell) && !isFigure(cell))
            && columns.stream()
                .filter(column -> !column.numeric())
                .noneMatch(column -> SHORT_NAME.matcher(column.cell(row)).matches());
  }

  /** A number, with or without a sign of money before it or a unit after it. */
  static boolean isFigure(String cell) {
    String rest =
        cell.replaceFirst(
            "^(\\p{L}{0,2}\\p{Sc})?[\\h'(+\u2212-]*[.,]?\\d[\\d.,\\h'’]*+([eE][+-]?\\d+)?", "");
    return rest.length() < cell.length()
        && (rest.isEmpty() || !rest.startsWith("-") && isUnit(rest) && !isUnit(cell));
  }

  private static boolean isUnit(String cell) {
    return words(cell).stream()
        .allMatch(word -> MEASURE.matcher(word).matches() || FILLER.matcher(word).matches());
  }

  private static boolean contradicts(String cell, Column column) {
    List<String> given = measures(cell);
    if (!column.numeric() || given.isEmpty() || column.key().equals("value")) {
      return false;
    }
    List<String> own = measures(column.unit());
    if (own.isEmpty()) {
      return given.contains("%");
    }
    // An unknown column of an inflow table may hold remarks.
    return !given.equals(own) && (column.known() || isUnit(cell));
  }

  private static List<String> measures(String unit) {
    return words(unit).stream().filter(word -> MEASURE.matcher(word).matches()).toList();
  }

  /** The words of a unit, in one spelling. */
  private static List<String> words(String unit) {
    String plain =
        Text.folded(unit)
            .replaceAll("\\^?[³3]", "3")
            .replaceAll("\\^?[²2]", "2")
            .replaceAll(
                "(10\\^?[6⁶]|1e6|millions?|milhões de|mill?\\.?) ?m3|\\b(mm3|mcm)\\b", "hm3")
            .replaceAll("\\b(cumecs?|cms|m3s)\\b|m3[ .·]?s(\\^?-1|⁻¹)", "m3/s")
            .replaceAll("\\b([kmg]w)(m[eé]d(ios?)?|m[eê]s|avg?|[aem])\\b", "$1")
            .replaceAll("\\b([kmg]w)[ .·-]h\\b", "$1h")
            .replaceAll("\\b(hours?|horas?|hrs?)\\b", "h")
            .replaceAll("\\b(sec|seg)\\b", "s")
            .replaceAll("\\b(stage|est[aá]gios?)\\b", "stages")
            .replace("%", " % ");
    return Stream.of(plain.split("[^\\p{L}\\d%]+")).filter(word -> !word.isEmpty()).toList();
  }
}
