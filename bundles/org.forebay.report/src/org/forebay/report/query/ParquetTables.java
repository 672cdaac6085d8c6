package org.forebay.report.query;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.forebay.core.method.TableFormat;
import org.forebay.model.check.InvalidInputException;
import org.forebay.store.TableConverter;

/** Writes and reads result tables as Parquet, by DuckDB queries. */
public final class ParquetTables implements TableConverter {
  @Override
  public TableFormat format() {
    return TableFormat.PARQUET;
  }

  @Override
  public void convert(Path csv, List<TableConverter.Column> columns, Path target)
      throws IOException {
    List<String> header = columns.stream().map(TableConverter.Column::name).toList();
    try (var database = new Database()) {
      database.copy(
          Database.source(csv, header, name -> sqlType(columns.get(header.indexOf(name)))), target);
    } catch (SQLException e) {
      throw new FileSystemException(
          String.valueOf(target.getParent()),
          null,
          "the tables cannot be written as Parquet. " + Database.cause(e));
    }
  }

  private static String sqlType(TableConverter.Column column) {
    return switch (column.type()) {
      case TEXT -> "VARCHAR";
      case INTEGER -> "INTEGER";
      case NUMBER -> "DOUBLE";
    };
  }

  /** Hands the header and the cells of each row of a Parquet file to a consumer. */
  public static void read(Path file, BiConsumer<List<String>, List<String>> sink)
      throws InvalidInputException {
    List<String> header = new ArrayList<>();
    try (var database = new Database()) {
      database.each(
          "SELECT * FROM " + Database.source(file, List.of(), column -> column),
          List.of(),
          row -> {
            for (int k = header.size(); k < row.getMetaData().getColumnCount(); k++) {
              header.add(row.getMetaData().getColumnName(k + 1));
            }
            List<String> cells = new ArrayList<>();
            for (int k = 1; k <= header.size(); k++) {
              cells.add(Objects.toString(row.getObject(k), ""));
            }
            sink.accept(header, cells);
          });
    } catch (SQLException e) {
      throw new InvalidInputException(file, "the file is damaged. " + Database.cause(e));
    }
  }
}
