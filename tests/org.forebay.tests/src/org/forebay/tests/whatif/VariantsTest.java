package org.forebay.tests.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariantsTest {
  private static final String OPTIONS = "--method hull --forward 2 --iterations 6 --scenarios 20";
  private static final String CHANGES = "table,name,field,from_stage,to_stage,value,scale,variant";

  /** Three months of one reservoir, two units and two openings. */
  static Tables base() {
    return Tables.oneLake()
        .with("study", "key,value;name,Lake & <Co>;stages,3;start,2026-11;deficit_cost,1000")
        .with("demand", "stage,mw;1,200;2,220;3,240")
        .with("thermals", "name,max_mw,cost_per_mwh;Gas,130,50;Oil,200,120")
        .with("openings", "stage,opening,Lake;1,1,20;2,1,10;2,2,50;3,1,10;3,2,60")
        .replace("hydros", "1000,500", "1000,300");
  }

  static Tables with(String rows) {
    return base().with("changes", CHANGES + ";" + rows);
  }

  private static void assertSameNumbers(Results expected, Results actual) throws IOException {
    assertEquals(expected.bound(), actual.bound());
    for (String table : List.of("costs", "hydros", "thermals", "areas")) {
      assertEquals(
          expected.text("simulation/" + table + ".csv"),
          actual.text("simulation/" + table + ".csv"),
          table);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "thermals,Gas,cost_per_mwh,1,,,1.2,v|thermals|130,50|130,60",
        "thermals,Gas,max_mw,1,,40,,v|thermals|130,50|40,50",
        "thermals,Gas,max_mw,1,,,0.5,v;thermals,Gas,max_mw,1,,,0.5,v|thermals|130,50|32.5,50",
        ",,demand_mw,2,2,,1.1,v|demand|2,220|2,242",
        ",,demand_mw,3,,100,,v|demand|3,240|3,100",
        "hydros,Lake,inflow_m3s,1,1,,0.5,v|openings|1,1,20|1,1,10",
        "hydros,Lake,volume_initial_hm3,1,,100,,v|hydros|1000,300|1000,100",
        ",,volume_initial_hm3,1,,,0.5,v|hydros|1000,300|1000,150"
      })
  void aVariantIsTheCaseEditedByHandAndLeavesTheBase(
      String rows, String table, String old, String edited, @TempDir Path temp) throws IOException {
    Path source = with(rows).write(temp);
    Results variant = Shell.results("run", source, OPTIONS + " --variant V", temp);
    Results plain = Shell.results("run", base().write(temp), OPTIONS, temp);
    assertSameNumbers(
        Shell.results("run", base().replace(table, old, edited).write(temp), OPTIONS, temp),
        variant);
    assertSameNumbers(plain, Shell.results("run", source, OPTIONS, temp));
    assertNotEquals(plain.cost(), variant.cost());
    assertSameNumbers(
        variant, Shell.results("run", variant.folder().resolve("case.forebay"), "", temp));
  }

  @Test
  void oneCommandRunsTheBaseAndItsVariants(@TempDir Path temp) throws IOException {
    Path source =
        with("thermals,Gas,max_mw,2,3,0,,Outage;thermals,Gas,cost_per_mwh,1,,,1.2,../Dear;thermals,Oil,cost_per_mwh,1,,110,,")
            .write(temp);
    Results all = Shell.results("run", source, OPTIONS + " --variants all", temp);
    assertSameNumbers(Shell.results("run", source, OPTIONS, temp), all.of("base"));
    assertSameNumbers(
        Shell.results("run", source, OPTIONS + " --variant ../Dear", temp), all.of("dear"));
    assertEquals(
        "Outage", Data.json(all.folder().resolve("outage/run.json")).required("variant").asText());
    assertTrue(all.text("diff_outage/report.html").contains("more than A"));
  }

  /** The base's cuts would overstate the cost of the variants that are cheaper. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "thermals,Gas,max_mw,2,3,0,,v",
        "thermals,Gas,cost_per_mwh,1,,,0.5,v",
        "thermals,Oil,cost_per_mwh,2,2,10,,v",
        ",,demand_mw,3,,,0.5,v",
        ",,inflow_m3s,1,,,3,v",
        ",,volume_initial_hm3,1,,,2,v"
      })
  void aHeadStartReachesTheSameOptimum(String row, @TempDir Path temp) throws IOException {
    Path source = with(row).write(temp);
    String options = "--method lifted --forward 4 --iterations 20 --stop none --scenarios all";
    Results cold = Shell.results("run", source, options + " --variant v", temp);
    Results warm =
        Shell.results("run", source, options + " --variants v --warm-start", temp).of("v");
    assertEquals(cold.cost(), warm.bound(), 1e-6 * cold.cost());
    assertEquals(cold.cost(), warm.cost(), 1e-6 * cold.cost());
  }

  @Test
  void anUnknownVariantIsRefusedWithThoseThatThereAre(@TempDir Path temp) throws IOException {
    Path source = with("thermals,Gas,max_mw,2,3,0,,Outage").write(temp);
    for (String flag : List.of("--variant", "--variants")) {
      Shell.run("run", source, flag, "drought --out", temp.resolve("out"))
          .expect(2, "no variant \"drought\"", "Outage");
      assertFalse(Files.exists(temp.resolve("out")));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "thermals,Gas,max_mw,1,,10,2,v|both given", "thermals,Gas,max_mw,1,,,,v|value is missing",
            "thermals,Gas,max_mw,1,,10,,base|cannot be base",
        "hydros,Lake,volume_initial_hm3,1,,5000,,v|in the variant \"v\"",
            "hydros,Lake,volume_initial_hm3,2,,10,,v|from_stage must be 1",
            ",,max_mw,1,,,2,v|name is missing"
      })
  void aWrongRowIsRefusedWithItsCause(String row, String message, @TempDir Path temp)
      throws IOException {
    Shell.run("validate", with(row).write(temp)).expect(2, ".csv", message);
  }

  @Test
  void variantsSurviveEveryFormat(@TempDir Path temp) throws IOException {
    Path source = with(",,demand_mw,2,,,1.1,Growth;thermals,Gas,max_mw,2,3,0,,Growth").write(temp);
    Results first = Shell.results("run", source, OPTIONS + " --variant growth", temp);
    for (String name : List.of("x.forebay", "x.xlsx", "tables")) {
      Shell.run("convert", source, temp.resolve(name)).expect(0);
      source = temp.resolve(name);
      assertSameNumbers(first, Shell.results("run", source, OPTIONS + " --variant growth", temp));
    }
  }
}
