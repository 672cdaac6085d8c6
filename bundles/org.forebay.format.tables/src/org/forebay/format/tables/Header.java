package org.forebay.format.tables;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.model.system.Hydro;

/** Which column of a sheet holds what. */
final class Header {
  private final Sheet sheet;
  private final Map<String, Integer> columns = new HashMap<>();

  /** The plants that have a column, by that column's index. */
  final Map<Integer, Hydro> inflows = new LinkedHashMap<>();

  /** Reports columns that are unknown or repeated. */
  Header(Sheet sheet, List<String> known, Map<String, Hydro> plants, List<Problem> problems) {
    this.sheet = sheet;
    List<String> names = sheet.header().cells();
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      String key = name.toLowerCase(Locale.ROOT);
      if (known.contains(key)
          && !columns.containsKey(key)
          && (name.equals(key) || !plants.containsKey(name))) {
        columns.put(key, column);
      } else if (plants.containsKey(name) && !inflows.containsValue(plants.get(name))) {
        inflows.put(column, plants.get(name));
      } else if (known.contains(key) || plants.containsKey(name)) {
        problems.add(fault("the column \"" + name + "\" is a duplicate."));
      } else if (!name.isEmpty()) {
        problems.add(
            fault(
                "the column \""
                    + name
                    + "\" is "
                    + (plants.isEmpty() ? "not known." : "neither a known one nor a hydro plant.")
                    + Text.suggestion(
                        name, Stream.concat(known.stream(), plants.keySet().stream()).toList())));
      }
    }
    for (Sheet.Line row : sheet.rows()) {
      IntStream.range(0, row.cells().size())
          .filter(column -> !row.cell(column).isEmpty() && sheet.header().cell(column).isEmpty())
          .findFirst()
          .ifPresent(
              column ->
                  problems.add(
                      Problem.error(
                          sheet.placeOf(row),
                          "\""
                              + row.cell(column)
                              + "\" is in column "
                              + (column + 1)
                              + ", which has no heading. Is there a stray comma?")));
    }
  }

  boolean has(String column) {
    return columns.containsKey(column);
  }

  String cell(Sheet.Line row, String column) {
    return row.cell(columns.getOrDefault(column, -1));
  }

  Problem missing(String column) {
    return fault("the column " + column + " is missing.");
  }

  private Problem fault(String message) {
    return Problem.error(sheet.placeOf(sheet.header()), message);
  }
}
