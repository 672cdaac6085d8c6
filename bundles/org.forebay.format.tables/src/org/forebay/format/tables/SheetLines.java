package org.forebay.format.tables;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Limits;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.WideRows;

/**
 * Gathers the lines of a sheet as they are read. It refuses one that is past the {@link Limits} at
 * the first row too many, before the rest can fill the heap.
 */
final class SheetLines {
  /** Most cells repeat a few texts, such as names and stages, which are then held once. */
  private static final int MOST_SHARED_TEXTS = 1 << 16;

  private final Table table;
  private final String place;
  private final boolean keeps;
  private final List<Sheet.Line> lines = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();

  /** The columns that belong to elements, in a table of availability or end values. */
  private final BitSet thingColumns = new BitSet();

  private final Set<String> variants = new HashSet<>();
  private int variantColumn = -1;
  private long rows;
  private long cells;
  private long entries;

  /**
   * Starts a sheet.
   *
   * @param earlier the case's other sheets, whose filled cells count towards the same limit
   * @param keeps whether the lines are wanted, or only counted
   */
  SheetLines(Table table, String place, Map<Table, Sheet> earlier, boolean keeps) {
    this.table = table;
    this.place = place;
    this.keeps = keeps;
    earlier.forEach(
        (other, sheet) -> {
          BitSet columns = thingColumns(other, sheet.header());
          if (WideRows.isWide(table.type) && !columns.isEmpty()) {
            entries += sheet.rows().stream().mapToLong(row -> filled(row, columns)).sum();
          }
        });
  }

  private static BitSet thingColumns(Table table, Sheet.Line header) {
    var columns = new BitSet();
    if (WideRows.isWide(table.type)) {
      List<String> own = table.headings();
      IntStream.range(0, header.cells().size())
          .filter(k -> !own.contains(Text.key(header.cell(k))))
          .forEach(columns::set);
    }
    return columns;
  }

  private static long filled(Sheet.Line row, BitSet columns) {
    return IntStream.range(0, row.cells().size())
        .filter(k -> columns.get(k) && !row.cell(k).isEmpty())
        .count();
  }

  void add(Sheet.Line line) throws InvalidInputException {
    cells += line.cells().size();
    if (!line.isBlank()) {
      boolean headed = lines.size() >= Sheet.MOST_TITLE_ROWS;
      if (keeps || !headed) {
        lines.add(
            new Sheet.Line(
                line.number(),
                line.cells().stream().map(this::shared).toList(),
                line.typed(),
                line.uncomputed()));
      }
      if (headed) {
        count(line);
      } else if (lines.size() == Sheet.MOST_TITLE_ROWS) {
        // Only now is it known which line is the header.
        Sheet top = Sheet.of(table, place, lines, Sheet.WORKBOOK, new ArrayList<>());
        thingColumns.or(thingColumns(table, top.header()));
        if (table == Table.CHANGES) {
          variantColumn = top.header().cells().stream().map(Text::key).toList().indexOf("variant");
        }
        top.rows().forEach(this::count);
      }
    }
    Optional<String> fault = fault();
    if (fault.isPresent()) {
      throw new InvalidInputException(
          List.of(Problem.error(place + ", row " + line.number(), fault.get())));
    }
  }

  private String shared(String text) {
    return texts.size() < MOST_SHARED_TEXTS
        ? texts.computeIfAbsent(text, own -> own)
        : texts.getOrDefault(text, text);
  }

  private void count(Sheet.Line row) {
    rows++;
    entries += filled(row, thingColumns);
    if (!row.cell(variantColumn).isEmpty()) {
      variants.add(Text.folded(row.cell(variantColumn)));
    }
  }

  private Optional<String> fault() {
    if (entries > Limits.ENTRIES) {
      return Optional.of(Limits.tooManyEntries());
    }
    if (variants.size() > Limits.VARIANTS) {
      return Optional.of(Limits.exceeded("variants", Limits.VARIANTS));
    }
    return rows > Limits.ROWS
        ? Optional.of(Limits.exceeded("rows", Limits.ROWS))
        : table.sizeFault(rows, cells);
  }

  /** The lines that are not blank. */
  List<Sheet.Line> lines() {
    return lines;
  }
}
