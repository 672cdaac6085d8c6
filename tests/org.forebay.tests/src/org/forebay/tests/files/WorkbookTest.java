package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
  private static void rows(Worksheet sheet, String text) {
    String[] lines = text.split(";");
    for (int row = 0; row < lines.length; row++) {
      String[] cells = lines[row].split(",");
      for (int column = 0; column < cells.length; column++) {
        sheet.value(row, column, cells[column]);
      }
    }
  }

  private static Path workbook(Path folder, Consumer<Worksheet> demand) throws IOException {
    Path file = folder.resolve("typed.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        var workbook = new Workbook(out, "test", "1.0")) {
      Worksheet study = workbook.newWorksheet("Study");
      rows(study, "key,value;stages,1;deficit_cost,900;start");
      study.value(3, 1, LocalDate.of(2024, 2, 1));
      study.style(3, 1).format("mmm/yy").set();
      Worksheet sheet = workbook.newWorksheet("demand");
      rows(sheet, "stage,mw;1");
      demand.accept(sheet);
    }
    return file;
  }

  @Test
  void spreadsheetDatesAndNumbersAreRead(@TempDir Path temp) throws IOException {
    Snapshot snapshot = Data.snapshot(workbook(temp, sheet -> sheet.value(1, 1, 12.5)));
    assertEquals("2024-02", snapshot.stages().get(0).label());
    assertEquals(12.5, snapshot.stages().get(0).blocks().get(0).demandMw()[0]);
  }

  @Test
  void aFormulaWithoutAValueIsNamedBySheetAndRow(@TempDir Path temp) throws IOException {
    Shell.run("validate", workbook(temp, sheet -> sheet.formula(1, 1, "6*7")))
        .expect(2, "typed.xlsx, sheet demand, row 2: mw is \"=6*7\"");
  }

  @Test
  void namesThatLookLikeFormulasOrNumbersStayText(@TempDir Path temp) throws IOException {
    Path source =
        Tables.oneLake()
            .replace("hydros", "Lake", "=1+1")
            .replace("openings", "Lake", "=1+1")
            .replace("thermals", "Gas", "007")
            .write(temp);
    Shell.run("convert", source, temp.resolve("x.xlsx")).expect(0);
    Snapshot copy = Data.snapshot(temp.resolve("x.xlsx"));
    assertEquals(
        List.of("=1+1", "007"),
        List.of(copy.hydros().get(0).name(), copy.thermals().get(0).name()));
  }

  @Test
  void aFileThatIsNoWorkbookIsRefused(@TempDir Path temp) throws IOException {
    Shell.run("validate", Files.writeString(temp.resolve("x.xlsx"), "text"))
        .expect(2, "x.xlsx: the file is damaged");
  }

  @Test
  void aSavedChoiceSurvivesEveryFormatAndGivesTheCommandLineItsDefaults(@TempDir Path temp)
      throws IOException {
    Path source =
        Tables.copyOf("cascade")
            .with(
                "run",
                "key,value;methods,\"cte,hull\";seed,12345678901;iterations,2;stop,none;scenarios,7;set,\"samples=9,steps=2\"")
            .write(temp);
    for (String target : List.of("x.forebay", "x.xlsx", "tables")) {
      Shell.run("convert", source, temp.resolve(target)).expect(0);
      source = temp.resolve(target);
    }
    Results results = Shell.results("compare", source, "--iterations 3", temp);
    assertEquals(List.of("constant", "hull"), results.methods());
    JsonNode summary = results.of("hull").summary();
    assertEquals(
        List.of(12_345_678_901L, 3L, 7L),
        Stream.of("/seed", "/iterations", "/simulation/scenarios")
            .map(key -> summary.requiredAt(key).asLong())
            .toList());
    Shell.run("validate", Tables.oneLake().with("run", "key,value;scenarios,some").write(temp))
        .expect(2, "run.csv, row 2: scenarios is \"some\"");
  }

  @Test
  void aFormulaCountsAsItsSavedValue(@TempDir Path temp) throws IOException {
    Path file =
        Archives.replace(
            workbook(temp, sheet -> sheet.formula(1, 1, "6*7")),
            text -> text.replace("<f>6*7</f>", "<f>6*7</f><v>42</v>"));
    assertEquals(42, Data.snapshot(file).stages().get(0).blocks().get(0).demandMw()[0]);
  }
}
