package org.forebay.ui.grid;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.QuoteMode;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Field;
import org.forebay.model.field.Notation;
import org.forebay.model.field.Rows;
import org.forebay.model.field.Text;
import org.forebay.model.resolve.WideRows;
import org.forebay.model.study.InflowTable;
import org.forebay.ui.session.CaseSession;
import org.forebay.ui.session.Changeable;
import org.forebay.ui.session.Refusal;
import org.forebay.ui.session.Removal;
import org.forebay.ui.session.Starters;

/** The rows and columns of a grid, and what can be done to them. Each change is one undo step. */
public final class GridModel {
  /** What spreadsheets put on the clipboard. */
  static final CSVFormat CLIPBOARD =
      CSVFormat.TDF
          .builder()
          .setIgnoreEmptyLines(false)
          .setIgnoreSurroundingSpaces(false)
          .setTrim(false)
          .setRecordSeparator(System.lineSeparator())
          .get();

  final CaseSession session;
  final EReference holder;

  /** The class of its rows. The holder may have others too. */
  final EClass rowType;

  private final Supplier<Optional<EObject>> owner;

  final RowView view = new RowView();
  private final Scope scope;
  private List<GridColumn> columns = List.of();

  GridModel(
      CaseSession session, Supplier<Optional<EObject>> owner, EReference holder, Scope scope) {
    this.rowType = scope instanceof Scope.OfKind kind ? kind.type() : holder.getEReferenceType();
    this.session = session;
    this.scope = scope;
    this.owner = owner;
    this.holder = holder;
    updateColumns();
  }

  /** Returns whether they changed. */
  boolean updateColumns() {
    List<GridColumn> next =
        new ArrayList<>(
            scope.fields(Field.of(rowType)).stream().map(GridColumn.OfField::new).toList());
    if (owner.get().orElse(session.study()) instanceof InflowTable table) {
      session
          .study()
          .getSystem()
          .getHydros()
          .forEach(hydro -> next.add(new GridColumn.OfInflow(table, hydro)));
    }
    if (WideRows.isWide(rowType)) {
      WideRows.things(session.study().getSystem(), rowType)
          .forEach(thing -> next.add(new GridColumn.OfEntry(thing)));
    }
    boolean changed = !next.equals(columns);
    columns = next;
    return changed;
  }

  List<GridColumn> columns() {
    return columns;
  }

  Optional<EObject> owner() {
    return owner.get();
  }

  /** Those that the search and the filters let through, in the order shown. */
  public List<EObject> rows() {
    return view.of(allRows());
  }

  List<EObject> allRows() {
    return scope.rows(owner.get().map(each -> Rows.of(each, holder)).orElse(List.of()));
  }

  /** A shown row's number in the case's own order. */
  int number(int row) {
    return 1 + (view.isActive() && row < rows().size() ? allRows().indexOf(rows().get(row)) : row);
  }

  String title(int column) {
    return column < columns.size()
        ? columns.get(column).title() + view.mark(columns.get(column))
        : "";
  }

  /** How many of the first columns say which row it is. */
  int nameColumns() {
    return 1
        + IntStream.range(0, Math.min(2, columns.size()))
            .filter(k -> List.of("name", "month").contains(columns.get(k).id()))
            .findFirst()
            .orElse(0);
  }

  public String text(int row, int column) {
    List<EObject> rows = rows();
    if (row >= rows.size() || column >= columns.size()) {
      return "";
    }
    GridColumn own = columns.get(column);
    return session
        .refusalAt(own.spot(rows.get(row)))
        .map(Refusal::text)
        .orElseGet(() -> own.text(rows.get(row)));
  }

  /** The cell's field, if changes can set it. */
  Optional<Changeable> changeable(int row, int column) {
    return row < rows().size() && column < columns.size()
        ? Changeable.of(rows().get(row), columns.get(column).feature())
        : Optional.empty();
  }

  /** Whether changes set the cell's field. */
  public boolean isOverridden(int row, int column) {
    return changeable(row, column).filter(session.overrides()::has).isPresent();
  }

  Optional<Problem> problem(int row, int column) {
    if (row >= rows().size() || column >= columns.size()) {
      return Optional.empty();
    }
    Optional<Refusal> refusal = session.refusalAt(columns.get(column).spot(rows().get(row)));
    if (refusal.isPresent()) {
      return refusal.map(Refusal::problem);
    }
    // A row's flows are one field, so only the empty ones among them are marked.
    return session
        .problemAt(rows().get(row), columns.get(column).feature())
        .filter(
            problem ->
                columns.get(column) instanceof GridColumn.OfEntry entry
                    ? problem.message().startsWith(entry.id() + " is ")
                    : columns.get(column) instanceof GridColumn.OfField
                        || text(row, column).isEmpty());
  }

