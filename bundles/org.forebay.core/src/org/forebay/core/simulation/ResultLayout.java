package org.forebay.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Thing;
import org.forebay.core.stage.Assembler;
import org.forebay.core.stage.Variable;
import org.forebay.core.stage.Variables;

/**
 * Where each reported value is in a {@link Dispatch}, and in which table, row and column it is
 * shown.
 */
public final class ResultLayout {
  private static final int ABSENT = -1;

  /** A result table. The key heads its column of names. */
  public record Table(String name, String key, List<Variable> variables, List<Row> rows) {
    public boolean hasBlocks() {
      return variables.stream().anyMatch(variable -> variable.period() == Variable.Period.BLOCK);
    }
  }

  /**
   * One element, in one block or in the whole stage.
   *
   * @param slots by variable, the place of its number in a dispatch
   * @param texts by variable, the text that it has instead
   */
  public record Row(Thing thing, int block, int[] slots, List<Optional<String>> texts) {
    /** A variable's number, or NaN. */
    public double number(Dispatch dispatch, int variable) {
      return slots[variable] == ABSENT ? Double.NaN : dispatch.values()[slots[variable]];
    }

    /** Whether its element reports a number for a variable. */
    public boolean has(int variable) {
      return slots[variable] != ABSENT;
    }

    /** Whether it has any number in a stage. */
    public boolean isIn(Dispatch dispatch) {
      for (int k = 0; k < slots.length; k++) {
        if (!Double.isNaN(number(dispatch, k))) {
          return true;
        }
      }
      return false;
    }
  }

  /** One variable of all the elements of a table. A value that is absent counts as 0. */
  public record Column(int[][] slots) {
    public double at(Dispatch dispatch, int thing, int block) {
      int slot = slots[thing][block];
      return slot == ABSENT || Double.isNaN(dispatch.values()[slot]) ? 0 : dispatch.values()[slot];
    }

    /** The value of a variable of the whole stage. */
    public double at(Dispatch dispatch, int thing) {
      return at(dispatch, thing, 0);
    }

    /** The values of a variable of the whole stage, by element. */
    public double[] all(Dispatch dispatch) {
      return IntStream.range(0, slots.length).mapToDouble(thing -> at(dispatch, thing)).toArray();
    }
  }

  private record Cell(Thing thing, String variable, int block) {
    static Cell of(Variables.Result result) {
      return new Cell(result.thing(), result.variable().name(), result.block());
    }
  }

  private record Place(Thing thing, int block) {}

  private final int blocks;
  private final Map<Cell, Integer> slots = new HashMap<>();
  private final Map<Cell, String> texts = new HashMap<>();
  private final Map<String, Table> tables = new LinkedHashMap<>();

  /** The layout of a case, which is that of its first stage. */
  public ResultLayout(Snapshot snapshot) {
    blocks = snapshot.blocks().size();
    Variables variables = Assembler.results(snapshot);
    Map<String, List<Variables.Result>> byTable = new LinkedHashMap<>();
    for (Variables.Result result : variables.results()) {
      result
          .text()
          .ifPresentOrElse(
              text -> texts.put(Cell.of(result), text),
              () -> slots.putIfAbsent(Cell.of(result), slots.size()));
      byTable.computeIfAbsent(result.thing().table(), key -> new ArrayList<>()).add(result);
    }
    for (Variables.Heading heading : variables.headings()) {
      add(heading, byTable.getOrDefault(heading.table(), List.of()));
    }
    byTable.forEach(
        (name, results) -> {
          if (!tables.containsKey(name)) {
            add(new Variables.Heading(name, Thing.singular(name), List.of()), results);
          }
        });
  }

  private void add(Variables.Heading heading, List<Variables.Result> results) {
    List<Variable> variables =
        Stream.concat(
                heading.variables().stream(), results.stream().map(Variables.Result::variable))
            .distinct()
            .toList();
    Set<Thing> byBlock =
        results.stream()
            .filter(result -> result.block() != Variable.STAGE)
            .map(Variables.Result::thing)
            .collect(Collectors.toSet());
    tables.put(
        heading.table(),
        new Table(
            heading.table(),
            heading.key(),
            variables,
            results.stream()
                .filter(
                    result -> result.block() != Variable.STAGE || !byBlock.contains(result.thing()))
                .map(result -> new Place(result.thing(), result.block()))
                .distinct()
                .sorted(
                    Comparator.comparingInt(Place::block)
                        .thenComparingInt(place -> place.thing().index()))
                .map(place -> row(place, variables))
                .toList()));
  }

  /** A variable of the whole stage shows in each block's row. */
  private Row row(Place place, List<Variable> variables) {
    List<Cell> cells =
        variables.stream()
            .map(
                variable -> {
                  var own = new Cell(place.thing(), variable.name(), place.block());
                  return slots.containsKey(own)
                      ? own
                      : new Cell(place.thing(), variable.name(), Variable.STAGE);
                })
            .toList();
    return new Row(
        place.thing(),
        place.block(),
        cells.stream().mapToInt(cell -> slots.getOrDefault(cell, ABSENT)).toArray(),
        cells.stream().map(cell -> Optional.ofNullable(texts.get(cell))).toList());
  }

  public List<Table> tables() {
    return List.copyOf(tables.values());
  }

  /** One variable of a table. It has no elements where the case has no such table. */
  public Column column(String table, Variable variable) {
    Table own = tables.getOrDefault(table, new Table(table, "", List.of(), List.of()));
    int place = own.variables().indexOf(variable);
    int[][] found =
        new int[own.rows().stream().mapToInt(row -> row.thing().index() + 1).max().orElse(0)]
            [blocks];
    Stream.of(found).forEach(thing -> Arrays.fill(thing, ABSENT));
    for (Row row : place < 0 ? List.<Row>of() : own.rows()) {
      boolean whole = row.block() == Variable.STAGE;
      Arrays.fill(
          found[row.thing().index()],
          whole ? 0 : row.block(),
          whole ? blocks : row.block() + 1,
          row.slots()[place]);
    }
    return new Column(found);
  }

  /** The places in a dispatch of the values that are prices. */
  int[] priceSlots() {
    return tables.values().stream()
        .flatMapToInt(
            table ->
                IntStream.range(0, table.variables().size())
                    .filter(k -> table.variables().get(k).isPrice())
                    .flatMap(
                        k ->
                            table.rows().stream()
                                .filter(row -> row.has(k))
                                .mapToInt(row -> row.slots()[k])))
        .distinct()
        .toArray();
  }

  /** The sources of a stage's values, by their place in a dispatch. */
  DoubleSupplier[] sources(Variables variables) {
    var sources = new DoubleSupplier[slots.size()];
    Arrays.fill(sources, (DoubleSupplier) () -> Double.NaN);
    for (Variables.Result result : variables.results()) {
      int slot = slots.getOrDefault(Cell.of(result), ABSENT);
      if (slot != ABSENT) {
        sources[slot] = result.number();
      } else if (result.text().isEmpty()) {
        throw new IllegalArgumentException(
            "The component of %s reports %s of %s, which it does not in the first stage."
                .formatted(
                    result.thing().table(), result.variable().name(), result.thing().name()));
      }
    }
    return sources;
  }
}
