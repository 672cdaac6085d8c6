package org.forebay.report.query;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.duckdb.DuckDBDriver;

/**
 * DuckDB in memory, to read and write tables that do not fit there. It fetches no extension, and
 * one thread uses it.
 */
public final class Database implements AutoCloseable {
  /** Reads the rows of a query. */
  public interface Reader {
    void read(ResultSet row) throws SQLException;
  }

  private final Connection connection;

  /** Why DuckDB cannot run here, if it cannot. The first call loads its library. */
  public static Optional<String> unavailable() {
    return DuckDbLibrary.FAILURE;
  }

  public Database() throws SQLException {
    Optional<String> failure = unavailable();
    if (failure.isPresent()) {
      throw new SQLException(failure.get());
    }
    var options = new Properties();
    options.setProperty("autoinstall_known_extensions", "false");
    options.setProperty("autoload_known_extensions", "false");
    options.setProperty("memory_limit", "1GB");
    options.setProperty("temp_directory", "");
    options.setProperty(
        "threads", Integer.toString(Math.min(4, Runtime.getRuntime().availableProcessors())));
    options.setProperty(DuckDBDriver.JDBC_STREAM_RESULTS, "true");
    connection = new DuckDBDriver().connect("jdbc:duckdb:", options);
  }

  /** A column's name as a quoted SQL identifier. */
  public static String name(String column) {
    return '"' + column.replace("\"", "\"\"") + '"';
  }

  static String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  /**
   * The SQL table expression that reads a file. Wildcards in its name are escaped. An empty header
   * means Parquet; for CSV, the function gives each column's type.
   */
  public static String source(Path file, List<String> header, UnaryOperator<String> types) {
    String path = literal(file.toAbsolutePath().toString().replaceAll("[*?\\[]", "[$0]"));
    return header.isEmpty()
        ? "read_parquet(" + path + ", hive_partitioning = false)"
        : "read_csv("
            + path
            + ", hive_partitioning = false, auto_detect = false, header = true, delim = ',', quote = '\"', escape = '\"', compression = 'none', columns = {"
            + header.stream()
                .map(column -> literal(column) + ": '" + types.apply(column) + "'")
                .collect(Collectors.joining(", "))
            + "})";
  }

  /** The caller closes the statement of the result. */
  public ResultSet open(String query, List<String> parameters) throws SQLException {
    PreparedStatement statement = connection.prepareStatement(query);
    for (int k = 0; k < parameters.size(); k++) {
      statement.setString(k + 1, parameters.get(k));
    }
    return statement.executeQuery();
  }

  public void each(String query, List<String> parameters, Reader reader) throws SQLException {
    try (ResultSet rows = open(query, parameters)) {
      while (rows.next()) {
        reader.read(rows);
      }
    }
  }

  /**
   * Writes what a source holds as Parquet, in the same order. The encodings are those of version 1,
   * since fastparquet cannot read version 2's.
   */
  void copy(String source, Path target) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          "COPY (SELECT * FROM "
              + source
              + ") TO "
              + literal(target.toAbsolutePath().toString())
              + " (FORMAT parquet, COMPRESSION zstd, PARQUET_VERSION V1, USE_TMP_FILE false)");
    }
  }

  /** The first line of a failure. The rest quotes the query and advises on options. */
  public static String cause(SQLException e) {
    return String.valueOf(e.getMessage()).lines().findFirst().orElse("");
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
