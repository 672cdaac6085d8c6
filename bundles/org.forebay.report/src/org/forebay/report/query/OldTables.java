package org.forebay.report.query;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.io.FileFaults;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Variable;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.field.Text;
import org.forebay.store.ResultFolder;
import org.forebay.store.TableIndex;

/** Rebuilds the index of a folder that has no {@code tables.json} from the tables themselves. */
final class OldTables {
  private static final Set<String> NOT_VARIABLES =
      Set.of("probability", "opening", "year", "from", "to", "kind");

  private OldTables() {}

  /** Column names are plain words. */
  static List<String> header(Path file) throws IOException {
    try (BufferedReader lines = Files.newBufferedReader(file)) {
      return List.of(Objects.toString(lines.readLine(), "").split(","));
    }
  }

  static TableIndex index(ResultFolder folder, List<String> labels) throws InvalidInputException {
    List<TableIndex.Table> tables = new ArrayList<>();
    Set<String> blocks = new LinkedHashSet<>();
    Path file = folder.tables();
    try (Stream<Path> files = Files.list(file);
        var database = new Database()) {
      for (Path each : files.filter(own -> own.toString().endsWith(".csv")).sorted().toList()) {
        file = each;
        tables.add(table(each, database, blocks));
      }
    } catch (IOException e) {
      throw new InvalidInputException(file, FileFaults.cause(e) + ".");
    } catch (SQLException e) {
      throw new InvalidInputException(file, "the file cannot be read. " + Database.cause(e));
    }
    double[] shares = new double[blocks.size()];
    Arrays.fill(shares, 1.0 / shares.length);
    return new TableIndex(
        IntStream.range(0, labels.size())
            .mapToObj(
                t ->
                    new TableIndex.Period(
                        labels.get(t),
                        labels.get(t).matches("\\d{4}-.*")
                            ? labels.get(t).substring(0, 4)
                            : "Stages from " + (t - t % 12 + 1),
                        1,
                        Double.NaN,
                        shares))
            .toList(),
        List.copyOf(blocks),
        tables,
        List.of());
  }

  private static TableIndex.Table table(Path file, Database database, Set<String> blocks)
      throws IOException, SQLException {
    String name = file.getFileName().toString().replaceFirst("\\.csv$", "");
    List<String> header = header(file);
    if (header.size() < 4) {
      throw new SQLException("Its header is damaged.");
    }
    boolean byBlock = header.get(2).equals("block");
    String key = name.equals(TableIndex.COSTS) ? "" : header.get(byBlock ? 3 : 2);
    Set<String> things = new LinkedHashSet<>(key.isEmpty() ? List.of("") : List.of());
    if (!key.isEmpty()) {
      String source = Database.source(file, header, column -> "VARCHAR");
      // Only violations leave elements out of some stages.
      database.each(
          name.equals(Columns.VIOLATIONS)
              ? "SELECT DISTINCT " + Database.name(key) + " FROM " + source + " ORDER BY 1"
              : "SELECT "
                  + Database.name(key)
                  + (byBlock ? ", block" : "")
                  + " FROM "
                  + source
                  + " WHERE scenario = '1' AND stage = '1'",
          List.of(),
          row -> {
            things.add(Text.unguarded(Objects.toString(row.getString(1), "")));
            if (byBlock && row.getString(2) != null) {
              blocks.add(Text.unguarded(row.getString(2)));
            }
          });
    }
    return new TableIndex.Table(
        name,
        key,
        byBlock,
        header.stream()
            .skip(byBlock ? 3 : 2)
            .filter(column -> !column.equals(key) && !NOT_VARIABLES.contains(column))
            .map(
                column ->
                    TableIndex.usualVariables()
                        .filter(known -> known.name().equals(column))
                        .findFirst()
                        .orElse(
                            new Variable(
                                column,
                                "",
                                column,
                                byBlock ? Variable.Period.BLOCK : Variable.Period.STAGE)))
            .toList(),
        List.copyOf(things),
        0);
  }
}
