package org.forebay.format.tables;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.io.IOUtils;
import org.forebay.core.io.WholeFile;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.model.study.Study;
import org.forebay.study.CaseFormat;
import org.forebay.study.LoadedCase;

/** A folder with one CSV file for each table. */
public final class CsvFormat implements CaseFormat {
  private static final String EXTENSION = ".csv";
  private static final CSVFormat DIALECT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  @Override
  public boolean canRead(Path source) {
    return !tableFiles(source).isEmpty();
  }

  /** A name with an extension asks for a file, unless it is a folder already. */
  @Override
  public boolean canWrite(Path target) {
    return Files.isDirectory(target)
        || !Files.exists(target) && !target.toString().matches(".*[^/\\\\]\\.[A-Za-z]{2,7}");
  }

  @Override
  public boolean wouldReplace(Path target) {
    return canRead(target);
  }

  private static List<Path> tableFiles(Path folder) {
    try {
      return Files.isDirectory(folder)
          ? csvFiles(folder).stream().filter(file -> Table.named(stem(file)).isPresent()).toList()
          : List.of();
    } catch (IOException e) {
      return List.of();
    }
  }

  private static List<Path> csvFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  name(file).toLowerCase(Locale.ROOT).endsWith(EXTENSION)
                      && !name(file).startsWith("."))
          .sorted()
          .toList();
    }
  }

  private static String name(Path file) {
    return file.getFileName().toString();
  }

  private static String stem(Path file) {
    return name(file).substring(0, name(file).length() - EXTENSION.length());
  }

  @Override
  public LoadedCase read(Path source) throws IOException, InvalidInputException {
    List<Problem> problems = new ArrayList<>();
    List<Problem> unreadable = new ArrayList<>();
    try (Stream<Path> files = Files.list(source)) {
      files
          .map(CsvFormat::name)
          .sorted()
          .filter(
              name ->
                  name.matches("(?i).+\\.(tsv|txt|xlsx?|ods|csv\\.txt)")
                      && Table.named(name.replaceFirst("\\..*", "")).isPresent())
          .forEach(
              name ->
                  problems.add(
                      Problem.warning(
                          name,
                          "this file is not read. In a folder, a table's name must end in .csv.")));
    }
    var finder = new TableFinder(problems);
    Map<Table, Sheet> sheets = new TreeMap<>();
    for (Path file : csvFiles(source)) {
      finder
          .match(stem(file), name(file), () -> top(file))
          .ifPresent(
              table -> {
                try {
                  CsvText.read(file, table, sheets, problems)
                      .ifPresent(sheet -> sheets.put(table, sheet));
                } catch (InvalidInputException e) {
                  unreadable.addAll(e.problems());
                }
              });
    }
    finder.requireAllAssets();
    // Without a table, every reference to its rows would be reported too.
    if (!unreadable.isEmpty()) {
      throw new InvalidInputException(
          Stream.concat(problems.stream(), unreadable.stream()).toList());
    }
    return CaseReader.read(
        Extras.without(sheets, problems), new Origins(table -> table + EXTENSION), problems);
  }

  private static List<Sheet.Line> top(Path file) {
    try {
      return CsvText.read(file, Table.unknown(), Map.of(), new ArrayList<>())
          .map(sheet -> List.of(sheet.header()))
          .orElse(List.of());
    } catch (InvalidInputException e) {
      return List.of();
    }
  }

  /** All tables are written before any takes its place, and tables of an earlier case then go. */
  @Override
  public void write(Study study, Path target) throws IOException {
    List<Path> stale = new ArrayList<>(tableFiles(target));
    List<WholeFile> files = new ArrayList<>();
    try {
      for (Map.Entry<Table, List<List<String>>> table : CaseWriter.tables(study).entrySet()) {
        Path path =
            stale.stream()
                .filter(file -> stem(file).equalsIgnoreCase(table.getKey().id()))
                .findFirst()
                .orElse(target.resolve(table.getKey().id() + EXTENSION));
        stale.remove(path);
        var file = new WholeFile(path);
        files.add(file);
        var printer =
            new CSVPrinter(new OutputStreamWriter(file.stream(), StandardCharsets.UTF_8), DIALECT);
        for (List<String> row : table.getValue()) {
          printer.printRecord(row.stream().map(Text::guarded).toList());
        }
        printer.flush();
      }
      for (WholeFile file : files) {
        file.commit();
      }
      for (Path file : stale) {
        Files.delete(file);
      }
    } finally {
      IOUtils.close(files.toArray(Closeable[]::new));
    }
  }
}
