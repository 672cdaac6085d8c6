package org.forebay.store;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.core.method.TableFormat;

/** Turns finished CSV tables into another format, with a library that this bundle does not need. */
public interface TableConverter {
  /** What the cells of a column hold. */
  enum ColumnType {
    TEXT,
    INTEGER,
    NUMBER
  }

  /** A column of a CSV table. */
  record Column(String name, ColumnType type) {}

  TableFormat format();

  /** Writes the rows of a CSV file to the target, in the same order. */
  void convert(Path csv, List<Column> columns, Path target) throws IOException;
}
