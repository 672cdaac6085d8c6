package org.forebay.tests.physics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;

/** Checks every row of a simulation against the case's tables. It reads both as plain CSV. */
public final class Audit {
  private static final double MW = 1e-4;
  private static final double HM3 = 1e-3;

  private final Path source;
  private final Map<String, String> study;
  private final Map<String, AuditedPlant> plants = new LinkedHashMap<>();
  private final Map<String, Double> factors = new HashMap<>();
  private final Map<String, List<CsvRow>> tables = new HashMap<>();
  private final Map<String, Map<String, List<CsvRow>>> results = new HashMap<>();

  private final AuditedAssets assets = new AuditedAssets(this);

  /** That of the stage that is being checked. */
  private String opening = "";

  private Audit(Path source, Results output) {
    this.source = source;
    study =
        table("study").stream()
            .collect(Collectors.toMap(row -> row.text("key"), row -> row.text("value")));
    table("hydros").forEach(row -> plants.put(row.text("name"), new AuditedPlant(row, source)));
    for (String name :
        List.of(
            "hydros",
            "thermals",
            "areas",
            "links",
            "hydro_blocks",
            "waterways",
            "renewables",
            "batteries",
            "contracts",
            "constraints")) {
      boolean expected = name.equals("areas") || !table(name).isEmpty();
      List<CsvRow> rows =
          expected ? output.rows("simulation/" + name) : output.rowsIfAny("simulation/" + name);
      results.put(
          name,
          rows.stream()
              .collect(
                  Collectors.groupingBy(row -> row.text("scenario") + "/" + row.text("stage"))));
    }
  }

  public static void check(Path source, Results output) {
    var audit = new Audit(source, output);
    List<CsvRow> costs = output.rows("simulation/costs");
    assertEquals(
        output.summary().requiredAt("/simulation/scenarios").asInt()
            * Integer.parseInt(audit.study.get("stages")),
        costs.size());
    double beta =
        Math.pow(1 + Double.parseDouble(audit.study.getOrDefault("discount_rate", "0")), -1.0 / 12);
    assertEquals(
        output.cost(),
        costs.stream()
            .mapToDouble(
                row ->
                    row.number("probability")
                        * Math.pow(beta, row.whole("stage") - 1)
                        * (row.number("cost") + row.number("end_value")))
            .sum(),
        1e-9 * Math.abs(output.cost()) + 1e-6);
    costs.forEach(audit::checkStage);
    costs.forEach(
        row ->
            audit.assets.checkEndValue(
                row, row.whole("stage") == Integer.parseInt(audit.study.get("stages")) ? beta : 0));
  }

  List<CsvRow> table(String name) {
    return tables.computeIfAbsent(name, key -> Data.csv(source.resolve(key + ".csv")));
  }

  List<CsvRow> rows(String file, int scenario, int stage) {
    return results.get(file).getOrDefault(scenario + "/" + stage, List.of());
  }

  YearMonth month(int stage) {
    return YearMonth.parse(study.getOrDefault("start", "2001-01")).plusMonths(stage - 1);
  }

  double hours(int stage) {
    return study.containsKey("stage_hours")
        ? Double.parseDouble(study.get("stage_hours"))
        : 24.0 * month(stage).lengthOfMonth();
  }

  double share(String block) {
    return table("blocks").stream()
        .filter(row -> row.text("block").equals(block))
        .mapToDouble(row -> row.number("share"))
        .findFirst()
        .orElse(1);
  }

  double limit(
      String table, CsvRow owner, String field, int stage, String block, double otherwise) {
    return table("changes").stream()
        .filter(
            change ->
                change.text("table").equals(table)
                    && change.text("name").equals(owner.text("name"))
                    && change.text("field").equals(field)
                    && change.whole("from_stage") <= stage
                    && stage <= change.number("to_stage", stage)
                    && holds(change, block))
        .mapToDouble(change -> change.number("value"))
        .reduce(owner.number(field, otherwise), (earlier, later) -> later);
  }

