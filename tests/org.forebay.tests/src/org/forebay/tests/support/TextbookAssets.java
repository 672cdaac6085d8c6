package org.forebay.tests.support;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.forebay.core.snapshot.AssetRow;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.Stage;
import org.forebay.core.snapshot.ThermalLimits;
import org.forebay.core.snapshot.Thing;

/**
 * The assets of one node of a {@link TextbookMilp}, as a textbook writes them. It shares no code
 * with their components.
 */
final class TextbookAssets {
  private static final double NO_LIMIT = TextbookMilp.NO_LIMIT;

  private record Name(Thing thing, String variable) {}

  private final TextbookMilp milp;
  private final Snapshot snapshot;
  private final Stage stage;
  private final int condition;
  private final Map<Thing, Integer> before;
  private final Map<Thing, Integer> after = new HashMap<>();

  /** One sum for the stage, or one for each block. */
  private final Map<Name, List<TextbookMilp.Sum>> variables = new HashMap<>();

  /** The map has the column of each battery's energy in the stage before, if there is one. */
  TextbookAssets(
      TextbookMilp milp, Snapshot snapshot, Stage stage, int opening, Map<Thing, Integer> before) {
    this.milp = milp;
    this.snapshot = snapshot;
    this.stage = stage;
    this.condition = stage.conditions().inOpening(opening);
    this.before = before;
  }

  /** Names a variable of the stage, or that of its next block. */
  void name(Thing thing, String variable, TextbookMilp.Sum sum) {
    variables.computeIfAbsent(new Name(thing, variable), key -> new ArrayList<>()).add(sum);
  }

  Map<Thing, Integer> stores() {
    return after;
  }

  private TextbookMilp.Sum sum() {
    return milp.new Sum();
  }

  private double value(AssetRow row, String column, int block, double otherwise) {
    return row.figure(column, stage, block).orElse(otherwise).at(condition);
  }

  private int named(AssetRow row, String variable, double lower, double upper, double cost) {
    int column = milp.column(lower, upper, cost);
    name(row.thing(), variable, sum().plus(1, column));
    return column;
  }

  void add(double weight, List<List<TextbookMilp.Sum>> supply, List<TextbookMilp.Sum> water) {
    snapshot.assets().rows("waterways").forEach(row -> addWaterway(row, weight, supply, water));
    snapshot.assets().rows("batteries").forEach(row -> addBattery(row, supply));
    for (int b = 0; b < supply.size(); b++) {
      double hours = weight * stage.blocks().get(b).hours();
      for (AssetRow row : snapshot.assets().rows("renewables")) {
        supply
            .get(b)
            .get(row.area())
            .plus(
                1,
                named(
                    row,
                    "generation_mw",
                    0,
                    value(row, "capacity_mw", b, 0) * value(row, "share", b, 1),
                    hours * value(row, "cost_per_mwh", b, 0)));
      }
      for (AssetRow row : snapshot.assets().rows("contracts")) {
        int sign = row.text("direction").equals("buy") ? 1 : -1;
        supply
            .get(b)
            .get(row.area())
            .plus(
                sign,
                named(
                    row,
                    "mw",
                    value(row, "min_mw", b, 0),
                    value(row, "max_mw", b, 0),
                    sign * hours * value(row, "price_per_mwh", b, 0)));
      }
    }
  }

  double firmSalesMw(int area, int block) {
    return snapshot.assets().rows("contracts").stream()
        .filter(row -> row.area() == area && row.text("direction").equals("sell"))
        .mapToDouble(row -> value(row, "min_mw", block, 0))
        .sum();
  }

  private void addWaterway(
      AssetRow row,
      double weight,
      List<List<TextbookMilp.Sum>> supply,
      List<TextbookMilp.Sum> water) {
    int from = row.reference("from").orElseThrow().index();
    double c = 0.0036 * stage.hours();
    TextbookMilp.Sum mean = sum();
    for (int b = 0; b < supply.size(); b++) {
      double share = stage.blocks().get(b).share();
      int flow =
          named(
              row,
              "flow_m3s",
              0,
              value(row, "max_m3s", b, 0),
              weight * c * share * value(row, "cost_per_hm3", b, 0));
      mean.plus(share, flow);
      supply
          .get(b)
          .get(row.reference("area").map(Thing::index).orElse(snapshot.hydros().get(from).area()))
          .plus(-value(row, "pump_mw_per_m3s", b, 0), flow);
    }
    water.get(from).plus(c, mean);
    row.reference("to").ifPresent(to -> water.get(to.index()).plus(-c, mean));
    sum()
        .plus(1, mean)
        .plus(1, milp.column(0, NO_LIMIT, weight * c * snapshot.violationCostPerHm3()))
        .within(value(row, "min_m3s", 0, 0), NO_LIMIT);
  }

