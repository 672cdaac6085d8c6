package org.forebay.report.query;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.forebay.core.stage.Columns;
import org.forebay.model.check.InvalidInputException;
import org.forebay.store.TableIndex;

/** Reads one quantity of some elements scenario by scenario, in one pass over its table. */
public final class ScenarioCursor implements AutoCloseable {
  private final ResultTables tables;
  private final Quantity quantity;
  private final TableIndex.Table table;
  private final Map<String, Integer> things = new HashMap<>();
  private final Map<String, Integer> blocks = new HashMap<>();
  private final List<DoubleUnaryOperator> conversions;
  private final Database database;
  private final ResultSet rows;
  private boolean more;
  private int scenario;

  public ScenarioCursor(ResultTables tables, Quantity quantity, List<String> names)
      throws InvalidInputException {
    this.tables = tables;
    this.quantity = quantity;
    table = tables.table(quantity.table());
    names.forEach(name -> things.put(tables.stored(table, name), things.size()));
    tables.index().blocks().forEach(name -> blocks.put(tables.stored(table, name), blocks.size()));
    conversions = names.stream().map(name -> quantity.conversion(tables.index(), name)).toList();
    boolean one = names.size() == 1 && !table.key().isEmpty();
    String query =
        "SELECT scenario, stage, "
            + Database.name(quantity.column())
            + (table.blocks() ? ", block, " : ", NULL, ")
            + (names.size() > 1 ? Database.name(table.key()) : "NULL")
            + " FROM "
            + tables.source(table)
            + (one ? " WHERE " + Database.name(table.key()) + " = ?" : "");
    try {
      database = new Database();
      try {
        rows = database.open(query, one ? List.copyOf(things.keySet()) : List.of());
        more = rows.next();
      } catch (SQLException e) {
        database.close();
        throw e;
      }
    } catch (SQLException e) {
      throw tables.unreadable(table, e);
    }
  }

  /**
   * The next scenario's figures, by element and then by stage and block. A table without blocks has
   * one.
   */
  double[][] next() throws InvalidInputException {
    int stages = tables.index().stages().size();
    int width = table.blocks() ? blocks.size() : 1;
    double[][] values = new double[conversions.size()][stages * width];
    scenario++;
    int reached = 0;
    try {
      for (; more && rows.getInt(1) <= scenario; more = rows.next()) {
        reached = rows.getInt(2);
        if (reached < 1 || reached > stages || rows.getInt(1) < scenario) {
          throw tables.incomplete(table);
        }
        int thing = values.length == 1 ? 0 : things.getOrDefault(rows.getString(5), -1);
        int block = width == 1 ? -1 : blocks.getOrDefault(rows.getString(4), -1);
        // A row without a block is of the whole stage, and a plant may miss several limits.
        for (int b = Math.max(0, block); thing >= 0 && b < (block < 0 ? width : block + 1); b++) {
          values[thing][(reached - 1) * width + b] += rows.getDouble(3);
        }
      }
    } catch (SQLException e) {
      throw tables.unreadable(table, e);
    }
    if (reached < stages && table.bytes() == 0 && !table.name().equals(Columns.VIOLATIONS)) {
      throw tables.incomplete(table);
    }
    for (int k = 0; k < values.length; k++) {
      for (int place = 0; place < values[k].length; place++) {
        values[k][place] = conversions.get(k).applyAsDouble(values[k][place]);
      }
    }
    return values;
  }

  /** The next scenario's figures, by element and then by stage. */
  public double[][] nextByStage() throws InvalidInputException {
    return Stream.of(next())
        .map(own -> Sample.byStage(quantity, tables.index(), own))
        .toArray(double[][]::new);
  }

  @Override
  public void close() throws InvalidInputException {
    try {
      database.close();
    } catch (SQLException e) {
      throw tables.unreadable(table, e);
    }
  }
}
