package org.forebay.tests.newave;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.forebay.tests.support.CsvRow;
import org.forebay.tests.support.Data;
import org.forebay.tests.support.Results;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Slow;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulated dispatch against the deck's own files, read here without Forebay's import. */
class DeckDispatchTest {
  private static final double MW = 1e-3;

  private record Hour(int scenario, int stage, int block) {}

  private Path deck = Path.of("");
  private YearMonth start = YearMonth.of(1, 1);

  /** The lines of a file, split at its terminators and without its headers. */
  private List<String> part(String name, int part, int headers) throws IOException {
    try (Stream<Path> files = Files.list(deck)) {
      Path file =
          files
              .filter(each -> each.getFileName().toString().equalsIgnoreCase(name))
              .findFirst()
              .orElseThrow();
      return Files.readString(file, StandardCharsets.ISO_8859_1)
          .split("(?m)^ ?9999? *\\r?(\\n|\\z)")[part]
          .lines()
          .skip(headers)
          .filter(line -> !line.isBlank())
          .map(line -> line + " ".repeat(80))
          .toList();
    }
  }

  private static String text(String line, int from, int to) {
    return line.substring(from - 1, to).strip();
  }

  private static int whole(String line, int from, int to) {
    return Integer.parseInt(text(line, from, to));
  }

  private static double number(String line, int from, int to) {
    return Double.parseDouble(text(line, from, to));
  }

  private static YearMonth date(String line, int from) {
    return text(line, from, from + 6).isEmpty()
        ? YearMonth.of(9999, 1)
        : YearMonth.of(whole(line, from + 3, from + 6), whole(line, from, from + 1));
  }

  private boolean covers(String line, int from, Hour hour) {
    YearMonth month = start.plusMonths(hour.stage() - 1L);
    return !month.isBefore(date(line, from)) && !month.isAfter(date(line, from + 8));
  }

  private static Map<Hour, Map<String, Double>> byHour(
      Results results, String table, Function<CsvRow, String> key, String column) {
    return results.rows("simulation/" + table).stream()
        .collect(
            Collectors.groupingBy(
                row -> new Hour(row.whole("scenario"), row.whole("stage"), row.whole("block")),
                Collectors.toMap(key, row -> row.number(column))));
  }

  @Slow
  @ParameterizedTest
  @CsvSource({"pmo-2018-01, 2018-01", "test-2023-10, 2023-10"})
  void noHourIsAboveALimit(String name, String first, @TempDir Path temp) throws IOException {
    deck = Data.deck(name);
    start = YearMonth.parse(first);
    Results results =
        Shell.results(
            "run",
            deck,
            "--method hull --forward 2 --iterations 2 --scenarios 4 --stages "
                + Integer.getInteger("forebay.months", 4),
            temp);
    Map<Integer, String> plants =
        part("confhd.dat", 0, 2).stream()
            .collect(Collectors.toMap(line -> whole(line, 2, 5), line -> text(line, 7, 18)));
    Map<Hour, Map<String, Double>> output =
        byHour(results, "hydro_blocks", row -> row.text("hydro"), "generation_mw");
    assertTrue(
        checkJointLimits(results) + checkElectricalLimits(plants, output) > 0,
        "No limit binds, so this shows nothing.");
    checkMinimums(results, plants, output);
    checkGas(results);
  }

  /** Returns how often one binds. */
  private int checkJointLimits(Results results) throws IOException {
    Map<Integer, String> areas =
        part("sistema.dat", 0, 7).stream()
            .collect(Collectors.toMap(line -> whole(line, 2, 4), line -> text(line, 6, 15)));
    List<String> terms = part("agrint.dat", 0, 3);
    List<String> limits = part("agrint.dat", 1, 3);
    int binding = 0;
    for (var hour :
        byHour(results, "links", row -> row.text("from") + ">" + row.text("to"), "flow_mw")
            .entrySet()) {
      for (String limit : limits.stream().filter(line -> covers(line, 7, hour.getKey())).toList()) {
        double flow =
            terms.stream()
                .filter(line -> whole(line, 2, 4) == whole(limit, 2, 4))
                .mapToDouble(
                    line ->
                        number(line, 14, 20)
                            * hour.getValue()
                                .getOrDefault(
                                    areas.get(whole(line, 6, 8))
                                        + ">"
                                        + areas.get(whole(line, 10, 12)),
                                    0.0))
                .sum();
        double most = number(limit, 8 * hour.getKey().block() + 15, 8 * hour.getKey().block() + 21);
        assertTrue(flow <= most + MW, () -> flow + " in " + hour.getKey() + " under " + limit);
        binding += flow > most - MW ? 1 : 0;
      }
    }
    return binding;
  }

