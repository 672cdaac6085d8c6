package org.forebay.format.tables;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.forebay.model.field.Text;

/** Turns the cells of a workbook into text. */
final class WorkbookCells {
  /** The numbers of the built-in formats that show a date. */
  private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17, 22);

  /** What a format shows as it is, or holds between brackets. */
  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

  private static final Pattern DATE_PART = Pattern.compile("(?i)yy|mmm");

  private WorkbookCells() {}

  static Sheet.Line line(Row row, Formulas formulas) {
    List<String> cells = new ArrayList<>(row.getCellCount());
    var typed = new BitSet(0);
    var uncomputed = new BitSet(0);
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      if (cell == null) {
        cells.add("");
      } else if (formulas.lacksValue(cell)) {
        cells.add("=" + requireNonNullElse(cell.getFormula(), ""));
        uncomputed.set(column);
      } else {
        cells.add(text(cell));
        typed.set(column, cell.getValue() instanceof BigDecimal);
      }
    }
    return new Sheet.Line(row.getRowNum(), cells, typed, uncomputed);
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
    return cell.getType() == CellType.ERROR ? requireNonNullElse(cell.getRawValue(), "#ERROR") : "";
  }

  private static boolean isDate(Cell cell) {
    String format = cell.getDataFormatString();
    return cell.getDataFormatId() != null && DATE_FORMATS.contains(cell.getDataFormatId())
        || format != null && DATE_PART.matcher(LITERAL.matcher(format).replaceAll("")).find();
  }
}