  /** Whether a row of the case holds in a block of the present opening. */
  boolean holds(CsvRow row, String block) {
    return (row.text("block").isEmpty() || row.text("block").equals(block))
        && (row.text("opening").isEmpty() || row.text("opening").equals(opening));
  }

  private void checkStage(CsvRow cost) {
    opening = cost.text("opening");
    int scenario = cost.whole("scenario");
    int stage = cost.whole("stage");
    List<CsvRow> hydros = rows("hydros", scenario, stage);
    assertEquals(plants.size(), hydros.size());
    assertTrue(
        table("openings").stream()
            .anyMatch(
                listed ->
                    listed.whole("stage") == stage
                        && listed.text("opening").equals(opening)
                        && hydros.stream()
                            .allMatch(
                                row ->
                                    Math.abs(
                                            row.number("inflow_m3s")
                                                - listed.number(row.text("hydro"), 0))
                                        < 1e-8)));
    double missed = assets.check(scenario, stage);
    for (int i = 0; i < hydros.size(); i++) {
      AuditedPlant plant = plants.get(hydros.get(i).text("hydro"));
      missed +=
          checkWater(
              plant,
              hydros.get(i),
              stage == 1
                  ? plant.row.number("volume_initial_hm3", plant.min)
                  : rows("hydros", scenario, stage - 1).get(i).number("volume_hm3"),
              hydros);
      checkPower(plant, hydros.get(i));
    }
    assertEquals(missed, cost.number("violation_hm3"), HM3, cost::toString);
    rows("thermals", scenario, stage).stream()
        .collect(Collectors.groupingBy(row -> row.text("thermal")))
        .values()
        .forEach(this::checkThermal);
    rows("areas", scenario, stage).forEach(this::checkArea);
    assertEquals(
        hydros.stream().mapToDouble(row -> row.number("generation_mw")).sum(),
        rows("areas", scenario, stage).stream()
            .mapToDouble(row -> share(row.text("block")) * row.number("hydro_mw"))
            .sum(),
        MW);
  }

  /** Returns the hm³ of violations. */
  private double checkWater(AuditedPlant plant, CsvRow row, double before, List<CsvRow> all) {
    int stage = row.whole("stage");
    ToDoubleFunction<String> least = field -> limit("hydros", plant.row, field, stage, "", 0);
    double c = 0.0036 * hours(stage);
    double volume = row.number("volume_hm3");
    double turbined = row.number("turbined_m3s");
    double outflow = turbined + row.number("spilled_m3s");
    double arriving =
        all.stream()
            .filter(
                other -> plants.get(other.text("hydro")).row.text("downstream").equals(plant.name))
            .mapToDouble(other -> other.number("turbined_m3s") + other.number("spilled_m3s"))
            .sum();
    double evaporated =
        table("evaporation").stream()
            .filter(
                each ->
                    each.text("hydro").equals(plant.name)
                        && each.whole("month") == month(stage).getMonthValue())
            .mapToDouble(each -> each.number("mm") * plant.areaKm2(volume) / 1000)
            .sum();
    double added = row.number("added_hm3");
    assertEquals(
        before
            + c
                * (row.number("inflow_m3s")
                    + arriving
                    + assets.broughtM3s(plant.name, row)
                    - outflow)
            - evaporated
            + added,
        volume,
        HM3,
        row::toString);
    assertTrue(
        added <= Math.max(0, -c * row.number("inflow_m3s")) + Math.max(0, evaporated) + HM3,
        row::toString);
    assertTrue(
        volume >= plant.min
            && volume <= limit("hydros", plant.row, "storage_ceiling_hm3", stage, "", plant.max),
        row::toString);
    assertTrue(
        turbined >= 0
            && turbined <= least.applyAsDouble("turbine_max_m3s") + MW
            && outflow >= turbined,
        row::toString);
    return added
        + c
            * Math.max(
                0,
                row.number("spilled_m3s")
                    - limit(
                        "hydros", plant.row, "spill_max_m3s", stage, "", Double.POSITIVE_INFINITY))
        + Math.max(0, least.applyAsDouble("storage_floor_hm3") - volume)
        + c * Math.max(0, least.applyAsDouble("turbine_min_m3s") - turbined)
        + c * Math.max(0, least.applyAsDouble("outflow_min_m3s") - outflow);
  }

