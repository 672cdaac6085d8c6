package org.forebay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.Normalizer;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.forebay.core.snapshot.Fingerprint;
import org.forebay.core.snapshot.HydroPlant;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.core.snapshot.ThermalUnit;
import org.forebay.inflow.Openings;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One case, saved as people and spreadsheets save it. Every form must give the clean case's figures
 * and names.
 */
@Isolated
class SavedAsTest {
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?(e-\\d+)?");

  private static Tables clean() throws IOException {
    return Tables.copyOf("network")
        .replace("thermals", "0,40,250", "0,40,1250.5")
        .replace("changes", "1,2,,180", "1,2,,180.125");
  }

  private static UnaryOperator<String> cells(String separator, UnaryOperator<String> change) {
    return text ->
        text.lines()
            .map(
                line ->
                    Stream.of(line.split(",", -1))
                        .map(change)
                        .collect(Collectors.joining(separator)))
            .collect(Collectors.joining("\n", "", "\n"));
  }

  private static UnaryOperator<String> numbers(Locale locale, String pattern) {
    return cell ->
        NUMBER.matcher(cell).matches()
            ? new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale))
                .format(new BigDecimal(cell))
            : cell;
  }

  private static Arguments form(String name, String charset, UnaryOperator<String> change) {
    return Arguments.of(name, charset, change);
  }

  static Stream<Arguments> forms() {
    UnaryOperator<String> grouped = numbers(Locale.US, "#,##0.##################");
    return Stream.of(
        form("byte-order mark", "UTF-8", text -> "\ufeff" + text),
        form("UTF-16, little end", "UTF-16LE", text -> "\ufeff" + text.replace(',', '\t')),
        form("UTF-16, big end", "UTF-16", text -> text),
        form("UTF-16 without a mark", "UTF-16LE", text -> text),
        form("Windows-1252", "windows-1252", text -> text),
        form("semicolons", "UTF-8", cells(";", cell -> cell)),
        form("tabs", "UTF-8", cells("\t", cell -> cell)),
        form(
            "decimal commas", "UTF-8", cells(";", numbers(Locale.GERMANY, "0.##################"))),
        form(
            "decimal commas in quotes",
            "UTF-8",
            cells(
                ",",
                cell -> '"' + numbers(Locale.GERMANY, "0.0#################").apply(cell) + '"')),
        form(
            "points between thousands",
            "UTF-8",
            cells(";", numbers(Locale.GERMANY, "#,##0.##################"))),
        form(
            "commas between thousands",
            "UTF-8",
            cells(",", cell -> '"' + grouped.apply(cell) + '"')),
        form(
            "blanks between thousands",
            "UTF-8",
            cells(";", numbers(Locale.FRANCE, "#,##0.##################"))),
        form(
            "numbers as text",
            "UTF-8",
            cells(
                ",",
                cell ->
                    NUMBER.matcher(cell).matches()
                        ? (cell.length() % 2 == 0 ? "'" + cell : "=\"" + cell + "\"")
                        : cell)));
  }

  static Stream<Arguments> layouts() {
    return Stream.of(
        form("padding", "UTF-8", cells(",", cell -> " \u00a0" + cell + "\t ")),
        form(
            "decomposed accents",
            "UTF-8",
            text ->
                text.startsWith("name") ? Normalizer.normalize(text, Normalizer.Form.NFD) : text),
        form(
            "upper-case headings and references",
            "UTF-8",
            text ->
                text.matches("(?s)(hydro|thermal|table|stage,opening).*")
                    ? text.toUpperCase(Locale.ROOT)
                    : text.substring(0, text.indexOf('\n')).toUpperCase(Locale.ROOT)
                        + text.substring(text.indexOf('\n'))),
        form(
            "lower-case areas",
            "UTF-8",
            text ->
                text.startsWith("stage,area")
                    ? text
                    : text.replace("East", "east")
                        .replace("West", "WEST")
                        .replace(",peak", ",Peak")),
        form(
            "columns in reverse",
            "UTF-8",
            text ->
                text.lines()
                    .map(
                        line -> {
                          List<String> own = Arrays.asList(line.split(",", -1));
                          Collections.reverse(own);
                          return String.join(",", own);
                        })
                    .collect(Collectors.joining("\n"))),
        form(
            "a title",
            "UTF-8",
            text -> "Plan for 2024, second draft\nname\n\n" + text.replace(',', ';')),
        form(
            "empty rows and columns",
            "UTF-8",
            text ->
                ",,,\n\n"
                    + cells(",,", cell -> cell)
                        .apply(text)
                        .replace("\n", ",\n,,\n,")
                        .replaceFirst("^", ",")),
        form("CRLF", "UTF-8", text -> text.replace("\n", "\r\n")),
        form("CR", "UTF-8", text -> text.replace('\n', '\r')),
        form("a sep line", "UTF-8", text -> "sep=|\r\n" + text.replace(',', '|')));
  }

  private static void assertSameCase(Path expected, Path actual) {
    Snapshot clean = Data.snapshot(expected);
    Snapshot saved = Data.snapshot(actual);
    assertEquals(Fingerprint.of(clean), Fingerprint.of(saved));
    assertEquals(
        clean.hydros().stream().map(HydroPlant::name).toList(),
        saved.hydros().stream().map(HydroPlant::name).toList());
    assertEquals(clean.areas(), saved.areas());
    assertEquals(clean.stages().get(0).label(), saved.stages().get(0).label());
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"forms", "layouts"})
  void aFolderOfTables(
      String name, String charset, UnaryOperator<String> change, @TempDir Path temp)
      throws IOException {
    Path folder = Files.createDirectory(temp.resolve(name.replaceAll("\\W", "")));
    for (Map.Entry<String, String> table : clean().texts().entrySet()) {
      Files.writeString(
          folder.resolve(table.getKey().toUpperCase(Locale.ROOT) + ".CSV"),
          change.apply(table.getValue()),
          Charset.forName(charset));
    }
    assertSameCase(clean().write(temp), folder);
  }

  @Test
  void aWorkbookWithTitlesOffsetsAndNumbersAsText(@TempDir Path temp) throws IOException {
    try (OutputStream out = Files.newOutputStream(temp.resolve("x.xlsx"));
        var workbook = new Workbook(out, "test", "1.0")) {
      clean()
          .texts()
          .forEach(
              (table, text) -> {
                Worksheet sheet = workbook.newWorksheet(table.toUpperCase(Locale.ROOT));
                sheet.value(0, 0, "A title");
                List<String> lines = text.lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                  String[] own = lines.get(row).split(",");
                  for (int column = 0; column < own.length; column++) {
                    // Typed numbers such as 180.125 stand beside text with decimal commas.
                    if (NUMBER.matcher(own[column]).matches()
                        && (row % 2 == 0 || own[column].endsWith(".125"))) {
                      sheet.value(2 * row + 2, column + 1, new BigDecimal(own[column]));
                    } else {
                      sheet.value(
                          2 * row + 2,
                          column + 1,
                          " " + numbers(Locale.GERMANY, "0.##################").apply(own[column]));
                    }
                  }
                }
              });
    }
    assertSameCase(clean().write(temp), temp.resolve("x.xlsx"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-02",
        "02/2024",
        "2/2024",
        "2024-02-01",
        "2024/02/01",
        "2024-02-01 00:00:00",
        "feb/24",
        "FEV/24",
        "Feb-2024",
        "fevereiro de 2024",
        "1-Feb-24",
        "45323",
        "202402",
        "15/02/2024",
        "2/15/2024",
        "02.02.2024"
      })
  void aStart(String date, @TempDir Path temp) throws IOException {
    assertEquals(
        "2024-02",
        Data.snapshot(Tables.oneLake().append("study", "start," + date).write(temp))
            .stages()
            .get(0)
            .label());
  }

  @ParameterizedTest
  @ValueSource(strings = {"yyyy-MM", "MM/yyyy", "yyyy-MM-dd", "MMM/yy", "dd/MM/yyyy", "M/d/yyyy"})
  void theDatesOfAHistory(String pattern, @TempDir Path temp) throws IOException {
    Tables tables =
        Tables.oneLake()
            .without("openings")
            .append("study", "start,2024-02;history_last_year,1932")
            .with("history", "date,Lake");
    IntStream.range(0, 36)
        .forEach(
            t ->
                tables.append(
                    "history",
                    LocalDate.of(1931, 1, 1)
                            .plusMonths(t)
                            .format(DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH))
                        + ","
                        + t));
    Openings openings = Data.snapshot(tables.write(temp)).stages().get(0).openings();
    assertEquals(
        List.of(1.0, 13.0),
        IntStream.range(0, openings.count()).mapToObj(k -> openings.flowsM3s(k)[0]).toList());
  }

  @ParameterizedTest
  @CsvSource({"yes,no", "TRUE,False", "Sim,NÃO", "1,0", "VERDADEIRO,nao"})
  void yesAndNo(String yes, String no, @TempDir Path temp) throws IOException {
    Snapshot snapshot =
        Data.snapshot(
            Tables.toy()
                .replace("thermals", "yes", yes)
                .append("thermals", "Oil,5,9,70," + no)
                .write(temp));
    assertEquals(
        List.of(true, false), snapshot.thermals().stream().map(ThermalUnit::commitment).toList());
  }

  @Test
  void aPercentageIsAShare(@TempDir Path temp) throws IOException {
    assertEquals(
        Math.pow(1.125, -1.0 / 12),
        Data.snapshot(Tables.oneLake().append("study", "discount_rate,12.5 %").write(temp))
            .discountFactor());
  }

  @Test
  void areasThatDifferOnlyInCaseStayApartWhereBothHaveDemand(@TempDir Path temp)
      throws IOException {
    assertEquals(
        List.of("N", "n"),
        Data.snapshot(
                Tables.oneLake()
                    .without("hydros")
                    .without("openings")
                    .without("thermals")
                    .with("demand", "stage,area,mw;1,N,5;1,n,7")
                    .write(temp))
            .areas());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "demand#stage,mw|1,\"1,234\"#demand.csv, row 2: mw is \"1,234\", which is ambiguous: the"
            + " comma could mark decimals or thousands",
        "demand#stage;mw|1;1.234#demand.csv, row 2: mw is \"1.234\", which is ambiguous: the point"
            + " could",
        "demand#stage;mw|1;1,23,4#mw is \"1,23,4\", which is not a number",
        "openings#stage;opening;Lake|1;1;1,500#openings.csv, row 2 (1): the inflow of Lake is"
            + " \"1,500\", which is ambiguous",
        "study#key,value|stages,1|deficit_cost,9|start,01/02/2024#study.csv, row 4: start is"
            + " \"01/02/2024\", which is ambiguous: the day or the month could come first. Write"
            + " 2024-02-01 or 2024-01-02",
        "history#date,Lake|01/02/1990,5#history.csv, row 2: date is \"01/02/1990\", which is"
            + " ambiguous",
        "history#date,Lake|31/02/1990,5#which is no date of the calendar"
      })
  void whatIsAmbiguousIsNamed(String table, String text, String message, @TempDir Path temp)
      throws IOException {
    Path folder = Tables.oneLake().write(temp);
    Files.writeString(folder.resolve(table + ".csv"), text.replace('|', '\n'));
    Shell.run("validate", folder).expect(2, message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pt-BR", "tr-TR", "ar-EG"})
  void theMachinesLocaleChangesNothing(String tag, @TempDir Path temp) throws IOException {
    Path source =
        clean()
            .replace("demand", "stage,", "STAGE,")
            .replace("hydros", "volume_min", "VOLUME_MIN")
            .write(temp);
    Results usual = Shell.results("run", source, "--iterations 2 --scenarios 5", temp);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Results other = Shell.results("run", source, "--iterations 2 --scenarios 5", temp);
      for (String file : List.of("policy.json", "statistics.json", "simulation/areas.csv")) {
        assertEquals(usual.text(file), other.text(file));
      }
      assertFalse(other.text("report.html").matches("(?s).*[\u0660-\u0669].*"));
    } finally {
      Locale.setDefault(before);
    }
  }
}
