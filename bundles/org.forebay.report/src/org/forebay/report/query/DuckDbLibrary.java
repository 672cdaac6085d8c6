package org.forebay.report.query;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.apache.commons.io.FileUtils;
import org.duckdb.DuckDBDriver;
import org.forebay.core.io.FileFaults;

/**
 * Loads DuckDB's native library, once. The driver unpacks it into the temporary folder under a new
 * name each time, and deletes it only when Java ends in order.
 */
final class DuckDbLibrary {
  private static final String COPIES = "libduckdb_java*.so";

  /**
   * A copy of the library that is older than this has been loaded by now, or its process has ended.
   */
  private static final Duration LOAD_TIMEOUT = Duration.ofMinutes(1);

  /** Why the library could not be loaded, if it could not. */
  static final Optional<String> FAILURE = load(Path.of(System.getProperty("java.io.tmpdir")));

  private DuckDbLibrary() {}

  private static Optional<String> load(Path folder) {
    Set<Path> before = copies(folder);
    // Windows deletes no library that is loaded, so there each process clears up after earlier
    // ones.
    before.stream().filter(DuckDbLibrary::isOld).forEach(DuckDbLibrary::delete);
    try {
      new DuckDBDriver().connect("jdbc:duckdb:", new Properties()).close();
      return Optional.empty();
    } catch (SQLException | LinkageError e) {
      return Optional.of(
          "DuckDB cannot be loaded from the temporary folder "
              + folder
              + ": "
              + cause(e, folder)
              + ". Name a folder that can be written to and can hold programs, with FOREBAY_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
    } finally {
      Set<Path> fresh = copies(folder);
      fresh.removeAll(before);
      // Of several new copies, one may be another process's that is yet to be loaded.
      fresh.stream()
          .filter(copy -> fresh.size() == 1 || isMapped(copy))
          .forEach(DuckDbLibrary::delete);
    }
  }

  private static String cause(Throwable failure, Path folder) {
    if (!Files.isDirectory(folder)) {
      return "there is no such folder";
    }
    Throwable deeper = failure.getCause();
    if (deeper != null) {
      return cause(deeper, folder);
    }
    return failure instanceof IOException fault
        ? FileFaults.cause(fault)
        : String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }

  private static Set<Path> copies(Path folder) {
    Set<Path> copies = new HashSet<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, COPIES)) {
      files.forEach(copies::add);
      return copies;
    } catch (IOException | DirectoryIteratorException e) {
      return copies;
    }
  }

  private static boolean isOld(Path copy) {
    return Instant.ofEpochMilli(copy.toFile().lastModified())
        .plus(LOAD_TIMEOUT)
        .isBefore(Instant.now());
  }

  /** Whether this process has loaded a file. Only Linux tells. */
  private static boolean isMapped(Path copy) {
    try {
      return Files.readString(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)
          .contains(copy.getFileName().toString());
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * Deletes a copy if possible. One that is in use on Windows, or belongs to another user, stays.
   */
  private static void delete(Path copy) {
    if (Files.isRegularFile(copy)) {
      FileUtils.deleteQuietly(copy.toFile());
    }
  }
}
