package org.forebay.tests.assets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the assets' tables mean on small cases, and what is said of wrong ones. */
class AssetTablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "terms|links,Line|links,Lime|terms.csv, row 2 (Corridor): name is \"Lime\", which is not in the links table. Did you mean \"Line\"?",
        "terms|Line,flow_mw|Line,flow|terms.csv, row 2 (Corridor): links[Line] has no variable \"flow\". It has flow_mw.",
        "terms|contracts,Import,mw|batteries,Cells,energy_mwh|batteries[Cells] has no variable \"energy_mwh\"",
        "terms|Emissions,thermals,Coal|Emission,thermals,Coal|terms.csv, row 4: constraint is \"Emission\"",
        "terms|links,Line|link,Line|table is \"link\", which must be hydros, thermals, links, waterways",
        "constraints|block,,185|block,190,185|constraints.csv, row 2 (Corridor): min is 190, above max (185).",
        "constraints|stage,,,|stage,170,,|changes.csv, row 2 (Emissions): in stage 2 min is 170, above max (165).",
        "constraints|block,,185|,,185|per is missing",
        "contracts|sell,12,50|sell,60,50|contracts.csv, row 3 (Export): min_mw is 60, above max_mw (50).",
        "contracts|Import,South|Import,|contracts.csv, row 2 (Import): area is missing, and the case has several.",
        "batteries|0.017,5000|0.017,9001|initial_mwh is 9001, above energy_mwh (9000).",
        "waterways|18,,1.9|18,,1.4|waterways.csv, row 2 (Pump): the loop",
        "waterways|Canal,Lake,|Canal,Gorge,Lake|would make energy from nothing: 1 m³/s gives up to 1 MW more",
        "waterways|Gorge,Basin|Gorge,Gorge|from and to are the same plant",
        "availability|night,,0.6|night,,60|availability.csv, row 3: Wind is 60, but must be from 0 to 1.",
        "availability|opening,Wind|opening,Wynd|the column \"Wynd\" is neither a known one nor a renewable. Did you mean \"Wind\"?",
        "availability|2,,1,0.1|2,,7,0.1|availability.csv, row 4: opening is \"7\", which no stage of this row has.",
        "availability|block,opening|block,year|year is 1, but the openings are listed",
        "end_values|Basin,Cavern|Basin,Cells|the column \"Cells\" is neither a known one nor a reservoir, or a store with a state.",
        "changes|max,2,3,,|max,2,3,peak,|max holds for a whole stage",
        "changes|Gas,max_mw,3,3,,2,60|Gas,min_mw,3,3,,2,120|in stage 3 min_mw is 120, above max_mw (110)",
        "links|5,0.1|5,1|loss_share is 1, but must be below 1",
        "study|discount_rate,0.12|periodic_stages,2|periodic_stages needs a discount_rate above 0",
        "study|surplus_cost,40|periodic_stages,2|periodic_stages and the end_values table",
        "study|surplus_cost,40|periodic_stages,9|periodic_stages is 9, above stages (4)"
      })
  void aWrongRowIsNamedWithItsCause(
      String table, String old, String wrong, String message, @TempDir Path temp)
      throws IOException {
    Shell.run("validate", Tables.copyOf("portfolio").replace(table, old, wrong).write(temp))
        .expect(2, message);
  }

  private static Tables withFormula(String formula) throws IOException {
    return Tables.copyOf("portfolio")
        .replace("terms", "Corridor,links,Line,flow_mw,1\nCorridor,contracts,Import,mw,0.8\n", "")
        .with(
            "constraints",
            "name,per,max,penalty,formula;Corridor,block,185,50,\""
                + formula
                + "\";Emissions,stage,,30000,");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "links[Line].flow_mw + 0.8 * contracts[Import].mw",
        "+LINKS[line].Flow_MW--8e-1 contracts[Import].mw",
        "2*links[Line].flow_mw/2 + contracts[Import].mw * .8"
      })
  void aFormulaIsItsTerms(String formula, @TempDir Path temp) throws IOException {
    assertEquals(
        Fingerprint.of(Data.snapshot(Data.named("portfolio"))),
        Fingerprint.of(Data.snapshot(withFormula(formula).write(temp))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "links[Lime].flow_mw|names \"Lime\", which is not in the links table. Did you mean \"Line\"?",
        "lnks[Line].flow_mw|names the table \"lnks\"",
        "links[Line].mw|links[Line] has no variable \"mw\"",
        "links[Line].flow_mw <= 5|cannot be read from \"<= 5\" on",
        "0,5 * links[Line].flow_mw|cannot be read from",
        "links[Line].flow_mw * links[Line].flow_mw|cannot be read from",
        "links[Line].flow_mw / 0|divides by zero",
        "` `|it has no formula"
      })
  void aWrongFormulaSaysWhere(String formula, String message, @TempDir Path temp)
      throws IOException {
    Shell.run("validate", withFormula(formula).write(temp))
        .expect(2, "constraints.csv, row 2 (Corridor)", message);
  }

  @Test
  void aNameInAFormulaMayHaveSignsAndBrackets(@TempDir Path temp) throws IOException {
    Path source =
        Tables.oneLake()
            .replace("thermals", "Gas", "N-S + [2]")
            .with(
                "constraints",
                "name,per,min,penalty,formula;Run,block,30,500,thermals[N-S + [2]].generation_mw")
            .write(temp);
    Results results = Shell.results("run", source, "", temp);
    assertEquals(730 * 30 * 50, results.cost(), 1e-3);
    assertEquals(50, results.first("constraints", "shadow_price"), 1e-6);
  }

  @Test
  void noDeficitFeedsASaleAboveItsMinimum(@TempDir Path temp) throws IOException {
    Path source =
        Tables.oneLake()
            .without("thermals")
            .replace("hydros", "1000,500", "1000,0")
            .with("contracts", "name,direction,min_mw,max_mw,price_per_mwh;Sale,sell,10,500,5000")
            .write(temp);
    Results results = Shell.results("run", source, "", temp);
    assertEquals(110, results.first("areas", "deficit_mw"), 1e-6);
    assertEquals(730 * (110 * 1000 - 10 * 5000), results.cost(), 1e-2);
  }

  @Test
  void aBatteryThatShrinksLosesWhatItCannotGiveBack(@TempDir Path temp) throws IOException {
    Path source =
        Tables.oneLake()
            .with("batteries", "name,power_mw,energy_mwh,initial_mwh;Cavern,1,9000,9000")
            .with("changes", "table,name,field,from_stage,value;batteries,Cavern,energy_mwh,1,100")
            .write(temp);
    assertTrue(Shell.results("run", source, "", temp).first("batteries", "energy_mwh") <= 100);
  }

  /** Four recorded years in which the inflow, the wind and the price all tell the year. */
  private static Tables recorded(String model) {
    Tables tables =
        Tables.oneLake()
            .with(
                "study",
                "key,value;stages,2;start,2030-12;deficit_cost,1000;par_max_order,1;inflow_model,"
                    + model)
            .without("openings")
            .with("history", "year,month,Lake")
            .with("demand", "stage,mw,year;1,100,;2,100,;2,140,2003")
            .with("renewables", "name,capacity_mw;Wind,100")
            .with("availability", "year,Wind");
    for (int year = 2001; year <= 2004; year++) {
      for (int month = 1; month <= 12; month++) {
        tables.append(
            "history", year + "," + month + "," + (10 * (year - 2000) + month * year % 7 / 10.0));
      }
      tables.append("availability", year + "," + (year - 2000) / 10.0);
    }
    return tables;
  }

  @ParameterizedTest
  @CsvSource({
    "history, openings",
    "history, history",
    "par, history",
    "par, openings",
    "par, synthetic"
  })
  void aRecordedYearBringsItsOwnRows(String model, String inflows, @TempDir Path temp)
      throws IOException {
    Results results =
        Shell.results(
            "run",
            recorded(model).write(temp),
            "--iterations 3 --scenarios 60 --inflows " + inflows,
            temp);
    List<CsvRow> costs = results.rows("simulation/costs");
    List<CsvRow> wind = results.rows("simulation/renewables");
    List<CsvRow> lake = results.rows("simulation/hydros");
    List<CsvRow> areas = results.rows("simulation/areas");
    for (int k = 0; k < costs.size(); k++) {
      int year = costs.get(k).whole("year");
      assertEquals(10 * (year - 2000), wind.get(k).number("available_mw"), 1e-9);
      assertEquals(
          year == 2003 && costs.get(k).whole("stage") == 2 ? 140 : 100,
          areas.get(k).number("demand_mw"));
      if (model.equals("history") || inflows.equals("history")) {
        assertEquals(10 * (year - 2000), lake.get(k).number("inflow_m3s"), 1);
      }
    }
    assertEquals(4, costs.stream().map(row -> row.text("year")).distinct().count());
  }

  @Test
  void aSystemWithoutWaterStillHasItsOpenings(@TempDir Path temp) throws IOException {
    Path source =
        Tables.oneLake()
            .without("hydros")
            .with("openings", "stage,opening,probability;1,calm,0.25;1,windy,0.75")
            .with("renewables", "name,capacity_mw;Wind,80")
            .with("availability", "opening,Wind;calm,0")
            .write(temp);
    assertEquals(
        730 * 50 * (0.25 * 100 + 0.75 * 20), Shell.results("run", source, "", temp).cost(), 1e-3);
  }

  @Test
  void aDroppedAreaTakesItsAssetsAndWhatNamesThem(@TempDir Path temp) throws IOException {
    Path north = temp.resolve("north");
    Shell.run("convert", Data.named("portfolio"), north, "--areas North").expect(0);
    assertEquals(
        List.of("Export", "end_values", "end_values", "end_values", "Wind", "Canal"),
        Data.snapshot(north).assets().rows().stream()
            .map(
                row -> row.thing().table().equals("end_values") ? "end_values" : row.thing().name())
            .toList());
    assertEquals(
        23e6 - 62_000 * 10 - 200 * 5000,
        Data.csv(north.resolve("end_values.csv")).get(0).number("intercept"));
  }
}
