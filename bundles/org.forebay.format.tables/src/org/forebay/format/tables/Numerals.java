package org.forebay.format.tables;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.field.Field;
import org.forebay.model.field.Notation;
import org.forebay.model.field.Notation.Mark;
import org.forebay.model.field.Text;

/** The {@link Notation} of a table, which its own numbers decide, or else those of other tables. */
final class Numerals {
  private final Set<Mark> marks = EnumSet.noneOf(Mark.class);
  private final char separator;

  private Numerals(char separator) {
    this.separator = separator;
  }

  /**
   * A table without a clue of its own follows the others that were saved in the same way. A plain
   * decimal point in those proves nothing, since Forebay and most programs write it everywhere.
   */
  static Map<Table, Numerals> of(Map<Table, Sheet> sheets) {
    Map<Table, Numerals> all = new TreeMap<>();
    Map<Character, Set<Mark>> shared = new HashMap<>();
    sheets.forEach(
        (table, sheet) -> {
          var own = new Numerals(sheet.separator());
          Set<Mark> others =
              shared.computeIfAbsent(sheet.separator(), key -> EnumSet.noneOf(Mark.class));
          figures(table, sheet)
              .forEach(
                  text ->
                      Notation.clue(text)
                          .ifPresent(
                              mark -> {
                                own.marks.add(mark);
                                if (sheet.separator() == ';'
                                    || text.contains(",")
                                    || mark == Mark.COMMA) {
                                  others.add(mark);
                                }
                              }));
          all.put(table, own);
        });
    all.values().stream()
        .filter(own -> own.marks.isEmpty())
        .forEach(own -> own.marks.addAll(shared.getOrDefault(own.separator, Set.of())));
    return all;
  }

  /** The cells that are meant as numbers and were typed as text. */
  private static Stream<String> figures(Table table, Sheet sheet) {
    Set<String> words =
        Stream.concat(
                Stream.of(table.lead, "date", "table"),
                Field.of(table.type).stream()
                    .filter(field -> !isNumeric(field.feature()))
                    .map(Field::column))
            .collect(Collectors.toSet());
    List<String> header = sheet.header().cells().stream().map(Text::key).toList();
    int[] columns =
        IntStream.range(0, header.size())
            .filter(column -> !words.contains(header.get(column)))
            .toArray();
    return sheet.rows().stream()
        .filter(
            row -> !table.hasKeys() || !words.contains(Text.key(row.cell(header.indexOf("key")))))
        .flatMap(
            row ->
                IntStream.of(columns)
                    .filter(column -> !row.typed().get(column))
                    .mapToObj(row::cell));
  }

  static boolean isNumeric(EStructuralFeature feature) {
    return new Field(feature).isNumeric();
  }

  /** See {@link Notation#plain}. */
  String plain(String cell, boolean whole) {
    return notation().plain(cell, whole);
  }

  Notation notation() {
    return new Notation(marks, separator != ';');
  }
}