  private void checkPower(AuditedPlant plant, CsvRow row) {
    double turbined = row.number("turbined_m3s");
    double power = row.number("generation_mw");
    double possible =
        plant.hasGrid()
            ? plant.gridMw(row.number("volume_hm3"), turbined)
            : factors.computeIfAbsent(plant.name, name -> plant.constantFactor()) * turbined;
    assertTrue(
        power >= 0 && power <= Math.min(possible, plant.row.number("capacity_mw")) + MW,
        row::toString);
    // Under a limit on the spill, or a constraint on it or on the turbined flow, idle flow is told
    // as it is.
    if (turbined > plant.row.number("turbine_min_m3s", 0) + MW
        && !(plant.hasGrid() && assets.limitsSpill(plant, row))) {
      assertEquals(possible, power, MW, () -> "Idle flow in " + row);
    }
  }

  private CsvRow unit(CsvRow result) {
    return table("thermals").stream()
        .filter(row -> row.text("name").equals(result.text("thermal")))
        .findFirst()
        .orElseThrow();
  }

  private void checkThermal(List<CsvRow> blocks) {
    CsvRow unit = unit(blocks.get(0));
    if (unit.text("commitment").equals("yes")
        && blocks.stream().allMatch(row -> Math.abs(row.number("generation_mw")) < MW)) {
      return;
    }
    for (CsvRow row : blocks) {
      assertTrue(
          row.number("generation_mw")
              >= limit("thermals", unit, "min_mw", row.whole("stage"), row.text("block"), 0) - MW,
          row::toString);
      assertTrue(
          row.number("generation_mw")
              <= limit("thermals", unit, "max_mw", row.whole("stage"), row.text("block"), 0) + MW,
          row::toString);
    }
  }

  private void checkArea(CsvRow row) {
    int stage = row.whole("stage");
    String block = row.text("block");
    Predicate<CsvRow> here =
        other -> other.text("area").isEmpty() || other.text("area").equals(row.text("area"));
    double demand =
        table("demand").stream()
            .filter(here)
            .filter(each -> each.whole("stage") == stage && holds(each, block))
            .max(
                Comparator.comparing((CsvRow each) -> each.text("opening"))
                    .thenComparing(each -> each.text("block")))
            .map(each -> each.number("mw"))
            .orElse(0.0);
    assertEquals(demand, row.number("demand_mw"), MW);
    assertEquals(
        demand,
        row.number("hydro_mw")
            + row.number("thermal_mw")
            + row.number("deficit_mw")
            + row.number("net_import_mw")
            + row.number("assets_mw")
            - row.number("surplus_mw"),
        MW,
        row::toString);
    assets.checkArea(row);
    assertEquals(
        rows("thermals", row.whole("scenario"), stage).stream()
            .filter(each -> each.text("block").equals(block) && here.test(unit(each)))
            .mapToDouble(each -> each.number("generation_mw"))
            .sum(),
        row.number("thermal_mw"),
        MW);
    List<CsvRow> flows =
        rows("links", row.whole("scenario"), stage).stream()
            .filter(each -> each.text("block").equals(block))
            .toList();
    double imports = 0;
    for (int l = 0; l < flows.size(); l++) {
      CsvRow link = table("links").get(l);
      double flow = flows.get(l).number("flow_mw");
      assertTrue(flow >= 0 && flow <= limit("links", link, "max_mw", stage, block, 0) + MW);
      imports +=
          link.text("to").equals(row.text("area"))
              ? flow * (1 - limit("links", link, "loss_share", stage, block, 0))
              : link.text("from").equals(row.text("area")) ? -flow : 0;
    }
    assertEquals(imports, row.number("net_import_mw"), MW);
  }
}
