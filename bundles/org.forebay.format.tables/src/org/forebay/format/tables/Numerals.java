package org.forebay.format.tables;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.forebay.model.field.Field;
import org.forebay.model.field.Text;

/**
 * Reads numbers with a decimal point or comma, and with or without thousands separators. A number
 * such as 1,234 could be either, so the other numbers of its table decide.
 */
final class Numerals {
  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?(\\d*+|[1-9]\\d{0,2}(,\\d{3})++)(\\.\\d*+)?([eE][+-]?\\d++)?");
  private static final Pattern WITH_COMMA =
      Pattern.compile("[+-]?(\\d*+|[1-9]\\d{0,2}(\\.\\d{3})++)(,\\d*+)?([eE][+-]?\\d++)?");
  private static final Pattern SPACED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([\\h'’]\\d{3})++([.,]\\d*+)?");

  /** A decimal mark. */
  private enum Mark {
    POINT,
    COMMA
  }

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
    Map<Table, Numerals> all = new EnumMap<>(Table.class);
    Map<Character, Set<Mark>> shared = new HashMap<>();
    sheets.forEach(
        (table, sheet) -> {
          var own = new Numerals(sheet.separator());
          Set<Mark> others =
              shared.computeIfAbsent(sheet.separator(), key -> EnumSet.noneOf(Mark.class));
          figures(table, sheet)
              .forEach(
                  text ->
                      clue(text)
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
                Stream.of(table.lead, "date"),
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
    Class<?> type = feature.getEType().getInstanceClass();
    return Number.class.isAssignableFrom(type);
  }

  private static Optional<Mark> clue(String cell) {
    if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0 || AMBIGUOUS.matcher(cell).matches()) {
      return Optional.empty();
    }
    String text = bare(cell);
    boolean point = WITH_POINT.matcher(text).matches();
    return point == WITH_COMMA.matcher(text).matches()
        ? Optional.empty()
        : Optional.of(point ? Mark.POINT : Mark.COMMA);
  }

  /** Without what only a spreadsheet or a typesetter adds. */
  private static String bare(String cell) {
    String text = (cell.startsWith("'") ? cell.substring(1) : cell).replace('\u2212', '-');
    return SPACED.matcher(text).matches() ? text.replaceAll("[\\h'’]", "") : text;
  }

  /**
   * A cell with a decimal point and no thousands separator. One that is no number is returned as it
   * is.
   *
   * @param whole whether it must be a whole number
   * @throws IllegalArgumentException with the words that follow "is X, " in a message
   */
  String plain(String cell, boolean whole) {
    if (Text.isNumber(cell) && !AMBIGUOUS.matcher(cell).matches()) {
      return cell;
    }
    String text = bare(cell);
    Optional<Mark> mark =
        AMBIGUOUS.matcher(text).matches() ? Optional.of(decide(text, whole)) : clue(text);
    String plain =
        mark.filter(Mark.COMMA::equals).isPresent()
            ? text.replace(".", "").replace(',', '.')
            : mark.isPresent() ? text.replace(",", "") : text;
    return Text.isNumber(plain) ? plain : cell;
  }

  private Mark decide(String text, boolean whole) {
    boolean comma = text.contains(",");
    if (marks.size() == 1) {
      return marks.iterator().next();
    }
    if (!comma && separator != ';' && marks.isEmpty()) {
      return Mark.POINT;
    }
    if (whole && !text.endsWith("000")) {
      return comma ? Mark.POINT : Mark.COMMA;
    }
    throw new IllegalArgumentException(
        "which is ambiguous: the %s could mark decimals or thousands, and the table's other numbers do not tell. Write %s or %s0"
            .formatted(comma ? "comma" : "point", text.replaceAll("[.,]", ""), text));
  }
}
