package org.forebay.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.forebay.core.io.FileFaults;
import org.forebay.model.check.InvalidInputException;

/** Reads the small CSV files of a result folder. */
final class CsvRows {
  private CsvRows() {}

  static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  static <T> List<T> read(Path file, Function<CSVRecord, T> convert) throws InvalidInputException {
    try (CSVParser parser =
        CSVParser.parse(
            file, StandardCharsets.UTF_8, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.stream().map(convert).toList();
    } catch (IOException e) {
      throw new InvalidInputException(file, FileFaults.cause(e) + ".");
    } catch (UncheckedIOException | IllegalArgumentException e) {
      throw new InvalidInputException(file, "the file is damaged.");
    }
  }
}
