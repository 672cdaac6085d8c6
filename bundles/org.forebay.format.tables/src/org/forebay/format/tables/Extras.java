package org.forebay.format.tables;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.WideRows;

/** Takes out what people add to a table for its readers: units, remarks and totals. */
final class Extras {
  private Extras() {}

  /**
   * The sheets with only their data.
   *
   * @param problems gains a warning for each row or column that is passed over
   */
  static Map<Table, Sheet> without(Map<Table, Sheet> sheets, List<Problem> problems) {
    Sheet hydros = sheets.get(Table.HYDROS);
    Set<String> plants = hydros == null ? Set.of() : names(Table.HYDROS, hydros);
    Set<String> assets =
        sheets.entrySet().stream()
            .filter(each -> each.getKey().holdsAssets())
            .flatMap(each -> names(each.getKey(), each.getValue()).stream())
            .collect(Collectors.toSet());
    Map<Table, Sheet> data = new TreeMap<>();
    sheets.forEach(
        (table, sheet) ->
            data.put(
                table,
                Remarks.without(
                    table,
                    UnitRows.without(table, sheet, problems),
                    WideRows.isWide(table.type) ? assets : plants,
                    problems)));

    Set<String> named = new HashSet<>();
    Numerals.of(data)
        .forEach(
            (table, numerals) -> {
              Sheet sheet =
                  TotalRows.without(
                      table, requireNonNull(data.get(table)), numerals, named, problems);
              data.put(table, sheet);
              named.addAll(names(table, sheet));
            });
    return data;
  }

  private static Set<String> names(Table table, Sheet sheet) {
    return Column.of(table, sheet).stream()
        .filter(column -> column.known() && column.key().equals("name"))
        .flatMap(column -> sheet.rows().stream().map(column::cell))
        .filter(name -> !name.isEmpty())
        .map(Text::folded)
        .collect(Collectors.toSet());
  }
}
