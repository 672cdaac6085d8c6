package org.forebay.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.core.simulation.AreaEnergy;
import org.forebay.core.simulation.ResultLayout;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.LoadBlock;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.Timeline;
import org.forebay.core.stage.Columns;
import org.forebay.core.stage.Variable;

/**
 * The content of {@code tables.json}: what a reader of the simulation's tables needs besides them.
 *
 * @param plants what turns a plant's volume and water value into shares and energy
 */
public record TableIndex(
    @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<Period> stages,
    @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<String> blocks,
    @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<Table> tables,
    @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<Plant> plants) {
  public static final String COSTS = "costs";
  public static final String ENERGY = "energy";

  static final List<Variable> COST_VARIABLES =
      List.of(
          Variable.ofStage("cost", "", "Cost"),
          Columns.VIOLATION,
          Variable.ofStage("end_value", "", "Value at the end"));
  static final List<Variable> ENERGY_VARIABLES =
      List.of(
          Variable.ofStage("stored_mw_month", "MW-month", "Stored energy"),
          Variable.ofStage("stored_percent", "%", "Stored energy, of the most"),
          Variable.ofStage("natural_inflow_mw", "MW", "Inflow energy"));

  /**
   * A stage.
   *
   * @param discount NaN where it is not known
   * @param shares of its hours, by block
   */
  public record Period(
      @JsonSetter(nulls = Nulls.FAIL) String label,
      @JsonSetter(nulls = Nulls.FAIL) String year,
      double hours,
      double discount,
      @JsonSetter(nulls = Nulls.FAIL) double[] shares) {}

  /**
   * A table, and the size of its file.
   *
   * @param key its column of names; empty in the table of costs
   * @param variables those that are numbers
   */
  public record Table(
      @JsonSetter(nulls = Nulls.FAIL) String name,
      @JsonSetter(nulls = Nulls.FAIL) String key,
      boolean blocks,
      @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<Variable> variables,
      @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL) List<String> things,
      long bytes) {}

  /**
   * A plant's volume limits, and the energy that it and the plants downstream produce from one hm³
   * at their mean productivity.
   */
  public record Plant(
      @JsonSetter(nulls = Nulls.FAIL) String name,
      double minHm3,
      double maxHm3,
      double mwhPerHm3) {}

  static TableIndex of(Snapshot snapshot, ResultLayout layout, ToLongFunction<String> bytes) {
    List<Table> tables = new ArrayList<>();
    for (ResultLayout.Table table : layout.tables()) {
      tables.add(
          new Table(
              table.name(),
              table.key(),
              table.hasBlocks(),
              IntStream.range(0, table.variables().size())
                  .filter(k -> table.rows().stream().anyMatch(row -> row.has(k)))
                  .mapToObj(table.variables()::get)
                  .toList(),
              table.rows().stream().map(row -> row.thing().name()).distinct().toList(),
              bytes.applyAsLong(table.name())));
    }
    tables.add(
        new Table(
            ENERGY,
            "area",
            false,
            ENERGY_VARIABLES,
            IntStream.of(new AreaEnergy(snapshot).areas()).mapToObj(snapshot.areas()::get).toList(),
            bytes.applyAsLong(ENERGY)));
    tables.add(new Table(COSTS, "", false, COST_VARIABLES, List.of(""), bytes.applyAsLong(COSTS)));
    return new TableIndex(
        snapshot.studyStages().stream().map(stage -> period(snapshot, stage)).toList(),
        snapshot.blocks(),
        tables,
        snapshot.hydros().stream()
            .map(
                plant ->
                    new Plant(
                        plant.name(),
                        plant.volumeMinHm3(),
                        plant.volumeMaxHm3(),
                        IntStream.iterate(
                                    plant.index(),
                                    i -> i != HydroPlant.NONE,
                                    i -> snapshot.hydros().get(i).downstream())
                                .mapToDouble(i -> snapshot.hydros().get(i).meanFactor())
                                .sum()
                            / Stage.HM3_PER_M3S_HOUR))
            .toList());
  }

  private static Period period(Snapshot snapshot, Stage stage) {
    Timeline timeline = snapshot.timeline();
    int year = timeline.after(stage.index()).getYear();
    return new Period(
        stage.label(),
        timeline.dated()
            ? Integer.toString(year)
            : "Year " + (year - timeline.start().getYear() + 1),
        stage.hours(),
        snapshot.discount(stage.index()),
        stage.blocks().stream().mapToDouble(LoadBlock::share).toArray());
  }

  /** The variables that folders without an index are known to hold. */
  public static Stream<Variable> usualVariables() {
    return Stream.of(
            COST_VARIABLES,
            ENERGY_VARIABLES,
            List.of(
                Columns.INFLOW,
                Columns.VOLUME,
                Columns.TURBINED,
                Columns.SPILLED,
                Columns.WATER_VALUE,
                Columns.EVAPORATED,
                Columns.ADDED,
                Columns.GENERATION,
                Columns.ON,
                Columns.FLOW,
                Columns.DEMAND,
                Columns.HYDRO,
                Columns.THERMAL,
                Columns.DEFICIT,
                Columns.NET_IMPORT,
                Columns.MARGINAL_COST,
                Columns.SURPLUS))
        .flatMap(List::stream);
  }

  public Optional<Table> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }
}