  /** Returns how often one binds. */
  private int checkElectricalLimits(
      Map<Integer, String> plants, Map<Hour, Map<String, Double>> output) throws IOException {
    List<String> sets = part("re.dat", 0, 2);
    List<String> limits = part("re.dat", 1, 2);
    int binding = 0;
    for (var hour : output.entrySet()) {
      for (String limit : limits.stream().filter(line -> covers(line, 5, hour.getKey())).toList()) {
        double mw =
            sets.stream()
                .filter(line -> whole(line, 1, 3) == whole(limit, 1, 3))
                .flatMap(line -> Stream.of(text(line, 7, 45).split(" +")))
                .mapToDouble(
                    code -> requireNonNull(hour.getValue().get(plants.get(Integer.valueOf(code)))))
                .sum();
        assertEquals(0, whole(limit, 21, 21));
        assertTrue(
            mw <= number(limit, 23, 37) + MW,
            () -> mw + " in " + hour.getKey() + " under " + limit);
        binding += mw > number(limit, 23, 37) - MW ? 1 : 0;
      }
    }
    return binding;
  }

  private void checkMinimums(
      Results results, Map<Integer, String> plants, Map<Hour, Map<String, Double>> output)
      throws IOException {
    Map<Hour, Map<String, Double>> missed = new HashMap<>();
    for (CsvRow row : results.rows("simulation/constraints")) {
      assertTrue(row.number("missed") <= MW || row.number("miss_cost") > 0, row::toString);
      if (!row.text("block").isEmpty()) {
        missed
            .computeIfAbsent(
                new Hour(row.whole("scenario"), row.whole("stage"), row.whole("block")),
                absent -> new HashMap<>())
            .put(row.text("constraint"), row.number("missed"));
      }
    }
    List<String> records =
        part("ghmin.dat", 0, 2).stream().filter(line -> !text(line, 9, 12).equals("POS")).toList();
    output.forEach(
        (hour, mw) ->
            records.stream()
                .filter(line -> !date(line, 6).isAfter(start.plusMonths(hour.stage() - 1L)))
                .collect(
                    Collectors.toMap(
                        line -> requireNonNull(plants.get(whole(line, 1, 3))),
                        line -> number(line, 18, 23),
                        (earlier, later) -> later))
                .forEach(
                    (plant, least) ->
                        assertEquals(
                            Math.max(0, least - requireNonNull(mw.get(plant))),
                            requireNonNull(missed.get(hour)).get("GHMIN " + plant),
                            MW)));
  }

  /** The first months deliver what the deck fixes, and the later ones what was ordered. */
  private void checkGas(Results results) throws IOException {
    List<String> lines = part("adterm.dat", 0, 2);
    Map<Hour, Map<String, Double>> output =
        byHour(results, "thermals", row -> row.text("thermal"), "generation_mw");
    List<CsvRow> orders = results.rows("simulation/advance_orders");
    for (CsvRow row : orders) {
      String unit = row.text("advance_order");
      int head =
          IntStream.range(0, lines.size())
              .filter(k -> text(lines.get(k), 8, 19).equals(unit))
              .findFirst()
              .orElseThrow();
      int lag = whole(lines.get(head), 22, 22);
      var hour = new Hour(row.whole("scenario"), row.whole("stage"), row.whole("block"));
      if (hour.stage() <= lag) {
        double fixed =
            number(lines.get(head + hour.stage()), 12 * hour.block() + 13, 12 * hour.block() + 22);
        // Linhares has less than its 204 MW in January 2018.
        assertEquals(
            fixed == 204 ? 197.06 : fixed,
            requireNonNull(output.get(hour)).get(unit),
            0.01,
            row::toString);
      }
      var due = new Hour(hour.scenario(), hour.stage() + lag, hour.block());
      if (output.containsKey(due)) {
        assertEquals(row.number("ordered_mw"), requireNonNull(output.get(due)).get(unit), MW);
      }
    }
    assertEquals(output.size() * lines.size() / 3, orders.size());
  }
}
