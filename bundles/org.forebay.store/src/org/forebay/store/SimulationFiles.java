package org.forebay.store;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.method.TableFormat;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.model.field.Text;

/** The files of a simulation's tables, written as its scenarios arrive. */
public final class SimulationFiles implements TrajectorySink {

  private final Snapshot snapshot;
  private final Path folder;
  private final ResultLayout layout;
  private final Optional<TableConverter> converter;

  /** By table, its columns. */
  private final Map<String, List<String>> headers = new LinkedHashMap<>();

  private final List<CsvFile> files = new ArrayList<>();
  private final SimulationRows rows;

  SimulationFiles(
      Scenarios scenarios, ResultLayout layout, Path folder, Optional<TableConverter> converter)
      throws IOException {
    this.layout = layout;
    this.converter = converter;

    this.snapshot = scenarios.snapshot();
    this.folder = folder;
    rows = new SimulationRows(scenarios, layout, this::open);
  }

  private CsvFile open(String name, List<String> header) throws IOException {
    try {
      var file =
          new CsvFile(
              folder.resolve(name + ".csv"),
              String.join(",", header),
              converter.isEmpty() ? Text::guarded : UnaryOperator.identity());
      headers.put(name, header);
      files.add(file);
      return file;
    } catch (IOException e) {
      IOUtils.closeQuietly(files.toArray(Closeable[]::new));
      throw e;
    }
  }

  @Override
  public void add(Trajectory trajectory) throws IOException {
    rows.add(trajectory);
  }

  /** Completes the tables, and writes their index beside their folder. */
  @Override
  public void commit() throws IOException {
    for (CsvFile file : files) {
      file.commit();
    }
    if (converter.isPresent()) {
      convert(converter.get());
    }
    TableFormat format = converter.map(TableConverter::format).orElse(TableFormat.CSV);
    Map<String, Long> sizes = new HashMap<>();
    for (String name : headers.keySet()) {
      sizes.put(name, Files.size(folder.resolve(name + "." + format.id())));
    }
    Json.write(
        folder.resolveSibling(ResultFolder.TABLES),
        TableIndex.of(snapshot, layout, name -> sizes.getOrDefault(name, 0L)));
  }

  /** Going through CSV makes the values those of the CSV tables, digit for digit. */
  private void convert(TableConverter to) throws IOException {
    for (TableIndex.Table table : TableIndex.of(snapshot, layout, name -> 0).tables()) {
      Path csv = folder.resolve(table.name() + ".csv");
      to.convert(csv, columns(table), folder.resolve(table.name() + "." + to.format().id()));
      Files.delete(csv);
    }
  }

  private List<TableConverter.Column> columns(TableIndex.Table table) {
    Set<String> texts =
        new HashSet<>(List.of("block", "opening", "from", "to", "kind", table.key()));
    layout.tables().stream()
        .filter(own -> own.name().equals(table.name()))
        .flatMap(SimulationFiles::textColumns)
        .forEach(texts::add);
    return requireNonNull(headers.get(table.name())).stream()
        .map(
            name ->
                new TableConverter.Column(
                    name,
                    texts.contains(name)
                        ? TableConverter.ColumnType.TEXT
                        : Set.of("scenario", "stage", "year").contains(name)
                            ? TableConverter.ColumnType.INTEGER
                            : TableConverter.ColumnType.NUMBER))
        .toList();
  }

  private static Stream<String> textColumns(ResultLayout.Table table) {
    return IntStream.range(0, table.variables().size())
        .filter(k -> table.rows().stream().anyMatch(row -> row.texts().get(k).isPresent()))
        .mapToObj(k -> table.variables().get(k).name());
  }

  /** Leaves nothing behind unless committed. */
  @Override
  public void close() throws IOException {
    IOUtils.close(files.toArray(Closeable[]::new));
    if (PathUtils.isEmptyDirectory(folder)) {
      Files.delete(folder);
    }
  }
}