  /** A cell by its place. */
  public record Cell(int row, int column) {}

  /**
   * Gives cells one value.
   *
   * @throws IllegalArgumentException with a sentence for the user; nothing is then changed
   */
  public void fill(List<Cell> cells, String text) {
    session.edit(
        text.isEmpty() ? "Clear cells" : "Edit cells",
        () -> cells.forEach(cell -> set(cell.row(), cell.column(), text, Notation.ALONE)));
  }

  /** Stores what was typed into a cell. Text that it cannot hold stays there as an error. */
  void type(Cell cell, String text) {
    if (cell.row() >= rows().size() || cell.column() >= columns.size()) {
      return;
    }
    GridColumn column = columns.get(cell.column());
    EObject row = rows().get(cell.row());
    session.enter(
        "Edit cell",
        column.spot(row),
        text,
        () -> {
          scope.check(column.feature(), text);
          column.set(session.study(), row, text, Notation.ALONE);
        });
  }

  private void set(int row, int column, String text, Notation notation) {
    try {
      EObject object = rows().get(row);
      scope.check(columns.get(column).feature(), text);
      columns.get(column).set(session.study(), object, text, notation);
      session.mended(columns.get(column).spot(object));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("Row " + number(row) + ": " + e.getMessage(), e);
    }
  }

  void addRow() {
    owner
        .get()
        .ifPresent(
            each ->
                session.edit(
                    "Add row",
                    () -> {
                      EObject row = Starters.add(each, holder, rowType);
                      scope.claim(row);
                      scope.start(row);
                    }));
  }

  void deleteRows(Collection<Integer> indices) {
    List<EObject> doomed =
        indices.stream().filter(index -> index < rows().size()).map(rows()::get).toList();
    session.edit("Delete rows", () -> Removal.delete(session.study(), doomed));
  }

  /**
   * Cells as a spreadsheet pastes them. A header row, if asked for, has the columns' table names.
   */
  public String copy(List<Integer> rowIndices, List<Integer> columnIndices, boolean withHeader) {
    var text = new StringBuilder();
    try (var printer =
        new CSVPrinter(text, CLIPBOARD.builder().setQuoteMode(QuoteMode.MINIMAL).get())) {
      if (withHeader) {
        printer.printRecord(
            columnIndices.stream().map(column -> Text.guarded(columns.get(column).id())));
      }
      for (int row : rowIndices) {
        printer.printRecord(
            columnIndices.stream().map(column -> text(row, column)).map(Text::guarded));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /**
   * Pastes a block from a cell on, and adds rows as needed. A first line of column names says which
   * columns it goes to. One value fills all the selected cells.
   *
   * @return notes on what was passed over, such as a row of totals
   * @throws IllegalArgumentException with a sentence for the user; nothing is then changed
   */
  public List<String> paste(String clipboard, Cell start, List<Cell> selected) {
    PastedBlock block = PastedBlock.read(clipboard, this, start.column());
    if (block.lines().isEmpty() || owner.get().isEmpty()) {
      return List.of();
    }
    if (block.isOneValue() && selected.size() > 1) {
      fill(selected, block.lines().get(0).get(0));
    } else {
      session.edit("Paste", () -> put(block, start.row()));
    }
    return block.notes();
  }

  private void put(PastedBlock block, int firstRow) {
    List<List<String>> lines = block.lines();
    while (rows().size() < firstRow + lines.size()) {
      scope.claim(Starters.addEmpty(owner.get().orElseThrow(), holder, rowType));
    }
    // References go last, since they may name rows of this same block.
    List<Integer> order =
        IntStream.range(0, block.targets().size())
            .boxed()
            .sorted(
                Comparator.comparing(
                    k ->
                        columns.get(block.targets().get(k)) instanceof GridColumn.OfField own
                            && own.feature() instanceof EReference))
            .toList();
    for (int k : order) {
      // Empty cells go last too, since a plant's first inflow gives it a column of zeros.
      for (boolean empty : new boolean[] {false, true}) {
        for (int line = 0; line < lines.size(); line++) {
          if (k < lines.get(line).size() && lines.get(line).get(k).isBlank() == empty) {
            set(firstRow + line, block.targets().get(k), lines.get(line).get(k), block.notation());
          }
        }
      }
    }
  }
}
