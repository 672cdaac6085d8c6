package org.forebay.tests.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.forebay.tests.support.CsvRow;

/** The part of an {@link Audit} that is about the assets' tables. */
final class AuditedAssets {
  private static final double MW = 1e-4;
  private static final double MWH = 0.1;

  private final Audit audit;

  AuditedAssets(Audit audit) {
    this.audit = audit;
  }

  /** The result rows of one element in the scenario and stage of another row. */
  private List<CsvRow> rowsOf(String table, String name, int scenario, int stage) {
    String key =
        table.equals("hydro_blocks")
            ? "hydro"
            : table.replaceFirst("ies$", "y").replaceFirst("s$", "");
    return audit.rows(table, scenario, stage).stream()
        .filter(row -> row.text(key).equals(name))
        .toList();
  }

  private List<CsvRow> rowsOf(String table, CsvRow thing, CsvRow when) {
    return rowsOf(table, thing.text("name"), when.whole("scenario"), when.whole("stage"));
  }

  private double limit(String table, CsvRow thing, String field, CsvRow row, double otherwise) {
    return audit.limit(table, thing, field, row.whole("stage"), row.text("block"), otherwise);
  }

  private double mean(List<CsvRow> blocks, String column) {
    return blocks.stream()
        .mapToDouble(row -> audit.share(row.text("block")) * row.number(column))
        .sum();
  }

  private static void within(double least, CsvRow row, String column, double most) {
    assertTrue(
        row.number(column) >= least - MW && row.number(column) <= most + MW,
        () -> column + " in " + row);
  }

  /**
   * Checks each asset's own rows in a stage. Returns the hm³ by which waterways miss their
   * minimums.
   */
  double check(int scenario, int stage) {
    int blocks = Math.max(1, audit.table("blocks").size());
    double missed = 0;
    for (String table :
        List.of("waterways", "renewables", "batteries", "contracts", "constraints")) {
      for (CsvRow thing : audit.table(table)) {
        List<CsvRow> rows = rowsOf(table, thing.text("name"), scenario, stage);
        assertEquals(thing.text("per").equals("stage") ? 1 : blocks, rows.size(), table);
        switch (table) {
          case "waterways" -> missed += checkWaterway(thing, rows);
          case "renewables" -> rows.forEach(row -> checkRenewable(thing, row));
          case "batteries" -> checkBattery(thing, rows);
          case "contracts" ->
              rows.forEach(
                  row ->
                      within(
                          limit(table, thing, "min_mw", row, 0),
                          row,
                          "mw",
                          limit(table, thing, "max_mw", row, 0)));
          default -> rows.forEach(row -> checkConstraint(thing, row));
        }
      }
    }
    return missed;
  }

  private double checkWaterway(CsvRow way, List<CsvRow> rows) {
    rows.forEach(row -> within(0, row, "flow_m3s", limit("waterways", way, "max_m3s", row, 0)));
    CsvRow first = rows.get(0);
    double missed =
        0.0036
            * audit.hours(first.whole("stage"))
            * Math.max(0, limit("waterways", way, "min_m3s", first, 0) - mean(rows, "flow_m3s"));
    assertEquals(missed, first.number("violation_hm3"), 1e-3, first::toString);
    return missed;
  }

  private void checkRenewable(CsvRow plant, CsvRow row) {
    int stage = row.whole("stage");
    int month = audit.month(stage).getMonthValue();
    double available =
        limit("renewables", plant, "capacity_mw", row, 0)
            * audit.table("availability").stream()
                .filter(
                    each ->
                        each.number("stage", stage) == stage
                            && each.number("month", month) == month
                            && audit.holds(each, row.text("block"))
                            && !each.text(plant.text("name")).isEmpty())
                .mapToDouble(each -> each.number(plant.text("name")))
                .reduce(1, (earlier, later) -> later);
    assertEquals(available, row.number("available_mw"), MW, row::toString);
    assertEquals(available, row.number("generation_mw") + row.number("curtailed_mw"), MW);
    within(0, row, "generation_mw", available);
  }

  private void checkBattery(CsvRow battery, List<CsvRow> rows) {
    for (CsvRow row : rows) {
      double power = limit("batteries", battery, "power_mw", row, 0);
      within(0, row, "discharge_mw", power);
      within(0, row, "charge_mw", power - row.number("discharge_mw"));
    }
    CsvRow first = rows.get(0);
    int stage = first.whole("stage");
    double energy = limit("batteries", battery, "energy_mwh", first, 0);
    double given = audit.hours(stage) * mean(rows, "discharge_mw");
    assertTrue(
        given
            <= limit("batteries", battery, "cycles_per_day", first, 1)
                    * energy
                    * audit.hours(stage)
                    / 24
                + MWH,
        first::toString);
    double kept =
        audit.hours(stage)
                * limit("batteries", battery, "efficiency", first, 0.9)
                * mean(rows, "charge_mw")
            - given;
    double before =
        stage == 1
            ? battery.number("initial_mwh", 0)
            : rowsOf("batteries", battery.text("name"), first.whole("scenario"), stage - 1)
                .get(0)
                .number("energy_mwh", 0);
    assertEquals(battery.text("initial_mwh").isEmpty(), first.text("energy_mwh").isEmpty());
    assertEquals(before + kept, first.number("energy_mwh", 0), MWH, first::toString);
    assertTrue(first.number("energy_mwh", 0) >= 0 && first.number("energy_mwh", 0) <= energy + MWH);
  }

