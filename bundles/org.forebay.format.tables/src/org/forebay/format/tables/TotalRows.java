package org.forebay.format.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.format.tables.Sums.Fit;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;

/**
 * Passes over rows of totals. A label such as "Total" is enough where no name may stand. Where one
 * may, the row's figures must also be the sums of other rows.
 */
final class TotalRows {
  private static final String WORD =
      "(?:sub[- ]?)?tota(?:l|ls|is|les?|li|al|ux|lt)|tot|sums?|somas?|somat[oó]ri[oa]|sumas?"
          + "|sumatoria|somme|somma|summ[ae]|gesamt(?:summe)?|insgesamt|[σς∑]|итого|всего|合计|合計";
  private static final Pattern TOTAL =
      Pattern.compile("(grand |gran )?(" + WORD + ")( geral| general| général| total)?");

  /** Such as "Total thermal" or "East total". */
  private static final Pattern QUALIFIED = Pattern.compile("(" + WORD + ") \\D+|.+ (" + WORD + ")");

  private static final Pattern MEAN =
      Pattern.compile("average|avg|mean|m[eé]dia|promedio|moyenne|mittelwert|mlt");
  private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\d∑]+");

  /** Numbers that say which row this is, rather than how much. */
  private static final Set<String> INDICES = Set.of("stage", "year", "month", "day", "date");

  /** Columns in which any text makes a new name. */
  private static final Set<String> NAMING =
      Set.of("name", "area", "block", "opening", "from", "to");

  /** A row that may be a total, and the column of its label. */
  private record Candidate(int position, Sheet.Line row, Column label) {
    String text() {
      return plain(label.cell(row));
    }
  }

  private final Table table;
  private final Sheet sheet;
  private final Numerals numerals;
  private final Set<String> names;
  private final List<Column> columns;
  private final List<Column> amounts;
  private final Map<Integer, Candidate> candidates = new LinkedHashMap<>();
  private final Map<List<Column>, Map<List<String>, Sums>> groups = new HashMap<>();

  private TotalRows(Table table, Sheet sheet, Numerals numerals, Set<String> names) {
    this.table = table;
    this.sheet = sheet;
    this.numerals = numerals;
    this.names = names;
    this.columns = Column.of(table, sheet);
    this.amounts =
        columns.stream().filter(each -> each.numeric() && !INDICES.contains(each.key())).toList();
  }

  /**
   * The sheet without its totals.
   *
   * @param names the folded names of the plants and links in earlier tables
   */
  static Sheet without(
      Table table, Sheet sheet, Numerals numerals, Set<String> names, List<Problem> problems) {
    var totals = new TotalRows(table, sheet, numerals, names);
    totals.findCandidates();
    if (totals.candidates.isEmpty()) {
      return sheet;
    }
    // One label on many rows is either an area's or block's name, or a total on all of them.
    Map<String, Boolean> isTotal = new HashMap<>();
    totals
        .candidates
        .values()
        .forEach(
            each -> isTotal.merge(totals.kind(each), totals.isTotal(each), Boolean::logicalAnd));

    List<Sheet.Line> kept = new ArrayList<>();
    for (int k = 0; k < sheet.rows().size(); k++) {
      Sheet.Line row = sheet.rows().get(k);
      Candidate candidate = totals.candidates.get(k);
      if (candidate != null && isTotal.getOrDefault(totals.kind(candidate), false)) {
        problems.add(Problem.warning(sheet.placeOf(row), totals.passedOver(candidate)));
        continue;
      }
      if (candidate != null && totals.isDoubtful(candidate)) {
        problems.add(
            Problem.warning(
                sheet.placeOf(row),
                "\""
                    + candidate.label().cell(row)
                    + "\" is read as a name, since the row's figures are not all sums of other"
                    + " rows. If the row is a total, delete it."));
      }
      kept.add(row);
    }
    return sheet.withRows(kept);
  }

  private String passedOver(Candidate candidate) {
    String label = candidate.label().cell(candidate.row());
    return (label.isEmpty() ? "this row" : "the row \"" + label + "\"")
        + " is taken as a total of other rows, so it is not read."
        + (!label.isEmpty() && mayBeName(candidate) ? " If it is none, use another name." : "");
  }

  private static String plain(String cell) {
    return DECORATION.matcher(Text.folded(cell)).replaceAll(" ").strip();
  }

  private static boolean isLabel(String cell) {
    if (cell.isEmpty() || cell.length() > 100 || Text.isNumber(cell)) {
      return false;
    }
    String text = plain(cell);
    return Stream.of(TOTAL, QUALIFIED, MEAN).anyMatch(each -> each.matcher(text).matches());
  }

  private void findCandidates() {
    Map<String, Boolean> labels = new HashMap<>();
    // The cell that says what a row is about. If it holds anything else, the row is data.
    Optional<Column> subject =
        Stream.of(table.lead, "key", "name")
            .flatMap(key -> columns.stream().filter(each -> each.known() && each.key().equals(key)))
            .findFirst();
    List<Sheet.Line> rows = sheet.rows();
    for (int k = 0; k < rows.size(); k++) {
      Sheet.Line row = rows.get(k);
      Optional<Column> label =
          subject
              .filter(column -> !plain(column.cell(row)).isEmpty())
              .map(Stream::of)
              .orElseGet(columns::stream)
              .filter(
                  column -> !row.typed().get(column.index()) && !Text.isNumber(column.cell(row)))
              .filter(column -> labels.computeIfAbsent(column.cell(row), TotalRows::isLabel))
              .findFirst();
      if (label.isEmpty() && k == rows.size() - 1 && hasOnlyAmounts(row)) {
        label =
            columns.stream().filter(each -> each.required() && !amounts.contains(each)).findFirst();
      }
      // A block or an opening may well be the mean one.
      if (label.isPresent()
          && !(NAMING.contains(label.get().key())
              && !label.get().key().equals("name")
              && MEAN.matcher(plain(label.get().cell(row))).matches())) {
        candidates.put(k, new Candidate(k, row, label.get()));
      }
    }
  }

  private boolean hasOnlyAmounts(Sheet.Line row) {
    return columns.stream().allMatch(each -> each.cell(row).isEmpty() || amounts.contains(each));
  }

  private boolean mayBeName(Candidate candidate) {
    return table != Table.CHANGES && NAMING.contains(candidate.label().key());
  }

  /** Candidates of one kind are judged together. */
  private String kind(Candidate candidate) {
    return mayBeName(candidate) && !candidate.label().key().equals("name")
        ? candidate.label().key() + " " + candidate.text()
        : String.valueOf(candidate.position());
  }

  private boolean isTotal(Candidate candidate) {
    String text = candidate.text();
    if (!text.isEmpty() && !mayBeName(candidate)) {
      return candidate.label().numeric()
          || !names.contains(Text.folded(candidate.label().cell(candidate.row())));
    }
    if (table == Table.LINKS
        && !lacksNeededCell(candidate.row())
        && !candidate.label().key().equals("name")) {
      return false;
    }
    if (MEAN.matcher(text).matches()) {
      return fit(candidate, 2) == Fit.MEANS;
    }
    // Twins are common, so only a bare "Total" is the sum of a single row.
    return fit(candidate, TOTAL.matcher(text).matches() ? 1 : 2) == Fit.SUMS
        || isSubtotalOfOne(candidate);
  }

  /** Such as "East total" below the only plant in the East. */
  private boolean isSubtotalOfOne(Candidate candidate) {
    if (candidate.position() == 0) {
      return false;
    }
    Sheet.Line above = sheet.rows().get(candidate.position() - 1);
    List<String> words = List.of(candidate.text().split(" "));
    return columns.stream()
            .filter(column -> column.key().equals("area"))
            .anyMatch(area -> words.containsAll(List.of(plain(area.cell(above)).split(" "))))
        && words.size() > 1
        && new Sums(List.of(above), amounts, numerals).fit(candidate.row()) == Fit.SUMS;
  }

  private boolean isDoubtful(Candidate candidate) {
    return mayBeName(candidate)
        && !candidate.text().isEmpty()
        && !MEAN.matcher(candidate.text()).matches()
        && (lacksNeededCell(candidate.row())
            || candidate.label().key().equals("name") && fit(candidate, 2) != Fit.NONE);
  }

  private boolean lacksNeededCell(Sheet.Line row) {
    return columns.stream().anyMatch(column -> column.required() && column.cell(row).isEmpty());
  }

  /** The best fit to the rows of the same keys, to those just above or below, or to all. */
  private Fit fit(Candidate candidate, int fewestRows) {
    List<Column> keys =
        columns.stream()
            .filter(column -> column.known() && !amounts.contains(column))
            .filter(
                each -> !each.equals(candidate.label()) && !each.cell(candidate.row()).isEmpty())
            .toList();
    return Stream.of(
            alike(candidate.row(), List.of()),
            above(candidate),
            alike(candidate.row(), keys),
            run(candidate.position(), -1),
            run(candidate.position(), 1))
        .flatMap(Optional::stream)
        .filter(sums -> sums.rows() >= fewestRows)
        .map(sums -> sums.fit(candidate.row()))
        .max(Comparator.naturalOrder())
        .orElse(Fit.NONE);
  }

  /** The rows from a candidate to the next one. A single row beside it proves nothing. */
  private Optional<Sums> run(int from, int step) {
    List<Sheet.Line> rows = new ArrayList<>();
    for (int k = from + step;
        k >= 0 && k < sheet.rows().size() && !candidates.containsKey(k);
        k += step) {
      rows.add(sheet.rows().get(k));
    }
    return rows.size() < 2 ? Optional.empty() : Optional.of(new Sums(rows, amounts, numerals));
  }

  /** All rows above the last one, since a total also counts a plant with a name like a label. */
  private Optional<Sums> above(Candidate candidate) {
    return candidate.position() == sheet.rows().size() - 1 && candidate.position() > 1
        ? Optional.of(new Sums(sheet.rows().subList(0, candidate.position()), amounts, numerals))
        : Optional.empty();
  }

  private Optional<Sums> alike(Sheet.Line row, List<Column> keys) {
    return Optional.ofNullable(groups.computeIfAbsent(keys, this::sumsBy).get(cells(row, keys)));
  }

  private Map<List<String>, Sums> sumsBy(List<Column> keys) {
    return IntStream.range(0, sheet.rows().size())
        .filter(k -> !candidates.containsKey(k))
        .mapToObj(sheet.rows()::get)
        .collect(
            Collectors.groupingBy(
                row -> cells(row, keys),
                Collectors.collectingAndThen(
                    Collectors.toList(), rows -> new Sums(rows, amounts, numerals))));
  }

  private static List<String> cells(Sheet.Line row, List<Column> keys) {
    return keys.stream().map(column -> Text.folded(column.cell(row))).toList();
  }
}
