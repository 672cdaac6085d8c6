package org.forebay.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The planner's tutorial, typed into a workbook as it stands in the manual. */
class TutorialTest {
  @Test
  void theFirstCaseRunsToItsOptimum(@TempDir Path temp) throws IOException {
    Path file = temp.resolve("first.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      var workbook = new Workbook(out, "Test", "1.0");
      for (String section :
          Files.readString(Data.root().resolve("docs/first-case.md")).split("\n## ")) {
        if (section.startsWith("`")) {
          Worksheet sheet = workbook.newWorksheet(section.split("`")[1]);
          List<String> rows = section.lines().filter(line -> line.startsWith("| ")).toList();
          for (int row = 0; row < rows.size(); row++) {
            String[] cells = rows.get(row).substring(1).split("\\|");
            for (int column = 0; column < cells.length; column++) {
              sheet.value(row, column, cells[column].strip());
            }
          }
        }
      }
      workbook.finish();
    }
    Shell shell = Shell.run("run", file, "--out", temp.resolve("out")).expect(0);
    assertEquals(
        1, shell.err().lines().filter(line -> line.startsWith("warning: ")).count(), shell.err());
    assertTrue(shell.err().contains("warning: The reservoirs end nearly empty"), shell.err());
    assertTrue(
        shell.out().startsWith("Method") && shell.out().contains("this one is optimal"),
        shell.out());
    assertEquals(
        4, new Results(temp.resolve("out")).summary().requiredAt("/simulation/scenarios").asInt());
  }
}
