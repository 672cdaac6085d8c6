package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Totals, units and remarks, each in a folder and in a workbook. */
class ExtrasTest {
  private static Tables base() {
    return Tables.oneLake()
        .with("study", "key,value;name,Extras;stages,2;stage_hours,1;deficit_cost,9000")
        .with("blocks", "block,share;peak,0.25;média,0.75")
        .with("demand", "stage,area,mw;1,A,100;1,B,20;2,A,110;2,B,30")
        .with(
            "hydros",
            "name,area,volume_min_hm3,volume_max_hm3,volume_initial_hm3,turbine_max_m3s,capacity_mw,factor_mw_per_m3s;Lake,A,0,10,5,100,100,1;Pond,B,0,2,1,10,20,2")
        .with("thermals", "name,area,max_mw,cost_per_mwh;Gas,A,100,50;Oil,B,50,2000")
        .with("segments", "thermal,above_mw,cost_per_mwh;Gas,50,60")
        .with("links", "from,to,max_mw;A,B,10;B,A,15")
        .with("deficit", "depth,cost_per_mwh;0.1,5000;0.9,6000")
        .with("changes", "table,name,field,from_stage,value;thermals,Gas,max_mw,2,90")
        .with("openings", "stage,opening,Lake,Pond;1,1,5,1;2,1,6,2;2,2,8,3")
        .with("history", "date,Lake,Pond;1990-01,5,1;1990-02,6,2");
  }

  private static List<Path> forms(Tables tables, Path temp) throws IOException {
    return List.of(tables.write(temp), Books.write(tables, temp));
  }

  private static void assertPassedOver(Tables tables, String warning, Path temp)
      throws IOException {
    String wanted = Books.content(base().write(temp), temp);
    for (Path source : forms(tables, temp)) {
      assertEquals(wanted, Books.content(source, temp, warning));
    }
  }

  private static Tables belowHeader(String table, String row) {
    Tables tables = base();
    String header = tables.texts().get(table).lines().findFirst().orElseThrow();
    return tables.replace(table, header + "\n", header + "\n" + row + "\n");
  }

  /** With one more column, whose first row alone is filled. */
  private static Tables withColumn(String table, String heading, String cell) {
    Tables tables = base();
    List<String> lines = tables.texts().get(table).lines().toList();
    return tables.replace(
        table,
        lines.get(0) + "\n" + lines.get(1),
        lines.get(0) + "," + heading + "\n" + lines.get(1) + "," + cell);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          thermals|Total,,150,2050
          thermals|TOTALS:,,150,
          thermals|Soma,,150,1025
          thermals|Total geral,,150,700
          thermals|Total thermal (MW),,150,2050
          thermals|,,150,2050
          thermals|Sum,,150,2050;Average,,75,1025
          thermals|B Total,,50,2000;Grand Total,,150,2050
          hydros|Suma,,0,12,6,110,120,3
          demand|Total,,260
          demand|,Sum,260
          demand|1,Total,120;2,Total,140
          blocks|Total,100%
          segments|Total,50,60
          links|Total,,25
          deficit|Summe,11000
          changes|Total,,,,90
          openings|Totais,,19,6
          openings|1,Total,5,1;2,Total,14,5
          history|Média,5.5,1.5
          study|Total,9003
          """)
  void aTotalIsPassedOver(String table, String rows, @TempDir Path temp) throws IOException {
    assertPassedOver(base().append(table, rows), "is taken as a total", temp);
  }

  @Test
  void aTotalMayComeFirst(@TempDir Path temp) throws IOException {
    assertPassedOver(belowHeader("thermals", "Total,,150,2050"), "row 2: the row \"Total\"", temp);
  }

  @Test
  void aTotalMayHaveDecimalCommasAndBeRounded(@TempDir Path temp) throws IOException {
    Tables tables = Tables.oneLake();
    tables
        .texts()
        .put("thermals", "name;max_mw;cost_per_mwh\nA;1.000,26;5\nB;0,5;6\nSoma;1.000,8;");
    assertEquals(2, Data.snapshot(tables.write(temp)).thermals().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Total,A,40,70|3
          Total,B,50,70|3
          Total Energies,B,50,2000|3
          Soma 1,A,150,2050;Soma 2,A,150,2050|4
          """)
  void aPlantNamedLikeATotalStays(String rows, int units, @TempDir Path temp) throws IOException {
    Tables tables =
        base().append("thermals", rows).append("segments", rows.split(",")[0] + ",10,3000");
    for (Path source : forms(tables, temp)) {
      assertEquals(units, Data.snapshot(source).thermals().size());
      assertFalse(Shell.run("validate", source).expect(0).err().contains("total"));
    }
  }

