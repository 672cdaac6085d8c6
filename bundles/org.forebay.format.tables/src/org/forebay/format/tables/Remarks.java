package org.forebay.format.tables;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;

/**
 * Passes over columns of free text. An unknown column that could be meant as data stays, and {@link
 * Header} refuses it.
 */
final class Remarks {
  private static final Pattern HEADING =
      Pattern.compile(
          "(.*_)?(remarks?|notes?|notas?|comments?|coment[aá]rios?|obs\\.?|observa\\p{L}+"
              + "|descri\\p{L}+|sources?|fontes?|fuentes?)(_.*)?");

  /** What the columns of choices hold. */
  private static final Pattern CHOICE =
      Pattern.compile("yes|no|y|n|true|false|sim|s|n[aã]o|verdadeiro|falso|on|off|fixed|variable");

  private final Table table;
  private final Sheet sheet;
  private final List<Column> columns;
  private final Set<String> plants;

  private Remarks(Table table, Sheet sheet, Set<String> plants) {
    this.table = table;
    this.sheet = sheet;
    this.columns = Column.of(table, sheet);
    this.plants = plants.stream().map(Text::key).collect(Collectors.toSet());
  }

  /**
   * The sheet with its remarks emptied, so that the other columns keep their places.
   *
   * @param plants the names of the hydro plants
   */
  static Sheet without(Table table, Sheet sheet, Set<String> plants, List<Problem> problems) {
    var remarks = new Remarks(table, sheet, plants);
    // Without a known heading the first row is no header, and the table may have lost its data.
    if (remarks.columns.stream().noneMatch(Column::known)) {
      return sheet;
    }
    var passed = new BitSet();
    for (Column column : remarks.columns) {
      if (!column.known() && !column.key().isEmpty() && remarks.isFreeText(column)) {
        passed.set(column.index());
        problems.add(
            Problem.warning(
                sheet.placeOf(sheet.header()),
                "the column \""
                    + sheet.header().cell(column.index())
                    + "\" is not known and holds no data, so it is taken as remarks and not read."));
      }
    }
    if (passed.isEmpty()) {
      return sheet;
    }
    return new Sheet(sheet.place(), List.of(sheet.header().emptied(passed)), sheet.separator())
        .withRows(
            sheet.rows().stream()
                .map(row -> row.emptied(passed))
                .filter(row -> !row.isBlank())
                .toList());
  }

  private boolean isFreeText(Column column) {
    if (table.hasThings() && plants.contains(column.key())
        || sheet.header().uncomputed().get(column.index())) {
      return false;
    }
    List<Sheet.Line> filled =
        sheet.rows().stream().filter(row -> !column.cell(row).isEmpty()).toList();
    long figures = filled.stream().map(column::cell).filter(UnitRows::isFigure).count();
    if (HEADING.matcher(column.key()).matches()) {
      return filled.isEmpty() || figures < filled.size();
    }
    boolean text =
        filled.isEmpty()
            || 2 * figures < filled.size()
                && filled.stream().noneMatch(row -> row.uncomputed().get(column.index()))
                && !filled.stream().map(column::cell).map(Text::key).allMatch(this::isValue);
    return text && !isNearMiss(column.key());
  }

  /** A choice, or a plant that another could flow into. */
  private boolean isValue(String cell) {
    return CHOICE.matcher(cell).matches()
        || table == Table.HYDROS && !has("downstream") && plants.contains(cell);
  }

  private boolean has(String key) {
    return columns.stream().anyMatch(column -> column.key().equals(key));
  }

  private boolean isNearMiss(String key) {
    return Stream.concat(
            table.headings().stream(), table.hasThings() ? plants.stream() : Stream.empty())
        .anyMatch(
            real ->
                Text.distance(real, key) <= Math.min(2, real.length() / 3)
                    || Arrays.equals(letters(real), letters(key))
                    || (extend(real, key) || extend(key, real)) && !has(real));
  }

  private static int[] letters(String name) {
    return name.chars().filter(Character::isLetterOrDigit).sorted().toArray();
  }

  private static boolean extend(String whole, String part) {
    return part.length() > 3 && (whole.startsWith(part) || whole.endsWith("_" + part));
  }
}
