package org.forebay.report.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Variable;
import org.forebay.store.TableIndex;

/** A column of a result table, or a figure that follows from one. */
public record Quantity(
    String table, String column, String label, String unit, boolean byBlock, Kind kind) {
  private static final Set<String> AMOUNTS =
      Set.of("cost", "end_value", "miss_cost", "violation_hm3", "evaporated_hm3", "added_hm3");

  /** A smaller deficit, in MW, is rounding. */
  private static final double NEGLIGIBLE = 1e-4;

  /** How a quantity is derived from its column. */
  public enum Kind {
    PLAIN,
    /** A volume as a share of the useful one. */
    USEFUL_SHARE,
    /** A water value for each MWh that the water gives. */
    PER_MWH,
    /** 100 where there is any deficit, so that its mean is the risk in per cent. */
    RISK
  }

  /** Those of a table, in the order of its columns. */
  static List<Quantity> of(TableIndex index, TableIndex.Table table, String currency) {
    List<Quantity> all = new ArrayList<>();
    for (Variable variable : table.variables()) {
      boolean money =
          variable.unit().startsWith("per ")
              || variable.unit().isEmpty() && AMOUNTS.contains(variable.name());
      var plain =
          new Quantity(
              table.name(),
              variable.name(),
              variable.label(),
              money ? (currency + " " + variable.unit()).strip() : variable.unit(),
              table.blocks() && variable.period() == Variable.Period.BLOCK,
              Kind.PLAIN);
      all.add(plain);
      boolean plants = table.name().equals(Thing.HYDROS) && !index.plants().isEmpty();
      if (plants && variable.equals(Columns.VOLUME)) {
        all.add(plain.derived("Storage", "% of useful volume", Kind.USEFUL_SHARE));
      } else if (plants && variable.equals(Columns.WATER_VALUE)) {
        all.add(
            plain.derived("Water value per MWh", (currency + " per MWh").strip(), Kind.PER_MWH));
      } else if (table.name().equals(Thing.AREAS) && variable.equals(Columns.DEFICIT)) {
        all.add(plain.derived("Deficit risk", "%", Kind.RISK));
      }
    }
    return all;
  }

  /** Its label and its unit. */
  public String title() {
    return unit.isEmpty() ? label : label + ", " + unit;
  }

  private Quantity derived(String words, String ownUnit, Kind how) {
    return new Quantity(table, column, words, ownUnit, byBlock, how);
  }

  /** Whether a year's value is the sum of its stages' values, rather than their mean. */
  boolean isAmount() {
    return AMOUNTS.contains(column);
  }

  /**
   * The function that turns an element's cell into this quantity. It gives NaN where the element
   * has no such quantity.
   */
  DoubleUnaryOperator conversion(TableIndex index, String thing) {
    TableIndex.Plant plant =
        index.plants().stream()
            .filter(own -> own.name().equals(thing))
            .findFirst()
            .orElse(new TableIndex.Plant(thing, 0, 0, 0));
    return switch (kind) {
      case PLAIN -> cell -> cell;
      case USEFUL_SHARE ->
          hm3 ->
              plant.maxHm3() > plant.minHm3()
                  ? 100 * (hm3 - plant.minHm3()) / (plant.maxHm3() - plant.minHm3())
                  : Double.NaN;
      case PER_MWH -> value -> plant.mwhPerHm3() > 0 ? value / plant.mwhPerHm3() : Double.NaN;
      case RISK -> mw -> mw > NEGLIGIBLE ? 100 : 0;
    };
  }

  /** A stage's value, from the values of its blocks, which start at the index {@code first}. */
  double overBlocks(double[] values, int first, double[] shares) {
    double sum = 0;
    for (int b = 0; b < shares.length; b++) {
      sum =
          kind == Kind.RISK
              ? Math.max(sum, values[first + b])
              : sum + shares[b] * values[first + b];
    }
    return sum;
  }
}
