package org.forebay.report.files;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.file.PathUtils;
import org.forebay.core.simulation.AreaEnergy;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Variable;

/**
 * The tables of a simulation, written as its scenarios arrive. Scenarios and stages count from 1.
 */
public final class SimulationFiles implements Closeable {
  private final Snapshot snapshot;
  private final Path folder;

  private final List<CsvFile> files = new ArrayList<>();
  private final CsvFile costs;
  private final List<Published> published = new ArrayList<>();
  private final CsvFile energies;
  private final AreaEnergy energy;
  private final ResultLayout.Column volumes;
  private final ResultLayout.Column inflows;
  private final ResultLayout.Column violations;

  /** The file of a table that components publish. */
  private record Published(ResultLayout.Table table, boolean hasBlocks, CsvFile file) {}

  SimulationFiles(Snapshot snapshot, ResultLayout layout, Path folder) throws IOException {
    this.snapshot = snapshot;
    this.folder = folder;
    volumes = layout.column(Thing.HYDROS, Columns.VOLUME);
    inflows = layout.column(Thing.HYDROS, Columns.INFLOW);
    violations = layout.column(Columns.VIOLATIONS, Columns.VIOLATION);
    costs = open("costs", "probability,cost,violation_hm3");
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
      var file = new CsvFile(folder.resolve(name + ".csv"), "scenario,stage," + columns);
      files.add(file);
      return file;
    } catch (IOException e) {
      IOUtils.closeQuietly(files.toArray(Closeable[]::new));
      throw e;
    }
  }

  public void add(Trajectory trajectory) throws IOException {
    for (int t = 0; t < trajectory.stages().size(); t++) {
      int stage = t + 1;
      UnaryOperator<CsvFile> row = file -> file.whole(trajectory.scenario() + 1).whole(stage);
      Dispatch dispatch = trajectory.stages().get(t);
      row.apply(costs)
          .exact(trajectory.probability())
          .figure(dispatch.cost())
          .figure(DoubleStream.of(violations.all(dispatch)).sum())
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

  public void commit() throws IOException {
    for (CsvFile file : files) {
      file.commit();
    }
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
