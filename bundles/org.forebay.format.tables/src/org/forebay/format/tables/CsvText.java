package org.forebay.format.tables;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.input.BOMInputStream;
import org.forebay.core.io.FileFaults;
import org.forebay.model.check.InvalidInputException;
import org.forebay.model.check.Problem;
import org.forebay.model.field.Limits;
import org.forebay.model.field.Text;

/** Reads one CSV file in whatever encoding and with whatever separator it was saved. */
final class CsvText {
  private static final String SEPARATORS = ",;\t|";
  private static final int LONGEST_LINE = 1 << 20;
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\t ]*");

  /** How a spreadsheet is told that a cell is text. */
  private static final Pattern FORCED_TEXT = Pattern.compile("=\"([^\"]*)\"");

  private final IOSupplier<InputStream> source;
  private final Table table;
  private final String place;
  private final List<String> firstLines = new ArrayList<>();
  private Charset charset = StandardCharsets.UTF_8;

  private CsvText(IOSupplier<InputStream> source, String place, Table table) {
    this.source = source;
    this.table = table;
    this.place = place;
  }

  /**
   * Empty for a file without cells.
   *
   * @param earlier the case's tables that have been read
   * @param warnings gains what had to be assumed
   */
  static Optional<Sheet> read(
      Path file, Table table, Map<Table, Sheet> earlier, List<Problem> warnings)
      throws InvalidInputException {
    var text = new CsvText(() -> Files.newInputStream(file), file.getFileName().toString(), table);
    try {
      if (!Files.isRegularFile(file)) {
        throw fault(text.place, "this is not a file.");
      }
      if (Files.size(file) > Limits.FILE_BYTES) {
        throw fault(text.place, Limits.tooLarge("the file", Limits.FILE_BYTES));
      }
      text.decode(warnings);
      return text.parse(new SheetLines(table, text.place, earlier, true), warnings);
    } catch (CharacterCodingException e) {
      throw fault(
          text.place, "the file is not valid " + text.charset + " text. Save it as \"CSV UTF-8\".");
    } catch (IOException e) {
      throw fault(text.place, "the file cannot be read: " + FileFaults.cause(e) + ".");
    }
  }

  /** The same for text that is in no file. */
  static Optional<Sheet> read(String content, String place, Table table, List<Problem> warnings)
      throws InvalidInputException {
    var text =
        new CsvText(
            () -> new ByteArrayInputStream(content.getBytes(StandardCharsets.UTF_8)), place, table);
    try {
      text.measure();
      return text.parse(new SheetLines(table, place, Map.of(), true), warnings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static InvalidInputException fault(String place, String message) {
    return new InvalidInputException(List.of(Problem.error(place, message)));
  }

  private BOMInputStream bytes() throws IOException {
    return BOMInputStream.builder()
        .setInputStream(source.get())
        .setByteOrderMarks(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE)
        .get();
  }

  private Reader open() throws IOException {
    return new InputStreamReader(bytes(), charset.newDecoder());
  }

  private void decode(List<Problem> warnings) throws IOException, InvalidInputException {
    boolean marked;
    try (BOMInputStream in = bytes()) {
      marked = in.hasBOM();
      // Headings are in Latin letters, so in UTF-16 every other byte is zero.
      int zero = new String(in.readNBytes(2), StandardCharsets.ISO_8859_1).indexOf(0);
      if (marked || zero >= 0) {
        charset =
            Charset.forName(marked ? in.getBOMCharsetName() : zero == 0 ? "UTF-16BE" : "UTF-16LE");
      }
      marked |= zero >= 0;
    }
    try {
      measure();
    } catch (CharacterCodingException e) {
      if (marked) {
        throw e;
      }
      charset = Charset.forName("windows-1252");
      measure();
      warnings.add(
          Problem.warning(place, "the file is not in UTF-8, so it is read as Windows-1252."));
    }
  }

  /** Goes through the whole text, but keeps only its first lines. */
  private void measure() throws IOException, InvalidInputException {
    firstLines.clear();
    var line = new StringBuilder();
    long rows = 0;
    long cells = 0;
    int separators = 0;
    boolean filled = false;
    char[] buffer = new char[1 << 13];
    try (Reader in = open()) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (char c : Arrays.copyOf(buffer, count)) {
          if (c == '\n' || c == '\r') {
            if (filled) {
              rows++;
              cells += separators + 1;
              keep(line);
            }
            line.setLength(0);
            separators = 0;
            filled = false;
          } else {
            line.append(c);
            separators += SEPARATORS.indexOf(c) < 0 ? 0 : 1;
            filled |= Character.isLetterOrDigit(c);
          }
        }
        Optional<String> excess =
            line.length() > LONGEST_LINE
                ? Optional.of(Limits.exceeded("characters in a line", LONGEST_LINE))
                : table.sizeFault(rows, cells);
        if (excess.isPresent()) {
          throw fault(place, excess.get());
        }
      }
    }
    keep(line);
  }

  private void keep(CharSequence line) {
    if (firstLines.size() < Sheet.MOST_TITLE_ROWS) {
      firstLines.add(line.toString());
    }
  }

  /** The one that the file declares, or else the one that splits off most headings. */
  private char separator() {
    Matcher declared = SEPARATOR_LINE.matcher(firstLines.get(0));
    if (declared.matches()) {
      return declared.group(1).charAt(0);
    }
    ToLongFunction<Character> score =
        separator ->
            firstLines.stream()
                .map(
                    line ->
                        new Sheet.Line(
                            0,
                            List.of(
                                line.replace("\"", "").split(Pattern.quote(separator.toString())))))
                .mapToLong(line -> line.headings(table) * LONGEST_LINE + line.cells().size())
                .max()
                .orElse(0);
    return SEPARATORS
        .chars()
        .mapToObj(c -> (char) c)
        .max(Comparator.comparingLong(score))
        .orElseThrow();
  }

  private Optional<Sheet> parse(SheetLines gathered, List<Problem> warnings)
      throws IOException, InvalidInputException {
    char separator = separator();

    int number = 0;
    try (var in = new BufferedReader(open())) {
      // A spreadsheet does not count this line as a row either.
      for (boolean skipping = SEPARATOR_LINE.matcher(firstLines.get(0)).matches(); skipping; ) {
        skipping = !firstLines.get(0).equals(in.readLine());
      }
      for (CSVRecord record :
          CSVFormat.RFC4180
              .builder()
              .setDelimiter(separator)
              .setIgnoreSurroundingSpaces(true)
              .get()
              .parse(in)) {
        gathered.add(new Sheet.Line(++number, record.stream().map(CsvText::cell).toList()));
      }
    } catch (UncheckedIOException e) {
      throw fault(
          place + ", row " + (number + 1),
          "a quoted cell is not closed, or has text after its closing quote.");
    }
    List<Sheet.Line> lines = gathered.lines();
    if (lines.isEmpty()) {
      warnings.add(Problem.warning(place, "the file is empty, so the case has no such table."));
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(Sheet.of(table, place, lines, separator, warnings));
  }

  private static String cell(String raw) {
    String text = Text.tidy(raw);
    return text.startsWith("=\"") && FORCED_TEXT.matcher(text).matches()
        ? Text.tidy(text.substring(2, text.length() - 1))
        : Text.unguarded(text);
  }
}
