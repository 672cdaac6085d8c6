package org.forebay.format.tables;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.forebay.core.io.WholeFile;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Origins;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Limits;
import org.forebay.model.field.Text;
import org.forebay.model.study.Study;
import org.forebay.study.CaseFormat;
import org.forebay.study.LoadedCase;

/** A workbook with one sheet for each table. */
public final class XlsxFormat implements CaseFormat {
  /** The numbers of the built-in formats that show a date. */
  private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);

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
    Map<Table, Sheet> sheets = new EnumMap<>(Table.class);
    try {
      boolean large = unpackedBytes(source) > SMALL_BYTES;
      try (var workbook = new ReadableWorkbook(source.toFile(), new ReadingOptions(true, true))) {
        for (var sheet : workbook.getSheets().toList()) {
          Optional<Table> table = finder.match(sheet.getName(), place.apply(sheet.getName()));
          if (table.isEmpty()) {
            continue;
          }
          List<Sheet.Line> lines = new ArrayList<>();
          // A large sheet is first only counted, so that one past the limits never fills the heap.
          if (large) {
            readRows(sheet.openStream(), table.get(), place.apply(sheet.getName()), line -> {});
          }
          readRows(sheet.openStream(), table.get(), place.apply(sheet.getName()), lines::add);
          if (lines.isEmpty()) {
            problems.add(
                Problem.warning(
                    place.apply(sheet.getName()),
                    "the sheet is empty, so the case has no such table."));
          } else {
            sheets.put(
                table.get(),
                Sheet.of(
                    table.get(), place.apply(sheet.getName()), lines, Sheet.WORKBOOK, problems));
          }
        }
      }
    } catch (FileSystemException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InvalidInputException(
          source, "the file is damaged, has a password, or is not an .xlsx workbook.");
    }
    return CaseReader.read(sheets, new Origins(place), problems);
  }

  /** The sizes that an archive states for itself may be false, so its content is counted. */
  private static long unpackedBytes(Path source) throws IOException, InvalidInputException {
    if (Files.size(source) > Limits.FILE_BYTES) {
      throw new InvalidInputException(source, Limits.tooLarge("the file", Limits.FILE_BYTES));
    }
    long total = 0;
    try (ZipFile archive = ZipFile.builder().setPath(source).get()) {
      for (ZipArchiveEntry entry : Collections.list(archive.getEntries())) {
        try (InputStream in = archive.getInputStream(entry)) {
          total += IOUtils.skip(in, Limits.UNPACKED_BYTES + 1 - total);
        }
        if (total > Limits.UNPACKED_BYTES) {
          throw new InvalidInputException(
              source, Limits.tooLarge("unpacked, the workbook", Limits.UNPACKED_BYTES));
        }
      }
    }
    return total;
  }

  private static void readRows(
      Stream<Row> rows, Table table, String place, Consumer<Sheet.Line> sink)
      throws InvalidInputException {
    long count = 0;
    long cells = 0;
    try (rows) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Sheet.Line line = line(each.next());
        cells += line.cells().size();
        if (!line.isBlank()) {
          count++;
          sink.accept(line);
        }
        InvalidInputException.check(
            table.sizeFault(count, cells).map(fault -> Problem.error(place, fault)).stream()
                .toList());
      }
    }
  }

  private static Sheet.Line line(Row row) {
    var typed = new BitSet(0);
    IntStream.range(0, row.getCellCount())
        .filter(
            column ->
                row.getOptionalCell(column)
                    .filter(cell -> cell.getValue() instanceof BigDecimal)
                    .isPresent())
        .forEach(typed::set);
    return new Sheet.Line(
        row.getRowNum(),
        IntStream.range(0, row.getCellCount())
            .mapToObj(column -> row.getOptionalCell(column).map(XlsxFormat::text).orElse(""))
            .toList(),
        typed);
  }

  /** A formula counts as the value that was saved with it. */
  private static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return isDate(cell)
          ? cell.asDate().toLocalDate().toString()
          : Text.number(number.doubleValue());
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    if (value != null) {
      return Text.tidy(value.toString());
    }
    // Not empty, which would silently mean the default.
    if (cell.getType() == CellType.FORMULA) {
      return "=" + cell.getFormula();
    }
    return cell.getType() == CellType.ERROR ? requireNonNullElse(cell.getRawValue(), "#ERROR") : "";
  }

  private static boolean isDate(Cell cell) {
    String format =
        requireNonNullElse(cell.getDataFormatString(), "")
            .replaceAll("\"[^\"]*\"|\\[[^]]*]|\\\\.", "");
    return cell.getDataFormatId() != null && DATE_FORMATS.contains(cell.getDataFormatId())
        || format.toLowerCase(Locale.ROOT).matches(".*(yy|mmm).*");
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
