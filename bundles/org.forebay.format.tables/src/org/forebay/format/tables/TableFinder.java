package org.forebay.format.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.forebay.core.load.AssetKinds;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;

/** Matches the files or sheets that a user has to the tables of a case. */
final class TableFinder {
  /** A heading that marks data: a reference to a part of a system, or a figure with its unit. */
  private static final Pattern DATA =
      Pattern.compile("area|hydro|thermal|link|from|\\w+_(mw|mwh|gwh|hm3|m3s|cost|price|share)");

  private final Map<Table, String> places = new TreeMap<>();
  private final List<Problem> problems;
  private final List<Problem> absent = new ArrayList<>();

  TableFinder(List<Problem> problems) {
    this.problems = problems;
  }

  /**
   * The table that a name stands for. Any other name is reported, so that nothing is passed over.
   *
   * @param top gives the first lines of the file or sheet, if they can be read
   */
  Optional<Table> match(String name, String place, Supplier<List<Sheet.Line>> top) {
    Optional<Table> table = Table.named(Text.tidy(name));
    if (table.isEmpty()) {
      String hint = Text.suggestion(name, Table.ids());
      // A near miss is a table whose absence would change the result; anything else is a user's
      // notes.
      boolean near = Table.values().stream().anyMatch(each -> isNearMiss(each, name, top));
      if (!near && isOfAbsentAsset(Text.folded(name), top)) {
        absent.add(
            Problem.error(
                place,
                AssetKinds.installed().missing(Text.folded(name))
                    + " If these are only notes, start their name with \"_\"."));
        return table;
      }
      problems.add(
          near
              ? Problem.error(place, "this is not a table of a case." + hint)
              : Problem.warning(place, "this is not a table of a case, so it is not read." + hint));
    } else if (places.putIfAbsent(table.get(), place) != null) {
      problems.add(Problem.error(place, "this is a duplicate of " + places.get(table.get()) + "."));
      return Optional.empty();
    }
    return table;
  }

  /** An asset's table also needs two of its headings, since "contacts" are no contracts. */
  private static boolean isNearMiss(Table table, String name, Supplier<List<Sheet.Line>> top) {
    return Text.distance(table.id(), name) <= 2
        && (table.isOwn()
            || top.get().stream()
                .anyMatch(
                    line ->
                        line.cells().stream()
                                .map(Text::key)
                                .distinct()
                                .filter(table.headings()::contains)
                                .count()
                            >= 2));
  }

  /**
   * Such a table has names and data under plain headings, and is no spare copy of a known table.
   */
  private static boolean isOfAbsentAsset(String name, Supplier<List<Sheet.Line>> top) {
    if (!name.matches("[a-z][a-z0-9_]{1,30}")) {
      return false;
    }
    return top.get().stream()
        .map(line -> line.cells().stream().filter(cell -> !cell.isEmpty()).map(Text::key).toList())
        .filter(
            keys ->
                keys.contains("name") && keys.stream().anyMatch(key -> DATA.matcher(key).matches()))
        .anyMatch(
            keys ->
                Table.values().stream()
                    .noneMatch(
                        known ->
                            known.headings().containsAll(keys)
                                || name.contains(known.id())
                                    && keys.stream().filter(known.headings()::contains).count()
                                        > 2));
  }

  /**
   * Refuses a case with an asset whose bundle is missing. Opening it would drop that table from the
   * next save.
   */
  void requireAllAssets() throws InvalidInputException {
    InvalidInputException.check(absent);
  }
}
