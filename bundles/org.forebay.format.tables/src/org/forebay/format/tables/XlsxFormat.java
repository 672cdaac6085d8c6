package org.forebay.format.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.forebay.core.io.WholeFile;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Text;
import org.forebay.model.study.Study;
import org.forebay.study.CaseFormat;
import org.forebay.study.LoadedCase;

/** A workbook with one sheet for each table. */
public final class XlsxFormat implements CaseFormat {
  private static final int WIDEST_COLUMN = 40;
  private static final long SMALL_BYTES = 16 << 20;

  @Override
  public boolean canRead(Path source) {
    return Files.isRegularFile(source) && canWrite(source);
  }

  @Override
  public boolean canWrite(Path target) {
    return target.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  @Override
  public LoadedCase read(Path source) throws IOException, InvalidInputException {
    UnaryOperator<String> place = sheet -> source.getFileName() + ", sheet " + sheet;
    List<Problem> problems = new ArrayList<>();
    var finder = new TableFinder(problems);
    Map<Table, Sheet> sheets = new TreeMap<>();
    Formulas formulas;
    try (var archive = new WorkbookArchive(source)) {
      boolean large = archive.unpackedBytes() > SMALL_BYTES;
      formulas = new Formulas(archive.isCalculated());
      try (var workbook =
          new ReadableWorkbook(archive.readable().toFile(), new ReadingOptions(true, true))) {
        for (var sheet : workbook.getSheets().toList()) {
          Optional<Table> table =
              finder.match(sheet.getName(), place.apply(sheet.getName()), () -> top(sheet));
          if (table.isEmpty()) {
            continue;
          }
          String where = place.apply(sheet.getName());
          // A large sheet is first only counted, so that one past the limits never fills the heap.
          if (large) {
            readRows(
                sheet.openStream(),
                where,
                formulas,
                new SheetLines(table.get(), where, sheets, false));
          }
          List<Sheet.Line> lines =
              readRows(
                  sheet.openStream(),
                  where,
                  formulas,
                  new SheetLines(table.get(), where, sheets, true));
          if (lines.isEmpty()) {
            problems.add(
                Problem.warning(where, "the sheet is empty, so the case has no such table."));
          } else {
            sheets.put(table.get(), Sheet.of(table.get(), where, lines, Sheet.WORKBOOK, problems));
          }
        }
      }
    } catch (FileSystemException e) {
      throw e;
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new InvalidInputException(
          source, "the file is damaged, has a password, or is not an .xlsx workbook.");
    }
    finder.requireAllAssets();
    Map<Table, Sheet> data = Extras.without(sheets, problems);
    formulas.check(data.values(), problems);
    return CaseReader.read(data, new Origins(place), problems);
  }

  private static List<Sheet.Line> top(org.dhatim.fastexcel.reader.Sheet sheet) {
    try (Stream<Row> rows = sheet.openStream()) {
      return rows.limit(Sheet.MOST_TITLE_ROWS)
          .map(row -> WorkbookCells.line(row, new Formulas(true)))
          .toList();
    } catch (IOException | RuntimeException e) {
      return List.of();
    }
  }

  private static List<Sheet.Line> readRows(
      Stream<Row> rows, String place, Formulas formulas, SheetLines gathered)
      throws InvalidInputException {
    try (rows) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        formulas.note(place, row);
        gathered.add(WorkbookCells.line(row, formulas));
      }
    }
    return gathered.lines();
  }

  @Override
  public void write(Study study, Path target) throws IOException {
    WholeFile.write(
        target,
        out -> {
          var workbook = new Workbook(out, "Forebay", "1.0");
          CaseWriter.tables(study)
              .forEach((table, rows) -> fill(workbook.newWorksheet(table.id()), rows));
          workbook.finish();
        });
  }

  private static void fill(Worksheet sheet, List<List<String>> rows) {
    for (int column = 0; column < rows.get(0).size(); column++) {
      int widest = 0;
      for (int row = 0; row < rows.size(); row++) {
        String text = rows.get(row).get(column);
        widest = Math.max(widest, text.length());
        // Text is stored as text, never as a formula. A name like 007 is not a number either.
        if (row > 0 && Text.isNumber(text) && Text.number(Double.parseDouble(text)).equals(text)) {
          sheet.value(row, column, new BigDecimal(text));
        } else if (!text.isEmpty()) {
          sheet.value(row, column, text);
        }
      }
      sheet.width(column, Math.min(WIDEST_COLUMN, widest + 3));
      sheet.style(0, column).bold().fillColor("DCE8F2").set();
    }
    sheet.freezePane(0, 1);
  }
}
