package org.forebay.tests.files;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.forebay.model.field.Text;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;

/** Puts tables into a workbook cell by cell, and tells what a case was read as. */
final class Books {
  private Books() {}

  /** A cell that starts with = becomes a formula without a value. */
  static Path write(Tables tables, Path parent) throws IOException {
    Path file = Files.createTempDirectory(parent, "book").resolve("case.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        var workbook = new Workbook(out, "test", "1.0")) {
      for (Map.Entry<String, String> table : tables.texts().entrySet()) {
        Worksheet sheet = workbook.newWorksheet(table.getKey());
        List<String> lines = table.getValue().lines().toList();
        for (int row = 0; row < lines.size(); row++) {
          String[] cells = lines.get(row).split(",");
          for (int column = 0; column < cells.length; column++) {
            put(sheet, row, column, cells[column]);
          }
        }
      }
    }
    return file;
  }

  private static void put(Worksheet sheet, int row, int column, String cell) {
    if (cell.startsWith("=")) {
      sheet.formula(row, column, cell.substring(1));
    } else if (Text.isNumber(cell)) {
      sheet.value(row, column, new BigDecimal(cell));
    } else if (!cell.isEmpty()) {
      sheet.value(row, column, cell);
    }
  }

  /** The whole case as text. It must be read without an error, and with these words in warnings. */
  static String content(Path source, Path parent, String... warnings) throws IOException {
    Path file = Files.createTempDirectory(parent, "read").resolve("case.forebay");
    Shell.run("convert", source, file).expect(0, warnings);
    return Files.readString(file);
  }
}
