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
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.method.TableFormat;
import org.forebay.core.simulation.AreaEnergy;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Variable;
import org.forebay.model.field.Text;

/**
 * The tables of a simulation, written as its scenarios arrive. Scenarios and stages count from 1.
 */
public final class SimulationFiles implements Closeable {
  private final Scenarios scenarios;
  private final Snapshot snapshot;
  private final Path folder;
  private final ResultLayout layout;
  private final Optional<TableConverter> converter;

  /** By table, its columns. */
  private final Map<String, List<String>> headers = new LinkedHashMap<>();

  private final List<CsvFile> files = new ArrayList<>();
  private final CsvFile costs;
  private final List<Published> published = new ArrayList<>();
  private final CsvFile energies;
  private final AreaEnergy energy;
  private final ResultLayout.Column volumes;
  private final ResultLayout.Column inflows;
  private final List<ResultLayout.Column> violations;

  /** The file of a table that components publish. */
  private record Published(ResultLayout.Table table, boolean hasBlocks, CsvFile file) {}

  SimulationFiles(
      Scenarios scenarios, ResultLayout layout, Path folder, Optional<TableConverter> converter)
      throws IOException {
    this.layout = layout;
    this.converter = converter;
    this.scenarios = scenarios;
    this.snapshot = scenarios.snapshot();
    this.folder = folder;
    volumes = layout.column(Thing.HYDROS, Columns.VOLUME);
    inflows = layout.column(Thing.HYDROS, Columns.INFLOW);
    violations =
        layout.tables().stream()
            .filter(table -> table.variables().contains(Columns.VIOLATION))
            .map(table -> layout.column(table.name(), Columns.VIOLATION))
            .toList();
    costs = open("costs", "probability,cost,violation_hm3,opening,end_value,year");
    for (ResultLayout.Table table : layout.tables()) {
      String columns =
          table.variables().stream().map(Variable::name).collect(Collectors.joining(","));
      published.add(
          new Published(
              table,
              table.hasBlocks(),
              open(
                  table.name(),
                  (table.hasBlocks() ? "block," : "") + table.key() + "," + columns)));
    }
    energy = new AreaEnergy(snapshot);
    energies = open("energy", "area,stored_mw_month,stored_percent,natural_inflow_mw");
  }

  private CsvFile open(String name, String columns) throws IOException {
    try {
      var file =
          new CsvFile(
              folder.resolve(name + ".csv"),
              "scenario,stage," + columns,
              converter.isEmpty() ? Text::guarded : UnaryOperator.identity());
      headers.put(name, List.of(("scenario,stage," + columns).split(",")));
      files.add(file);
      return file;
    } catch (IOException e) {
      IOUtils.closeQuietly(files.toArray(Closeable[]::new));
      throw e;
    }
  }

  public void add(Trajectory trajectory) throws IOException {
    List<String> openings = scenarios.labels(trajectory.scenario());
    for (int t = 0; t < trajectory.stages().size(); t++) {
      int stage = t + 1;
      UnaryOperator<CsvFile> row = file -> file.whole(trajectory.scenario() + 1).whole(stage);
      Dispatch dispatch = trajectory.stages().get(t);
      row.apply(costs)
          .exact(trajectory.probability())
          .figure(dispatch.cost())
          .figure(
              violations.stream()
                  .flatMapToDouble(table -> DoubleStream.of(table.all(dispatch)))
                  .sum())
          .text(openings.get(t))
          .figure(dispatch.endValue())
          .text(snapshot.stages().get(t).conditions().year(dispatch.condition()))
          .endRow();
      for (Published table : published) {
        addRows(row, table, dispatch);
      }
      double[] stored = energy.storedMwMonth(volumes.all(dispatch));
      double[] inflow = energy.inflowMw(inflows.all(dispatch));
      for (int a : energy.areas()) {
        row.apply(energies)
            .text(snapshot.areas().get(a))
            .figure(stored[a])
            .figure(energy.percent(a, stored[a]))
            .figure(inflow[a])
            .endRow();
      }
    }
  }

  private void addRows(UnaryOperator<CsvFile> start, Published table, Dispatch dispatch)
      throws IOException {
    for (ResultLayout.Row row : table.table().rows()) {
      if (!row.isIn(dispatch)) {
        continue;
      }
      CsvFile file = start.apply(table.file());
      if (table.hasBlocks()) {
        file.text(row.block() == Variable.STAGE ? "" : snapshot.blocks().get(row.block()));
      }
      file.text(row.thing().name());
      for (int k = 0; k < row.slots().length; k++) {
        double number = row.number(dispatch, k);
        if (Double.isNaN(number)) {
          file.text(row.texts().get(k).orElse(""));
        } else {
          file.figure(number);
        }
      }
      file.endRow();
    }
  }

  /** Completes the tables, and writes their index beside their folder. */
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
