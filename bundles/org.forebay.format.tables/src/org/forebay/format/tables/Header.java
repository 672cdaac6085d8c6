package org.forebay.format.tables;

import static java.util.Objects.requireNonNull;
import static org.forebay.model.study.StudyPackage.Literals.CHANGE__FIELD;
import static org.forebay.model.study.StudyPackage.Literals.RUN_CHOICE__SCENARIOS;
import static org.forebay.model.study.StudyPackage.Literals.STUDY__START;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Dates;
import org.forebay.model.field.Field;
import org.forebay.model.field.Labels;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.WideRows;
import org.forebay.model.system.Asset;
import org.forebay.model.system.SystemPackage;

/** Which column of a sheet holds what. */
final class Header {
  /** A start such as jan/24 lies in the hundred years from this one. */
  private static final int EARLIEST_START = 1970;

  private static final int MOST_SUGGESTIONS = 50;

  private final Sheet sheet;
  private final Numerals numerals;
  private final Map<String, Integer> columns = new HashMap<>();

  /** The plants or other elements that have a column, by that column's index. */
  final Map<Integer, Asset> things = new LinkedHashMap<>();

  /** Reports columns that are unknown or repeated. */
  Header(
      Sheet sheet, Table table, Names.Register plants, Numerals numerals, List<Problem> problems) {
    this.sheet = sheet;
    this.numerals = numerals;
    List<String> names = sheet.header().cells();
    List<String> known = table.headings();
    Set<Asset> seen = new HashSet<>();
    int suggestions = 0;
    for (int column = 0; column < names.size(); column++) {
      String name = names.get(column);
      String key = Text.key(name);
      Optional<Asset> plant = plants.find(name).map(Asset.class::cast);
      if (known.contains(key)
          && !columns.containsKey(key)
          && (name.equals(key) || !plants.names().contains(name))) {
        columns.put(key, column);
      } else if (plant.isPresent() && seen.add(plant.get())) {
        things.put(column, plant.get());
      } else if (known.contains(key) || plant.isPresent()) {
        problems.add(fault("the column \"" + name + "\" is a duplicate."));
      } else if (!name.isEmpty()) {
        problems.add(
            fault(
                "the column \""
                    + name
                    + "\" is "
                    + (WideRows.isWide(table.type)
                        ? "neither a known one nor " + WideRows.kind(table.type) + "."
                        : plants.names().isEmpty()
                            ? "not known."
                            : "neither a known one nor a hydro plant.")
                    + (suggestions++ < MOST_SUGGESTIONS
                        ? Text.suggestion(
                            name, Stream.concat(known.stream(), plants.names().stream()).toList())
                        : "")));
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
                              + ", which has no heading. Is there a stray separator?")));
    }
  }

  boolean has(String column) {
    return columns.containsKey(column);
  }

  String cell(Sheet.Line row, String column) {
    return row.cell(columns.getOrDefault(column, -1));
  }

  /** A cell with its number spelled plainly. See {@link Numerals#plain}. */
  String number(Sheet.Line row, int column, boolean whole) {
    return row.typed().get(column) ? row.cell(column) : numerals.plain(row.cell(column), whole);
  }

  /**
   * The value of a cell that is not empty, for an attribute.
   *
   * @throws IllegalArgumentException with the words that follow "is X, " in a message
   */
  Object value(Sheet.Line row, String column, EAttribute attribute) {
    String text = cell(row, column);
    var field = new Field(attribute);
    if (attribute == STUDY__START) {
      return new Dates(List.of(text), EARLIEST_START).iso(text);
    }
    if (attribute == CHANGE__FIELD || attribute == SystemPackage.Literals.TERM__VARIABLE) {
      return Text.key(text);
    }
    if (attribute == RUN_CHOICE__SCENARIOS) {
      return Labels.plain(number(row, requireNonNull(columns.get(column)), true));
    }
    if (!Numerals.isNumeric(attribute)) {
      return Cells.parse(
          attribute,
          attribute.getEType().getInstanceClass() == boolean.class ? Labels.plain(text) : text);
    }
    if (field.column().equals("month") && Dates.month(text).isPresent()) {
      return Dates.month(text).getAsInt();
    }
    if (text.endsWith("%")) {
      return numerals.notation().value(attribute, text);
    }
    return Cells.parse(
        attribute,
        number(
            row,
            requireNonNull(columns.get(column)),
            attribute.getEType().getInstanceClass() != Double.class));
  }

  /** The figure in an element's column. */
  double figure(Sheet.Line row, int column) {
    return row.typed().get(column)
        ? Cells.number(row.cell(column))
        : WideRows.figure(row.cell(column), numerals.notation());
  }

  Problem missing(String column) {
    return fault("the column " + column + " is missing.");
  }

  private Problem fault(String message) {
    return Problem.error(sheet.placeOf(sheet.header()), message);
  }
}
