package org.forebay.tests.whatif;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.forebay.core.stage.Columns;
import org.forebay.model.check.InvalidInputException;
import org.forebay.report.chart.FigureTable;
import org.forebay.report.query.Overview;
import org.forebay.report.query.Quantity;
import org.forebay.report.query.ResultTables;
import org.forebay.report.query.Sample;
import org.forebay.report.query.SampleCharts;
import org.forebay.store.ResultFolder;
import org.forebay.store.TableIndex;
import org.forebay.study.Run;
import org.forebay.study.diff.Differences;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultTablesTest {
  private static final String HOSTILE = "=1+1' OR ''='</script><b>";

  private static ResultTables open(Results results) throws InvalidInputException {
    return new ResultTables(
        new ResultFolder(results.folder()), Run.results(results.folder()).best());
  }

  @ParameterizedTest
  @ValueSource(strings = {"portfolio", "network"})
  void everyFigureOfEitherFormatIsThatOfTheCsvFiles(String name, @TempDir Path temp)
      throws IOException, InvalidInputException {
    String options = "--method hull --iterations 3 --scenarios 4";
    Results csv = Shell.results("run", Data.named(name), options, temp);
    Results parquet = Shell.results("run", Data.named(name), options + " --tables parquet", temp);
    assertFalse(Files.exists(parquet.folder().resolve("simulation/hydros.csv")));
    for (ResultTables tables : List.of(open(csv), open(parquet))) {
      for (TableIndex.Table table : tables.index().tables()) {
        for (Quantity quantity :
            tables.quantities(table.name()).stream()
                .filter(each -> each.kind() == Quantity.Kind.PLAIN)
                .toList()) {
          String thing = table.things().get(table.things().size() - 1);
          double[] written =
              csv.rowsIfAny("simulation/" + table.name()).stream()
                  .filter(row -> row.text(table.key()).equals(thing))
                  .mapToDouble(row -> row.number(quantity.column(), 0))
                  .toArray();
          // The table of violations leaves out the stages that have none.
          assertArrayEquals(
              written,
              Stream.of(tables.sample(quantity, thing).values())
                  .flatMapToDouble(DoubleStream::of)
                  .filter(value -> value != 0 || !table.name().equals("violations"))
                  .toArray(),
              0,
              quantity.toString());
        }
      }
    }
  }

  @Test
  void fansYearsAndDurationsWeighChancesAndHours(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Tables source =
        VariantsTest.base()
            .with(
                "openings",
                "stage,opening,probability,Lake;1,1,1,20;2,1,0.9,10;2,2,0.1,50;3,1,1,40");
    ResultTables tables =
        open(Shell.results("run", source.write(temp), "--method hull --scenarios all", temp));
    Quantity inflow = tables.quantity("hydros", "inflow_m3s", Quantity.Kind.PLAIN).orElseThrow();
    Sample sample = tables.sample(inflow, "Lake");
    FigureTable stages = new SampleCharts(sample, Sample.ALL_BLOCKS, Sample.Span.STAGE).table();
    assertEquals(List.of("2026-12"), stages.lines().get(1).words());
    assertArrayEquals(new double[] {14, 10, 10, 10, 50}, stages.lines().get(1).figures(), 1e-9);
    var years = new SampleCharts(sample, Sample.ALL_BLOCKS, Sample.Span.YEAR);
    assertEquals(List.of("2026", "2027"), years.fan().categories());
    assertEquals((20 * 30 + 14 * 31) / 61.0, years.table().lines().get(0).figures()[0], 1e-9);
    double[] curve = years.duration().series().get(0).y();
    assertArrayEquals(
        new double[] {50, 40, 20, 10}, new double[] {curve[0], curve[40], curve[100], curve[200]});
    assertArrayEquals(
        new double[] {20, 14, 40}, new Overview(tables).means(inflow).get("Lake"), 1e-9);
  }

  @Test
  void waterValuesDeficitRiskAndBindingConstraints(@TempDir Path temp)
      throws IOException, InvalidInputException {
    Tables source =
        VariantsTest.base()
            .replace("demand", "3,240", "3,900")
            .with(
                "constraints",
                "name,per,penalty,formula,max;Pipeline,block,5000,thermals[Gas].generation_mw,100;Idle,block,5000,thermals[Oil].generation_mw,5000");
    ResultTables tables =
        open(Shell.results("run", source.write(temp), "--method hull --scenarios all", temp));
    var overview = new Overview(tables);
    assertArrayEquals(new double[] {0, 100}, overview.deficitRisk().lines().get(0).figures(), 1e-9);
    assertEquals(
        List.of(List.of("Pipeline")),
        overview.binding().lines().stream().map(FigureTable.Line::words).toList());
    assertEquals(100, overview.binding().lines().get(0).figures()[0], 1e-9);
    // Water saves oil, the unit at the margin.
    assertEquals(
        120,
        tables.sample(
                tables
                    .quantity("hydros", Columns.WATER_VALUE.name(), Quantity.Kind.PER_MWH)
                    .orElseThrow(),
                "Lake")
            .values()[0][0],
        1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "parquet"})
  void namesStayTextInQueriesAndPages(String format, @TempDir Path temp)
      throws IOException, InvalidInputException {
    Path source =
        VariantsTest.base()
            .replace("hydros", "Lake", HOSTILE)
            .replace("openings", "Lake", HOSTILE)
            .write(temp);
    Results results =
        Shell.results(
            "run",
            source,
            "--method hull --scenarios 5 --tables " + format,
            Files.createDirectory(temp.resolve("it's [a] x=1")));
    ResultTables tables = open(results);
    Quantity inflow = tables.quantity("hydros", "inflow_m3s", Quantity.Kind.PLAIN).orElseThrow();
    assertEquals(20, tables.sample(inflow, HOSTILE).values()[4][0]);
    assertEquals(Set.of(HOSTILE), new Overview(tables).means(inflow).keySet());
    Differences.write(results.folder(), results.folder(), temp.resolve("diff"), false);
    for (String page :
        List.of(results.text("report.html"), Files.readString(temp.resolve("diff/report.html")))) {
      assertTrue(page.contains("=1+1"));
      assertFalse(page.contains("</script><b>") || page.contains("<Co>"));
    }
  }
}
