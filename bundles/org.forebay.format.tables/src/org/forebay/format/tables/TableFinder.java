package org.forebay.format.tables;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;

/** Matches the files or sheets that a user has to the tables of a case. */
final class TableFinder {
  private final Map<Table, String> places = new EnumMap<>(Table.class);
  private final List<Problem> problems;

  TableFinder(List<Problem> problems) {
    this.problems = problems;
  }

  /**
   * The table that a name stands for. Any other name is reported, so that nothing is passed over.
   */
  Optional<Table> match(String name, String place) {
    Optional<Table> table = Table.named(Text.tidy(name));
    if (table.isEmpty()) {
      String hint = Text.suggestion(name, Table.ids());
      // A near miss is a table whose absence would change the result; anything else is a user's
      // notes.
      boolean near = Table.ids().stream().anyMatch(id -> Text.distance(id, name) <= 2);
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
}
