package org.forebay.ui.grid;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Notation;
import org.forebay.model.field.Text;

/**
 * The search, the filters and the sorting of a grid. They leave the case as it is. Rows are picked
 * and ordered only when one of these changes, so a row stays in its place while it is edited, and a
 * new one shows at the end.
 */
final class RowView {
  private static final Pattern COMPARISON = Pattern.compile("(<=|>=|<>|!=|<|>|=)\\s*(.*)");

  private record Sorting(GridColumn column, boolean rising) {}

  private final Map<GridColumn, String> filters = new HashMap<>();
  private String search = "";
  private Optional<Sorting> sorting = Optional.empty();
  private Set<EObject> known = Set.of();
  private List<EObject> picked = List.of();
  private List<EObject> shown = List.of();
  private int shownOf = -1;

  boolean isActive() {
    return !search.isEmpty() || !filters.isEmpty() || sorting.isPresent();
  }

  void search(String text) {
    search = Text.folded(Text.tidy(text));
  }

  String filter(GridColumn column) {
    return filters.getOrDefault(column, "");
  }

  void filter(GridColumn column, String condition) {
    filters.put(column, condition);
    filters.values().removeIf(String::isBlank);
  }

  /** Rising, then falling, then in the case's order. */
  void sort(GridColumn column) {
    Optional<Sorting> same = sorting.filter(own -> own.column().equals(column));
    sorting =
        same.isEmpty()
            ? Optional.of(new Sorting(column, true))
            : same.filter(Sorting::rising).map(own -> new Sorting(column, false));
  }

  void reset() {
    search = "";
    filters.clear();
    sorting = Optional.empty();
  }

  /** What a column's title says of its sorting and filter. */
  String mark(GridColumn column) {
    return sorting
            .filter(own -> own.column().equals(column))
            .map(own -> own.rising() ? " ▲" : " ▼")
            .orElse("")
        + (filters.containsKey(column) ? " •" : "");
  }

  void pick(List<EObject> all, List<GridColumn> columns) {
    filters.keySet().retainAll(columns);
    known = new HashSet<>(all);
    Stream<EObject> rows =
        all.stream()
            .filter(
                row ->
                    search.isEmpty()
                        || columns.stream()
                            .anyMatch(column -> Text.folded(column.text(row)).contains(search)))
            .filter(
                row ->
                    filters.entrySet().stream()
                        .allMatch(
                            filter -> meets(filter.getKey().text(row), filter.getValue().strip())));
    picked = sorting.map(own -> sorted(rows, own)).orElse(rows).toList();
    outdate();
  }

  /** The case has been edited. */
  void outdate() {
    shownOf = -1;
  }

  List<EObject> of(List<EObject> all) {
    if (!isActive()) {
      return all;
    }
    if (shownOf != all.size()) {
      shown =
          Stream.concat(
                  picked.stream().filter(new HashSet<>(all)::contains),
                  all.stream().filter(row -> !known.contains(row)))
              .toList();
      shownOf = all.size();
    }
    return shown;
  }

  /** Empty cells come last either way. */
  private static Stream<EObject> sorted(Stream<EObject> rows, Sorting sorting) {
    record Keyed(EObject row, double number, String words) {}
    Comparator<Keyed> order = Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::words);
    return rows.map(
            row ->
                new Keyed(
                    row,
                    number(sorting.column().text(row)),
                    Text.folded(sorting.column().text(row))))
        .sorted(
            Comparator.<Keyed, Boolean>comparing(each -> each.words().isEmpty())
                .thenComparing(sorting.rising() ? order : order.reversed()))
        .map(Keyed::row);
  }

  private static double number(String text) {
    try {
      return text.isEmpty() ? Double.NaN : Cells.number(Notation.ALONE.plain(text, false));
    } catch (IllegalArgumentException e) {
      return Double.NaN;
    }
  }

  /** A bare number asks for that number, and bare words for cells that contain them. */
  private static boolean meets(String cell, String condition) {
    Matcher comparison = COMPARISON.matcher(condition);
    boolean bare = !comparison.matches();
    String wanted = bare ? condition : comparison.group(2);
    double difference = number(cell) - number(wanted);
    boolean equal = difference == 0 || Text.folded(cell).equals(Text.folded(wanted));
    return switch (bare ? "" : comparison.group(1)) {
      case "<" -> difference < 0;
      case "<=" -> difference <= 0;
      case ">" -> difference > 0;
      case ">=" -> difference >= 0;
      case "=" -> equal;
      case "<>", "!=" -> !equal;
      default -> Double.isNaN(difference) ? Text.folded(cell).contains(Text.folded(wanted)) : equal;
    };
  }
}