  @Test
  void aRealTotalCountsInTheTotalBelowIt(@TempDir Path temp) throws IOException {
    Path source = base().append("thermals", "Total,A,40,70;Sum,,190,2120").write(temp);
    assertEquals(3, Data.snapshot(source).thermals().size());
  }

  @Test
  void aStudyNamedLikeAUnitKeepsItsName(@TempDir Path temp) throws IOException {
    assertEquals("MW", Data.snapshot(base().replace("study", "Extras", "MW").write(temp)).name());
  }

  @Test
  void anAreaNamedTotalStays(@TempDir Path temp) throws IOException {
    Path source = base().append("demand", "1,Total,120;2,Total,7").write(temp);
    assertTrue(Books.content(source, temp).contains("\"Total\""));
  }

  @Test
  void aDoubtfulTotalIsReadAndPointedOut(@TempDir Path temp) throws IOException {
    Shell.run("validate", base().append("thermals", "Total,A,150,70").write(temp))
        .expect(0, "thermals.csv, row 4: \"Total\" is read as a name", "If the row is a total");
    Shell.run("validate", base().append("thermals", "Total,,170,").write(temp))
        .expect(2, "If the row is a total");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          thermals|,,MW,$/MWh
          thermals|Unidade,-,[MWmed],(R$/MWh)
          hydros|,,hm3,hm³,10^6 m3,m3/s,MW,MW/(m³/s)
          demand|month,,MW
          blocks|-,p.u.
          segments|,MW,EUR per MWh
          links|,,MW
          deficit|fraction,US$/MWh
          changes|,,,stage,MW
          openings|#,#,m³/s,cumecs
          history|yyyy-mm,m3/s,m^3/s
          study|text,units
          """)
  void aRowOfUnitsIsPassedOver(String table, String row, @TempDir Path temp) throws IOException {
    assertPassedOver(belowHeader(table, row), "row 2: this row gives units", temp);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          thermals|,,GW,$/MWh|the unit of max_mw is given as "GW", but the column is read in MW
          thermals|,,MW,$/kWh|but the column is read per MWh
          openings|,,hm3,m3/s|the unit of Lake is given as "hm3"
          deficit|%,|the unit of depth
          thermals|Coal,A,150 MW,50 $/MWh|max_mw is "150 MW"
          thermals|Coal,A,-,-|max_mw is "-"
          thermals|A,,-,-|max_mw is "-"
          """)
  void otherUnitsAndBadRowsAreRefused(String table, String row, String error, @TempDir Path temp)
      throws IOException {
    for (Path source : forms(belowHeader(table, row), temp)) {
      Shell.run("validate", source).expect(2, error);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          thermals|Remarks|price from the March contract
          thermals|Comment|2024 contract
          thermals|Fuel|gas
          hydros|note|total is 3
          demand|Observações|revisto
          openings|Source|gauge 12
          history|checked on|2024-03-01
          study|what it is|the title
          links|Owner|''
          """)
  void aColumnOfFreeTextIsPassedOver(String table, String heading, String cell, @TempDir Path temp)
      throws IOException {
    assertPassedOver(withColumn(table, heading, cell), "the column \"" + heading + "\"", temp);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          thermals|mim_mw|10
          thermals|mim_mw|''
          thermals|comitment|maybe
          thermals|heat_rate|7.5
          thermals|minimum|30 MW
          thermals|available|no
          hydros|downstream plant|the sea
          hydros|jusante|Pond
          changes|blokc|peak
          openings|Lakke|dry
          openings|Weir|4
          """)
  void aColumnThatMayBeDataIsRefused(String table, String heading, String cell, @TempDir Path temp)
      throws IOException {
    for (Path source : forms(withColumn(table, heading, cell), temp)) {
      assertTrue(
          Shell.run("validate", source).expect(2).errors().get(0).contains("\"" + heading + "\""));
    }
  }
}
