package org.forebay.study.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.study.Change;
import org.forebay.model.study.InflowRow;
import org.forebay.model.study.InflowTable;
import org.forebay.model.study.RunChoice;
import org.forebay.model.study.Study;
import org.forebay.model.study.WideRow;
import org.forebay.model.system.Asset;
import org.forebay.report.diff.Difference;
import org.forebay.report.words.Figures;
import org.forebay.report.words.TextTable;

/** Lists what differs between two cases, row by row and column by column. */
final class CaseDifference {
  /** A table with more differences than this gets one line for the rest. */
  private static final int MOST_ROWS_PER_TABLE = 25;

  /**
   * The columns that identify a row of a table. A row of changes is identified by all of its
   * columns.
   */
  private static final Set<String> KEYS =
      Set.of(
          "name", "stage", "month", "day", "year", "opening", "block", "curve", "axis", "from",
          "to", "cut", "table");

  private record Key(String table, String row, int repeat) {}

  private record Cell(String column, String text) {}

  private final Map<String, List<List<String>>> byTable = new LinkedHashMap<>();

  private CaseDifference() {}

  static Difference.Inputs of(Optional<Study> first, Optional<Study> second) {
    var found = new CaseDifference();
    if (first.isPresent() && second.isPresent()) {
      found.compare(rows(first.get()), rows(second.get()));
    }
    List<List<String>> lines = new ArrayList<>();
    found.byTable.forEach(
        (table, own) -> {
          own.stream().limit(MOST_ROWS_PER_TABLE).forEach(lines::add);
          if (own.size() > MOST_ROWS_PER_TABLE) {
            lines.add(
                List.of(
                    table,
                    "and " + Figures.count(own.size() - MOST_ROWS_PER_TABLE, "more difference"),
                    "",
                    "",
                    ""));
          }
        });
    return new Difference.Inputs(
        new TextTable(List.of("Table", "Row", "Column", "A", "B"), lines, 5),
        first.isEmpty() || second.isEmpty()
            ? "The inputs cannot be compared, since "
                + (first.isPresent()
                    ? "B does not keep its case"
                    : second.isPresent()
                        ? "A does not keep its case"
                        : "neither run keeps its case")
                + ". Release 1.1 kept none."
            : lines.isEmpty() ? "The cases and their options are the same." : "");
  }

  private void compare(Map<Key, EObject> first, Map<Key, EObject> second) {
    first.forEach(
        (key, row) -> {
          if (!second.containsKey(key)) {
            add(key, "", summary(row), "absent");
            return;
          }
          Map<String, String> before = texts(row);
          Map<String, String> after = texts(requireNonNull(second.get(key)));
          Stream.concat(before.keySet().stream(), after.keySet().stream())
              .distinct()
              .filter(column -> !Objects.equals(before.get(column), after.get(column)))
              .forEach(
                  column ->
                      add(
                          key,
                          column,
                          before.getOrDefault(column, "empty"),
                          after.getOrDefault(column, "empty")));
        });
    second.forEach(
        (key, row) -> {
          if (!first.containsKey(key)) {
            add(key, "", "absent", summary(row));
          }
        });
  }

  private void add(Key key, String column, String first, String second) {
    byTable
        .computeIfAbsent(key.table(), table -> new ArrayList<>())
        .add(List.of(key.table(), key.row(), column, first, second));
  }

  private static Map<Key, EObject> rows(Study study) {
    Map<Key, EObject> rows = new LinkedHashMap<>();
    Map<Key, Integer> repeats = new HashMap<>();
    EcoreUtil.<EObject>getAllContents(List.of(study))
        .forEachRemaining(
            row -> {
              if (Field.hasTable(row.eClass()) && !(row instanceof InflowTable)) {
                var first = new Key(Field.tableOf(row.eClass()), label(row), 0);
                rows.put(
                    new Key(first.table(), first.row(), repeats.merge(first, 1, Integer::sum)),
                    row);
              }
            });
    return rows;
  }

  private static String label(EObject row) {
    if (row instanceof Study || row instanceof RunChoice) {
      return "";
    }
    if (row instanceof Asset) {
      return Field.nameOf(row);
    }
    Stream<String> keys =
        fields(row)
            .filter(cell -> isKey(row, cell))
            .map(
                cell ->
                    cell.column().equals("name") || cell.column().equals("field")
                        ? cell.text()
                        : cell.column().replace('_', ' ') + " " + cell.text());
    return Stream.concat(Stream.of(Field.nameOf(row.eContainer())), keys)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(", "));
  }

  private static boolean isKey(EObject row, Cell cell) {
    return row instanceof Change
        ? !Set.of("value", "scale").contains(cell.column())
        : KEYS.contains(cell.column()) || cell.column().equals("area") && !(row instanceof Asset);
  }

  private static Stream<Cell> fields(EObject row) {
    return Field.of(row.eClass()).stream()
        .filter(field -> row.eIsSet(field.feature()))
        .map(field -> new Cell(field.column(), Cells.format(row, field.feature())));
  }

  private static Stream<Cell> cells(EObject row) {
    Stream<Cell> wide = Stream.empty();
    if (row instanceof InflowRow flows && row.eContainer() instanceof InflowTable table) {
      wide =
          IntStream.range(0, Math.min(table.getHydros().size(), flows.getFlowsM3s().size()))
              .mapToObj(
                  k ->
                      new Cell(
                          Field.nameOf(table.getHydros().get(k)),
                          Text.number(flows.getFlowsM3s().get(k))));
    } else if (row instanceof WideRow things) {
      wide =
          things.getEntries().stream()
              .map(
                  entry ->
                      new Cell(Field.nameOf(entry.getTarget()), Text.number(entry.getValue())));
    }
    return Stream.concat(fields(row), wide);
  }

  private static Map<String, String> texts(EObject row) {
    return cells(row)
        .collect(
            Collectors.toMap(
                Cell::column, Cell::text, (own, thing) -> own + ", " + thing, LinkedHashMap::new));
  }

  private static String summary(EObject row) {
    String text =
        fields(row)
            .filter(cell -> !isKey(row, cell))
            .limit(4)
            .map(cell -> cell.column() + " " + cell.text())
            .collect(Collectors.joining(", "));
    return text.isEmpty() ? "present" : text;
  }
}