  private void checkConstraint(CsvRow constraint, CsvRow row) {
    double value =
        audit.table("terms").stream()
            .filter(term -> term.text("constraint").equals(constraint.text("name")))
            .mapToDouble(term -> term.number("coefficient") * variable(term, row))
            .sum();
    assertEquals(value, row.number("value"), MW, row::toString);
    double slack =
        Math.min(
            value - limit("constraints", constraint, "min", row, Double.NEGATIVE_INFINITY),
            limit("constraints", constraint, "max", row, Double.POSITIVE_INFINITY) - value);
    assertEquals(Math.max(0, -slack), row.number("missed"), MW, row::toString);
    double penalty = limit("constraints", constraint, "penalty", row, 0);
    // A slack limit is worth nothing, and a missed one its penalty.
    within(
        slack < -MW ? penalty * (1 - 1e-6) : 0,
        row,
        "shadow_price",
        slack > MW ? 0 : penalty * (1 + 1e-6));
  }

  private double variable(CsvRow term, CsvRow row) {
    String name = term.text("variable");
    String table =
        term.text("table").equals("hydros") && name.equals("generation_mw")
            ? "hydro_blocks"
            : term.text("table");
    List<CsvRow> rows = rowsOf(table, term, row);
    if (name.equals("outflow_m3s")) {
      return rows.get(0).number("turbined_m3s") + rows.get(0).number("spilled_m3s");
    }
    return row.text("block").isEmpty() || table.equals("hydros")
        ? mean(rows, name)
        : rows.stream()
            .filter(each -> each.text("block").equals(row.text("block")))
            .findFirst()
            .orElseThrow()
            .number(name);
  }

  /** What waterways bring a plant, less what they take, in the stage of a row. */
  double broughtM3s(String plant, CsvRow when) {
    return audit.table("waterways").stream()
        .mapToDouble(
            way ->
                (way.text("to").equals(plant) ? 1 : way.text("from").equals(plant) ? -1 : 0)
                    * mean(rowsOf("waterways", way, when), "flow_m3s"))
        .sum();
  }

  boolean limitsSpill(AuditedPlant plant, CsvRow row) {
    return Double.isFinite(
            limit("hydros", plant.row, "spill_max_m3s", row, Double.POSITIVE_INFINITY))
        || audit.table("terms").stream()
            .anyMatch(
                term ->
                    term.text("name").equals(plant.name)
                        && term.text("variable").matches("turbined_m3s|spilled_m3s"));
  }

  /** The assets' net supply is the area's, and no deficit feeds them. */
  void checkArea(CsvRow area) {
    double supply = 0;
    double firm = 0;
    for (String table : List.of("waterways", "renewables", "batteries", "contracts")) {
      for (CsvRow thing :
          audit.table(table).stream()
              .filter(each -> List.of("", area.text("area")).contains(areaOf(each)))
              .toList()) {
        CsvRow row =
            rowsOf(table, thing, area).stream()
                .filter(each -> each.text("block").equals(area.text("block")))
                .findFirst()
                .orElseThrow();
        boolean sale = thing.text("direction").equals("sell");
        supply +=
            row.number("generation_mw", 0)
                + row.number("discharge_mw", 0)
                - row.number("charge_mw", 0)
                + (sale ? -1 : 1) * row.number("mw", 0)
                - thing.number("pump_mw_per_m3s", 0) * row.number("flow_m3s", 0);
        firm += sale ? limit(table, thing, "min_mw", row, 0) : 0;
      }
    }
    assertEquals(supply, area.number("assets_mw"), MW, area::toString);
    if (!audit.table("contracts").isEmpty()) {
      within(0, area, "deficit_mw", area.number("demand_mw") + firm);
    }
  }

  private String areaOf(CsvRow thing) {
    return audit.table("hydros").stream()
        .filter(
            plant -> thing.text("area").isEmpty() && plant.text("name").equals(thing.text("from")))
        .findFirst()
        .orElse(thing)
        .text("area");
  }

  /** The weight is the discount factor in the last stage, and 0 before. */
  void checkEndValue(CsvRow cost, double weight) {
    int scenario = cost.whole("scenario");
    int stage = cost.whole("stage");
    double highest =
        audit.table("end_values").stream()
            .mapToDouble(
                cut ->
                    cut.number("intercept")
                        + audit.rows("hydros", scenario, stage).stream()
                            .mapToDouble(
                                row -> cut.number(row.text("hydro"), 0) * row.number("volume_hm3"))
                            .sum()
                        + audit.table("batteries").stream()
                            .mapToDouble(
                                battery ->
                                    cut.number(battery.text("name"), 0)
                                        * rowsOf("batteries", battery, cost)
                                            .get(0)
                                            .number("energy_mwh", 0))
                            .sum())
            .max()
            .orElse(0);
    assertEquals(weight * highest, cost.number("end_value"), 1, cost::toString);
  }
}
