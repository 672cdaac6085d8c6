package org.forebay.core.snapshot;

import java.util.List;
import java.util.Set;

/** The rows of a case that contributed components model, and what those components make of them. */
public record Assets(List<AssetRow> rows, Survey survey) {
  /**
   * The table of the cuts after the last stage. A row has its intercept, then a cell with a
   * reference for each slope.
   */
  public static final String END_VALUES = "end_values";

  /**
   * The table of thermal output that is ordered ahead. Each of its states is a share from 0 to 1.
   */
  public static final String ADVANCE_ORDERS = "advance_orders";

  /** Those of a case with only plants and links. */
  public static final Assets NONE = new Assets(List.of(), Survey.NONE);

  /**
   * What building every stage once has shown, so that no component has to declare it.
   *
   * @param leastCosts by stage, what the assets' part of its cost cannot be below
   * @param reads the variables that some component reads
   */
  public record Survey(List<StateVariable> states, List<Double> leastCosts, Set<Read> reads) {
    /** That of no assets. */
    public static final Survey NONE = new Survey(List.of(), List.of(), Set.of());

    public double leastCost(int stage) {
      return leastCosts.isEmpty() ? 0 : leastCosts.get(stage);
    }

    public boolean isRead(Thing thing, String variable) {
      return reads.contains(new Read(thing, variable));
    }
  }

  /** One variable of one element. */
  public record Read(Thing thing, String variable) {}

  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** The rows of one table. */
  public List<AssetRow> rows(String table) {
    return rows.stream().filter(row -> row.thing().table().equals(table)).toList();
  }
}
