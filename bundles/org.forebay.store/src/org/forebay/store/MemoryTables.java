package org.forebay.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.simulation.Scenarios;
import org.forebay.core.simulation.Trajectory;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;

/** Keeps a simulation's scenarios in memory, and gives the rows that its files would have. */
public final class MemoryTables implements TrajectorySink {
  /** Collects the cells of a row, and passes the row on when it ends. */
  private static final class Cells implements RowWriter {
    private final Consumer<List<String>> sink;
    private final List<String> cells = new ArrayList<>();

    Cells(Consumer<List<String>> sink) {
      this.sink = sink;
    }

    @Override
    public RowWriter text(String value) {
      cells.add(value);
      return this;
    }

    @Override
    public RowWriter whole(long value) {
      return text(Long.toString(value));
    }

    // Adding zero turns a negative zero into the plain zero of a CSV file.
    @Override
    public RowWriter exact(double value) {
      return text(Double.toString(value + 0.0));
    }

    @Override
    public void endRow() {
      sink.accept(List.copyOf(cells));
      cells.clear();
    }
  }

  private final Scenarios scenarios;
  private final ResultLayout layout;
  private final List<Trajectory> trajectories = new ArrayList<>();
  private boolean complete;

  public MemoryTables(Scenarios scenarios, ResultLayout layout) {
    this.scenarios = scenarios;
    this.layout = layout;
  }

  @Override
  public void add(Trajectory trajectory) {
    trajectories.add(trajectory);
  }

  @Override
  public void commit() {
    complete = true;
  }

  @Override
  public void close() {
    if (!complete) {
      trajectories.clear();
    }
  }

  public boolean isComplete() {
    return complete;
  }

  /** Hands the header and the cells of each row of a table to a consumer. */
  public void read(String table, BiConsumer<List<String>, List<String>> sink)
      throws InvalidInputException {
    List<String> names = new ArrayList<>();
    try {
      var rows =
          new SimulationRows(
              scenarios,
              layout,
              (name, header) -> {
                names.add(name);
                return new Cells(
                    name.equals(table) ? cells -> sink.accept(header, cells) : cells -> {});
              });
      if (!names.contains(table)) {
        throw new InvalidInputException(
            List.of(
                Problem.error(
                    "",
                    "there is no result table \""
                        + table
                        + "\"."
                        + Text.suggestion(table, names))));
      }
      for (Trajectory trajectory : trajectories) {
        rows.add(trajectory);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
