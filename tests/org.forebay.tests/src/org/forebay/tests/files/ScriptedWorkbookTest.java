package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Workbooks as libraries for scripts write them. */
class ScriptedWorkbookTest {
  private static final String SCRIPT = "<calcPr calcId=\"124519\" fullCalcOnLoad=\"1\"/>";
  private static final String SPREADSHEET = "<calcPr calcId=\"191029\"/>";

  private static Path saved(Tables tables, String value, String calculation, Path temp)
      throws IOException {
    return Archives.replace(
        Books.write(tables, temp),
        text ->
            text.replace("</f>", "</f>" + value)
                .replace("</workbook>", calculation + "</workbook>"));
  }

  private static Tables demandOf(String formula) {
    return Tables.oneLake().with("demand", "stage,mw;1," + formula);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          demand|1,100|<v>0</v>|sheet demand, row 2: mw is "=Z9"|B2
          study|deficit_cost,1000|<v>0</v>|sheet study, row 4: value is "=Z9"|B4
          openings|1,1,0|<v>0.0</v>|sheet openings, row 2: Lake is "=Z9"|C2
          thermals|Gas|''|sheet thermals, row 2: name is "=Z9"|A2
          thermals|Gas|<v></v>|sheet thermals, row 2: name is "=Z9"|A2
          """)
  void aFormulaThatWasNeverComputedIsRefusedByItsCell(
      String table, String old, String value, String error, String cell, @TempDir Path temp)
      throws IOException {
    Tables tables = Tables.oneLake().replace(table, old, old.replaceFirst("[^,]+$", "=Z9"));
    Shell.run("validate", saved(tables, value, SCRIPT, temp))
        .expect(2, error + ", a formula whose value was never computed (cell " + cell + ")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "<calcPr calcMode=\"manual\" calcOnSave=\"0\"/>"})
  void otherSignsOfAScriptCountToo(String calculation, @TempDir Path temp) throws IOException {
    Shell.run("validate", saved(demandOf("=6*7;=2,=6*8"), "<v>0</v>", calculation, temp))
        .expect(2, "such cells: B2, A3, B3");
  }

  @Test
  void aValueThatAScriptGaveIsReadWithAWarning(@TempDir Path temp) throws IOException {
    Path file = saved(demandOf("=6*7"), "<v>42</v>", SCRIPT, temp);
    Shell.run("validate", file).expect(0, "cell B2", "no spreadsheet program has computed");
    assertEquals(42, Data.snapshot(file).stages().get(0).blocks().get(0).demandMw()[0]);
  }

  @Test
  void aSpreadsheetsValuesAreTrustedUnlessAllAreZero(@TempDir Path temp) throws IOException {
    Path file = saved(demandOf("=6*7"), "<v>42</v>", SPREADSHEET, temp);
    assertEquals("", Shell.run("validate", file).expect(0).err());
    Shell.run("validate", saved(demandOf("=6*7"), "<v>0</v>", SPREADSHEET, temp))
        .expect(0, "all of these are 0");
  }

  @Test
  void formulasThatAreNotReadNeedNoValue(@TempDir Path temp) throws IOException {
    Tables tables =
        Tables.oneLake()
            .with("thermals", "name,max_mw,cost_per_mwh,notes;Gas,200,50,=Z9;Total,=SUM(B2:B2)");
    assertEquals(1, Data.snapshot(saved(tables, "<v>0</v>", SCRIPT, temp)).thermals().size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "T00:00:00", "T13:30:00.000Z", "T23:00:00-03:00"})
  void isoDateCellsAreRead(String time, @TempDir Path temp) throws IOException {
    Tables tables =
        Tables.oneLake()
            .append("study", "name,São João;start,2025-03-01")
            .with("history", "date,Lake;1990-03-01,5;1990-04-01,6");
    String wanted = Books.content(tables.write(temp), temp);
    tables.texts().replaceAll((table, text) -> text.replaceAll("\\d{4}-\\d\\d-01", "=$0"));
    Path file =
        Archives.replace(
            Books.write(tables, temp),
            text -> text.replaceAll("><f>(.*?)</f>", " t=\"d\"><v>$1" + time + "</v>"));
    assertEquals(wanted, Books.content(file, temp));
  }
}
