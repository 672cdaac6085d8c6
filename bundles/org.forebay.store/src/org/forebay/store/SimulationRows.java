package org.forebay.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.forebay.core.simulation.AreaEnergy;
import org.forebay.core.simulation.Dispatch;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.simulation.Trajectory;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Variable;

/**
 * Turns simulated scenarios into the rows of the result tables. Scenarios and stages count from 1.
 */
final class SimulationRows {
  /** Starts a table that has these columns. */
  interface Tables {
    RowWriter open(String name, List<String> header) throws IOException;
  }

  /** A table that components publish, and where its rows go. */
  private record Published(ResultLayout.Table table, boolean hasBlocks, RowWriter writer) {}

  private final Scenarios scenarios;
  private final Snapshot snapshot;
  private final RowWriter costs;
  private final List<Published> published = new ArrayList<>();
  private final RowWriter energies;
  private final AreaEnergy energy;
  private final ResultLayout.Column volumes;
  private final ResultLayout.Column inflows;
  private final List<ResultLayout.Column> violations;

  SimulationRows(Scenarios scenarios, ResultLayout layout, Tables tables) throws IOException {
    this.scenarios = scenarios;
    snapshot = scenarios.snapshot();
    volumes = layout.column(Thing.HYDROS, Columns.VOLUME);
    inflows = layout.column(Thing.HYDROS, Columns.INFLOW);
    violations =
        layout.tables().stream()
            .filter(table -> table.variables().contains(Columns.VIOLATION))
            .map(table -> layout.column(table.name(), Columns.VIOLATION))
            .toList();
    costs = open(tables, "costs", "probability,cost,violation_hm3,opening,end_value,year");
    for (ResultLayout.Table table : layout.tables()) {
      String columns =
          table.variables().stream().map(Variable::name).collect(Collectors.joining(","));
      published.add(
          new Published(
              table,
              table.hasBlocks(),
              open(
                  tables,
                  table.name(),
                  (table.hasBlocks() ? "block," : "") + table.key() + "," + columns)));
    }
    energy = new AreaEnergy(snapshot);
    energies = open(tables, "energy", "area,stored_mw_month,stored_percent,natural_inflow_mw");
  }

  private static RowWriter open(Tables tables, String name, String columns) throws IOException {
    return tables.open(name, List.of(("scenario,stage," + columns).split(",")));
  }

  void add(Trajectory trajectory) throws IOException {
    List<String> openings = scenarios.labels(trajectory.scenario());
    for (int t = 0; t < trajectory.stages().size(); t++) {
      int stage = t + 1;
      UnaryOperator<RowWriter> row = writer -> writer.whole(trajectory.scenario() + 1).whole(stage);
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

  private void addRows(UnaryOperator<RowWriter> start, Published table, Dispatch dispatch)
      throws IOException {
    for (ResultLayout.Row row : table.table().rows()) {
      if (!row.isIn(dispatch)) {
        continue;
      }
      RowWriter writer = start.apply(table.writer());
      if (table.hasBlocks()) {
        writer.text(row.block() == Variable.STAGE ? "" : snapshot.blocks().get(row.block()));
      }
      writer.text(row.thing().name());
      for (int k = 0; k < row.slots().length; k++) {
        double number = row.number(dispatch, k);
        if (Double.isNaN(number)) {
          writer.text(row.texts().get(k).orElse(""));
        } else {
          writer.figure(number);
        }
      }
      writer.endRow();
    }
  }
}
