package org.forebay.report.query;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.forebay.core.io.FileFaults;
import org.forebay.core.stage.Variable;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.field.Text;
import org.forebay.report.result.MethodResult;
import org.forebay.store.ResultFolder;
import org.forebay.store.ScenarioCosts;
import org.forebay.store.TableIndex;

/** The tables of one method's simulation, in CSV or Parquet. Any thread may ask. */
public final class ResultTables {
  /** A sample holds at most so many figures, to fit a small heap. */
  private static final int MOST_FIGURES = 20_000_000;

  private final ResultFolder folder;
  private final MethodResult result;
  private final TableIndex index;
  private final double[] probabilities;

  /** Refuses tables that are missing, cut off or changed. */
  public ResultTables(ResultFolder run, MethodResult result) throws InvalidInputException {
    this.folder = run.ofResult(result.id());
    this.result = result;
    Optional<TableIndex> saved = folder.readIndex();
    index = saved.isPresent() ? saved.get() : OldTables.index(folder, result.statistics().stages());
    if (index.table(TableIndex.COSTS).isEmpty()
        || index.stages().size() != result.statistics().stages().size()
        || index.stages().stream()
            .anyMatch(stage -> stage.shares().length != index.blocks().size())) {
      throw new InvalidInputException(
          folder.tables(),
          "the tables are missing, or their index is damaged. Simulate the policy again.");
    }
    double[] weights = new double[result.simulation().scenarios()];
    int[] rows = {0};
    ask(
        table(TableIndex.COSTS),
        source ->
            "SELECT scenario, probability FROM "
                + source
                + " WHERE stage = "
                + index.stages().size(),
        List.of(),
        row -> {
          rows[0]++;
          weights[Math.max(0, Math.min(weights.length, row.getInt(1)) - 1)] = row.getDouble(2);
        });
    if (rows[0] != weights.length) {
      throw incomplete(table(TableIndex.COSTS));
    }
    probabilities = weights;
  }

  public MethodResult result() {
    return result;
  }

  public TableIndex index() {
    return index;
  }

  public int scenarios() {
    return probabilities.length;
  }

  /** See {@link ScenarioCosts#readShown}. */
  public Optional<double[]> shownCosts() throws InvalidInputException {
    return ScenarioCosts.readShown(folder.scenarioCosts(), result.simulation());
  }

  public double probability(int scenario) {
    return probabilities[scenario];
  }

  /** A warning if means over blocks or years may mislead. */
  public Optional<String> caveat() {
    return Double.isNaN(index.stages().get(0).discount()) && index.blocks().size() > 1
        ? Optional.of(
            "These results do not record the lengths of the load blocks. Means count the blocks alike.")
        : Optional.empty();
  }

  public TableIndex.Table table(String name) {
    return index.table(name).orElseThrow();
  }

  public List<Quantity> quantities(String table) {
    return index
        .table(table)
        .map(own -> Quantity.of(index, own, result.summary().currency()))
        .orElse(List.of());
  }

  public Optional<Quantity> quantity(String table, String column, Quantity.Kind kind) {
    return quantities(table).stream()
        .filter(each -> each.column().equals(column) && each.kind() == kind)
        .findFirst();
  }

  /** The elements that have a quantity. */
  public List<String> things(Quantity quantity) {
    return table(quantity.table()).things().stream()
        .filter(thing -> !Double.isNaN(quantity.conversion(index, thing).applyAsDouble(0)))
        .toList();
  }

  /**
   * One element's values in every scenario, or in as many of the first scenarios as fit in memory.
   */
  public Sample sample(Quantity quantity, String thing) throws InvalidInputException {
    return sample(quantity, thing, () -> false);
  }

  /** The same, which throws {@link CancellationException} once {@code cancelled} holds. */
  public Sample sample(Quantity quantity, String thing, BooleanSupplier cancelled)
      throws InvalidInputException {
    int blocks = table(quantity.table()).blocks() ? index.blocks().size() : 1;
    double[][] values =
        new double
            [Math.min(scenarios(), Math.max(1, MOST_FIGURES / (blocks * index.stages().size())))][];
    try (var cursor = new ScenarioCursor(this, quantity, List.of(thing))) {
      for (int s = 0; s < values.length; s++) {
        if (cancelled.getAsBoolean()) {
          throw new CancellationException();
        }
        values[s] = cursor.next()[0];
      }
    }
    return new Sample(quantity, thing, index, Arrays.copyOf(probabilities, values.length), values);
  }

  /** For each scenario, a digest of the names of its openings. */
  public List<String> openings() throws InvalidInputException {
    List<String> digests = new ArrayList<>();
    ask(
        table(TableIndex.COSTS),
        source ->
            "SELECT md5(string_agg(coalesce(opening, ''), ',' ORDER BY stage)) FROM "
                + source
                + " GROUP BY scenario ORDER BY scenario",
        List.of(),
        row -> digests.add(row.getString(1)));
    return digests;
  }

  Path file(TableIndex.Table table) {
    return folder.tableFile(table.name());
  }

  /** A name as a table's cells spell it. */
  String stored(TableIndex.Table table, String name) {
    return file(table).toString().endsWith(".csv") ? Text.guarded(name) : name;
  }

  /** The SQL table expression that reads a table. */
  String source(TableIndex.Table table) throws InvalidInputException {
    Path file = file(table);
    try {
      if (table.bytes() > 0 && Files.size(file) != table.bytes()) {
        throw incomplete(table);
      }
      Set<String> numbers =
          table.variables().stream().map(Variable::name).collect(Collectors.toSet());
      return Database.source(
          file,
          file.toString().endsWith(".csv") ? OldTables.header(file) : List.of(),
          column ->
              column.equals("scenario") || column.equals("stage")
                  ? "INTEGER"
                  : column.equals("probability") || numbers.contains(column)
                      ? "DOUBLE"
                      : "VARCHAR");
    } catch (IOException e) {
      throw new InvalidInputException(file, FileFaults.cause(e) + ".");
    }
  }

  /** Runs the query that a function makes of a table's source. */
  void ask(
      TableIndex.Table table,
      UnaryOperator<String> query,
      List<String> parameters,
      Database.Reader reader)
      throws InvalidInputException {
    String source = source(table);
    try (var database = new Database()) {
      database.each(query.apply(source), parameters, reader);
    } catch (SQLException e) {
      throw unreadable(table, e);
    }
  }

  InvalidInputException incomplete(TableIndex.Table table) {
    return new InvalidInputException(
        file(table),
        "the file is cut off, or has changed since the run. Simulate the policy again.");
  }

  InvalidInputException unreadable(TableIndex.Table table, SQLException e) {
    return new InvalidInputException(file(table), "the file cannot be read. " + Database.cause(e));
  }
}
