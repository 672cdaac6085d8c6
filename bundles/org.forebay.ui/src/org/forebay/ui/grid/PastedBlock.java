package org.forebay.ui.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVParser;
import org.forebay.format.tables.PastedTable;
import org.forebay.model.field.Field;
import org.forebay.model.field.Notation;
import org.forebay.model.field.Text;

/**
 * The clipboard's cells, and the grid's columns that they go to.
 *
 * @param notes what was passed over, such as a row of totals
 */
record PastedBlock(
    List<Integer> targets, List<List<String>> lines, Notation notation, List<String> notes) {

  /** The file reader hands over its numbers with a decimal point. */
  private static final Notation PLAIN = new Notation(Set.of(Notation.Mark.POINT), true);

  /**
   * A block with a file's header is read as that file would be. Any other goes to the columns that
   * its first line has the titles of, or else to those from the first column on.
   *
   * @throws IllegalArgumentException with a sentence for the user
   */
  static PastedBlock read(String clipboard, GridModel grid, int firstColumn) {
    Optional<PastedTable> table =
        PastedTable.read(
            clipboard,
            grid.rowType,
            grid.session.study(),
            heading ->
                columnNamed(grid, heading) < 0
                    ? heading
                    : grid.columns().get(columnNamed(grid, heading)).id());
    return table.isPresent() ? of(table.get(), grid) : of(parse(clipboard), grid, firstColumn);
  }

  boolean isOneValue() {
    return lines.size() == 1 && lines.get(0).size() == 1;
  }

  private static PastedBlock of(PastedTable table, GridModel grid) {
    String owner = grid.owner().map(Field::nameOf).orElse("");
    table.owners().stream()
        .filter(name -> !Text.folded(name).equals(Text.folded(owner)))
        .findFirst()
        .ifPresent(
            name -> {
              throw new IllegalArgumentException(
                  "The pasted block has rows of \"%s\", but this table is that of \"%s\"."
                      .formatted(name, owner));
            });
    List<Integer> targets = new ArrayList<>();
    for (PastedTable.Heading heading : table.headings()) {
      targets.add(
          IntStream.range(0, grid.columns().size())
              .filter(k -> grid.columns().get(k).id().equals(heading.name()))
              .filter(k -> grid.columns().get(k) instanceof GridColumn.OfField != heading.isThing())
              .findFirst()
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "This table has no column \"" + heading.name() + "\".")));
    }
    return new PastedBlock(targets, table.rows(), PLAIN, table.notes());
  }

  private static PastedBlock of(List<List<String>> lines, GridModel grid, int firstColumn) {
    List<GridColumn> columns = grid.columns();
    List<Integer> named =
        lines.stream().limit(1).flatMap(List::stream).map(name -> columnNamed(grid, name)).toList();
    boolean header =
        lines.size() > 1
            && !named.contains(-1)
            && (named.size() > 1 || columns.get(named.get(0)).isNumeric());
    List<List<String>> body = lines.subList(header ? 1 : 0, lines.size());
    int width = body.stream().mapToInt(List::size).max().orElse(0);
    List<Integer> targets =
        header
            ? named
            : IntStream.range(firstColumn, Math.min(columns.size(), firstColumn + width))
                .boxed()
                .toList();
    if (width > targets.size()) {
      throw new IllegalArgumentException(
          "The pasted block has %d columns, but there is room for %d."
              .formatted(width, targets.size()));
    }
    Notation notation =
        Notation.of(
            body.stream()
                .flatMap(
                    line ->
                        IntStream.range(0, line.size())
                            .filter(k -> columns.get(targets.get(k)).isNumeric())
                            .mapToObj(line::get)
                            .map(Text::tidy)));
    return new PastedBlock(targets, body, notation, List.of());
  }

  /** Its index, or -1. An exact name comes first, since two plants may differ only in case. */
  private static int columnNamed(GridModel grid, String name) {
    List<GridColumn> columns = grid.columns();
    int exact = columns.stream().map(GridColumn::id).toList().indexOf(name.strip());
    return exact >= 0
        ? exact
        : IntStream.range(0, columns.size())
            .filter(
                k ->
                    columns.get(k).id().equalsIgnoreCase(name.strip())
                        || columns.get(k).title().equalsIgnoreCase(name.strip()))
            .findFirst()
            .orElse(-1);
  }

  private static List<List<String>> parse(String clipboard) {
    try (CSVParser parser = CSVParser.parse(clipboard, GridModel.CLIPBOARD)) {
      return parser.stream().map(record -> record.stream().map(Text::unguarded).toList()).toList();
    } catch (IOException | UncheckedIOException e) {
      throw new IllegalArgumentException("The clipboard does not hold a table.", e);
    }
  }
}
