package org.forebay.format.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;

/**
 * What a column of a sheet is meant to hold, as far as its heading tells.
 *
 * @param key the heading as Forebay would write it
 * @param known whether the table has such a heading. Plants' names do not count
 * @param numeric whether its cells are numbers or dates
 * @param unit the unit in which its numbers are read, or nothing
 */
record Column(
    int index, String key, boolean known, boolean numeric, boolean required, String unit) {

  static List<Column> of(Table table, Sheet sheet) {
    return IntStream.range(0, sheet.header().cells().size())
        .mapToObj(index -> of(table, index, Text.key(sheet.header().cell(index))))
        .toList();
  }

  private static Column of(Table table, int index, String key) {
    if (!table.headings().contains(key)) {
      boolean figures = table.hasThings() && !key.isEmpty();
      return new Column(
          index, key, false, figures, false, figures && table.hasInflows() ? "m³/s" : "");
    }
    Optional<Field> field = table.hasKeys() ? Optional.empty() : Field.named(table.type, key);
    return new Column(
        index,
        key,
        true,
        field.map(each -> Numerals.isNumeric(each.feature())).orElse(key.equals("date")),
        field.map(Field::isRequired).orElse(true),
        field.map(Field::unit).orElse(""));
  }

  String cell(Sheet.Line row) {
    return row.cell(index);
  }
}