  private void addBattery(AssetRow row, List<List<TextbookMilp.Sum>> supply) {
    double energy = value(row, "energy_mwh", 0, 0);
    TextbookMilp.Sum kept = sum();
    TextbookMilp.Sum given = sum();
    for (int b = 0; b < supply.size(); b++) {
      double hours = stage.blocks().get(b).hours();
      int charge = named(row, "charge_mw", 0, value(row, "power_mw", b, 0), 0);
      int discharge = named(row, "discharge_mw", 0, value(row, "power_mw", b, 0), 0);
      supply.get(b).get(row.area()).plus(1, discharge).plus(-1, charge);
      sum().plus(1, charge).plus(1, discharge).within(0, value(row, "power_mw", b, 0));
      kept.plus(hours * value(row, "efficiency", 0, 0.9), charge).plus(-hours, discharge);
      given.plus(hours, discharge);
    }
    given.within(0, value(row, "cycles_per_day", 0, 1) * energy * stage.hours() / 24);
    double initial = row.number("initial_mwh");
    if (!Double.isNaN(initial)) {
      after.put(row.thing(), named(row, "energy_mwh", 0, energy, 0));
      int held = before.getOrDefault(row.thing(), milp.column(initial, initial, 0));
      double room =
          stage.index() == 0
              ? initial
              : row.figure("energy_mwh", snapshot.stages().get(stage.index() - 1)).highest();
      int lost = milp.column(0, NO_LIMIT, 0);
      sum().plus(room > energy ? 1 - energy / room : 0, held).plus(-1, lost).within(0, NO_LIMIT);
      kept.plus(1, held).plus(-1, lost).plus(-1, after.get(row.thing()));
    }
    kept.within(0, 0);
  }

  /** The node that lies a lead time before a delivery chooses its share of the unit's range. */
  void addOrders() {
    for (AssetRow row : snapshot.assets().rows("advance_orders")) {
      Thing unit = row.reference("thermal").orElseThrow();
      int lead = (int) row.number("lead_stages");
      for (int b = 0; b < stage.blocks().size(); b++) {
        String name = row.thing().name() + " " + b;
        IntFunction<Thing> dueIn = due -> new Thing("advance_orders", due, name);
        IntStream.range(stage.index() + 1, stage.index() + lead)
            .mapToObj(dueIn)
            .filter(before::containsKey)
            .forEach(open -> after.put(open, before.get(open)));
        after.put(dueIn.apply(stage.index() + lead), milp.column(0, 1, 0));
        ThermalLimits limits = stage.under(condition).blocks().get(b).thermals().get(unit.index());
        ThermalLimits usual = stage.blocks().get(b).thermals().get(unit.index());
        double first =
            Math.max(
                0,
                Math.min(
                    1,
                    (value(row, "initial_mw", b, 0) - usual.minMw())
                        / (usual.maxMw() - usual.minMw())));
        sum()
            .plus(1, variables.get(new Name(unit, "generation_mw")).get(b))
            .plus(
                limits.minMw() - limits.maxMw(),
                before.getOrDefault(dueIn.apply(stage.index()), milp.column(first, first, 0)))
            .within(limits.minMw(), limits.minMw());
      }
    }
  }

  void addConstraints(double weight) {
    for (AssetRow row : snapshot.assets().rows("constraints")) {
      boolean whole = row.text("per").equals("stage");
      for (int b = 0; b < (whole ? 1 : stage.blocks().size()); b++) {
        TextbookMilp.Sum total = sum();
        for (AssetRow term : row.parts()) {
          List<TextbookMilp.Sum> parts =
              variables.get(new Name(term.reference("name").orElseThrow(), term.text("variable")));
          for (int k = 0; k < parts.size(); k++) {
            total.plus(
                term.number("coefficient")
                    * (parts.size() == 1
                        ? 1
                        : whole ? stage.blocks().get(k).share() : k == b ? 1 : 0),
                parts.get(k));
          }
        }
        int missed =
            milp.column(
                0,
                NO_LIMIT,
                weight * value(row, "penalty", b, 0) * (whole ? 1 : stage.blocks().get(b).hours()));
        sum().plus(1, total).plus(1, missed).within(value(row, "min", b, -NO_LIMIT), NO_LIMIT);
        sum().plus(1, total).plus(-1, missed).within(-NO_LIMIT, value(row, "max", b, NO_LIMIT));
      }
    }
  }

  void addEndValue(double weight) {
    List<AssetRow> cuts = snapshot.assets().rows("end_values");
    double unit = 1e5;
    int value = cuts.isEmpty() ? -1 : milp.column(-NO_LIMIT, NO_LIMIT, weight * unit);
    for (AssetRow cut : cuts) {
      TextbookMilp.Sum row = sum().plus(1, value);
      cut.cells()
          .forEach(
              cell ->
                  cell.reference()
                      .ifPresent(
                          store ->
                              row.plus(
                                  -cell.number() / unit,
                                  variables
                                      .get(
                                          new Name(
                                              store,
                                              store.table().equals("hydros")
                                                  ? "volume_hm3"
                                                  : "energy_mwh"))
                                      .get(0))));
      row.within(cut.number("intercept") / unit, NO_LIMIT);
    }
  }
}
