package org.forebay.format.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Cells;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.Inflows;
import org.forebay.model.resolve.WideRows;
import org.forebay.model.study.HistoryRecord;
import org.forebay.model.study.Study;
import org.forebay.study.LoadedCase;

/**
 * Text from the clipboard, read as the file of one table would be. It may have only some of the
 * table's columns.
 */
public final class PastedTable {
  /**
   * A field by its column's name, or the column of a plant or other element by that element's name.
   */
  public record Heading(String name, boolean isThing) {}

  private static final String PLACE = "Pasted block";
  private static final List<String> DATE_PARTS = List.of("year", "month", "day");

  private final Table table;
  private final Sheet sheet;
  private final Header header;
  private final List<Problem> problems;
  private final List<Heading> headings = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>();

  private PastedTable(Table table, Sheet whole, Names.Register things, List<Problem> problems) {
    this.table = table;
    this.problems = problems;
    Sheet data =
        Remarks.without(table, UnitRows.without(table, whole, problems), things.names(), problems);
    Numerals numerals = requireNonNull(Numerals.of(Map.of(table, data)).get(table));
    sheet = TotalRows.without(table, data, numerals, Set.of(), problems);
    header = new Header(sheet, table, things, numerals, problems);
    sheet.rows().forEach(row -> rows.add(new ArrayList<>()));
  }

  /**
   * Empty unless the text has a header with several columns, and rows below it.
   *
   * @param type the class of the table's rows
   * @param renaming gives the name in a file for any other heading that the caller allows
   * @throws IllegalArgumentException with a sentence on the first cell that cannot be used
   */
  public static Optional<PastedTable> read(
      String text, EClass type, Study study, UnaryOperator<String> renaming) {
    Optional<Table> table = Table.values().stream().filter(each -> each.type == type).findFirst();
    if (table.isEmpty()) {
      return Optional.empty();
    }
    List<Problem> problems = new ArrayList<>();
    Names.Register things = things(table.get(), study);
    return sheet(text, table.get(), problems)
        .map(sheet -> renamed(sheet, renaming))
        .filter(sheet -> hasHeader(table.get(), sheet, things))
        .map(sheet -> new PastedTable(table.get(), sheet, things, problems).withCells());
  }

  public List<Heading> headings() {
    return headings;
  }

  /**
   * A cell for each heading. Numbers have a decimal point, a date has become its year, month and
   * day, and a name whose table is given reads "Name (table)".
   */
  public List<List<String>> rows() {
    return rows;
  }

  /** In a table of parts, such as evaporation, the plants or other elements that its rows name. */
  public List<String> owners() {
    return table == Table.CHANGES || !header.has(table.lead)
        ? List.of()
        : sheet.rows().stream().map(row -> header.cell(row, table.lead)).distinct().toList();
  }

  /** What was passed over or assumed. */
  public List<String> notes() {
    return problems.stream().map(Problem::toString).toList();
  }

  private static Optional<Sheet> sheet(String text, Table table, List<Problem> problems) {
    try {
      return CsvText.read(text, PLACE, table, problems);
    } catch (InvalidInputException e) {
      // Cells without a header need not be valid CSV.
      return Optional.empty();
    }
  }

  private static Names.Register things(Table table, Study study) {
    var things = new Names.Register();
    if (table.hasThings()) {
      (table.hasInflows()
              ? study.getSystem().getHydros()
              : WideRows.things(study.getSystem(), table.type))
          .forEach(thing -> things.add(Field.nameOf(thing), thing));
    }
    return things;
  }

  private static Sheet renamed(Sheet sheet, UnaryOperator<String> renaming) {
    var top =
        new Sheet.Line(
            sheet.header().number(), sheet.header().cells().stream().map(renaming).toList());
    return new Sheet(sheet.place(), List.of(top), sheet.separator()).withRows(sheet.rows());
  }

  /** One known heading is enough beside words, so that a misspelt one is named as such. */
  private static boolean hasHeader(Table table, Sheet sheet, Names.Register things) {
    List<String> cells = sheet.header().cells();
    long known = sheet.header().headings(table);
    long named = cells.stream().filter(cell -> things.find(cell).isPresent()).count();
    boolean words = cells.stream().noneMatch(UnitRows::isFigure);
    return !sheet.rows().isEmpty()
        && cells.size() > 1
        && (known > 1 || known > 0 && named > 0 || known + named > 0 && words);
  }

  private PastedTable withCells() {
    boolean dated = table == Table.HISTORY && header.has("date");
    if (dated) {
      addDates();
    }
    for (Field field : Field.of(table.type)) {
      if (header.has(field.column()) && !(dated && DATE_PARTS.contains(field.column()))) {
        add(
            new Heading(field.column(), false),
            row -> header.cell(row, field.column()),
            row -> value(row, field));
      }
    }
    header.things.forEach(
        (column, thing) ->
            add(
                new Heading(Field.nameOf(thing), true),
                row -> row.cell(column),
                row ->
                    Text.number(
                        table.hasInflows()
                            ? Cells.number(header.number(row, column, false))
                            : header.figure(row, column))));
    problems.stream()
        .filter(Problem::isError)
        .findFirst()
        .ifPresent(
            problem -> {
              throw new IllegalArgumentException(problem.toString());
            });
    return this;
  }

  private String value(Sheet.Line row, Field field) {
    if (field.feature() instanceof EAttribute attribute) {
      Object value = header.value(row, field.column(), attribute);
      return value instanceof Double number ? Text.number(number) : value.toString();
    }
    String kind = field.needsTable() ? Text.key(header.cell(row, "table")) : "";
    return header.cell(row, field.column()) + (kind.isEmpty() ? "" : " (" + kind + ")");
  }

  private void add(
      Heading heading, Function<Sheet.Line, String> raw, Function<Sheet.Line, String> plain) {
    headings.add(heading);
    for (int k = 0; k < rows.size(); k++) {
      Sheet.Line row = sheet.rows().get(k);
      try {
        rows.get(k).add(raw.apply(row).isEmpty() ? "" : plain.apply(row));
      } catch (IllegalArgumentException e) {
        problems.add(
            Problem.error(sheet.placeOf(row), Cells.unusable(heading.name(), raw.apply(row), e)));
      }
    }
  }

  /** The case's reader works out the dates, from a sheet that has no other columns. */
  private void addDates() {
    List<String> columns =
        Stream.concat(Stream.of("date"), DATE_PARTS.stream()).filter(header::has).toList();
    Sheet dates =
        new Sheet(PLACE, List.of(new Sheet.Line(0, columns)), sheet.separator())
            .withRows(
                sheet.rows().stream()
                    .map(
                        row ->
                            new Sheet.Line(
                                row.number(),
                                columns.stream().map(name -> header.cell(row, name)).toList()))
                    .toList());
    LoadedCase read = CaseReader.read(Map.of(table, dates), Origins.none(), List.of());
    read.problems().stream()
        .filter(problem -> problem.object().filter(HistoryRecord.class::isInstance).isPresent())
        .forEach(problems::add);
    List<HistoryRecord> records = Inflows.history(read.study());
    for (String part : DATE_PARTS) {
      Field field = Field.named(table.type, part).orElseThrow();
      headings.add(new Heading(part, false));
      for (int k = 0; k < rows.size(); k++) {
        rows.get(k).add(Cells.format(records.get(k), field.feature()));
      }
    }
  }
}
