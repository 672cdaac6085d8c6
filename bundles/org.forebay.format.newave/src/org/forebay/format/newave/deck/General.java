package org.forebay.format.newave.deck;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** The settings of dger.dat, each of which is known by its line. */
public final class General {
  /** A line that switches on something that Forebay does not model. */
  private record Switch(int line, String subject) {}

  private static final List<Switch> UNMODELLED =
      List.of(
          new Switch(8, "pre-study years"),
          new Switch(32, "preventive rationing"),
          new Switch(35, "Itaipu's constraints"),
          new Switch(36, "demand-side bidding"),
          new Switch(37, "transmission losses"),
          new Switch(38, "El Niño"),
          new Switch(43, "minimum storage curves"),
          new Switch(47, "joint interchange limits"),
          new Switch(55, "gas dispatch fixed in advance"),
          new Switch(57, "minimum hydro generation"),
          new Switch(60, "the risk-aversion surface"),
          new Switch(64, "electrical constraints"),
          new Switch(82, "emission limits"),
          new Switch(83, "the annual term of PAR(p)-A"),
          new Switch(84, "gas supply limits"),
          new Switch(86, "wind uncertainty"),
          new Switch(88, "maximum outflows"));

  /** The lines that are used. */
  public enum Key {
    YEARS(4, 1, 100),
    START_MONTH(6, 1, 12),
    START_YEAR(7, 1900, 9000),
    POST_STUDY_YEARS(9, 0, 100),
    ITERATIONS(16, 0, 9999),
    FORWARD_PASSES(17, 0, 9999),
    OPENINGS(18, 0, 9999),
    SERIES(19, 0, 9999),
    PAR_ORDER(20, 0, 12),
    FIRST_HISTORY_YEAR(21, 1, 9000),
    STORAGE_BY_PLANT(22, 0, 1),
    MAINTENANCE_YEARS(33, 0, 100),
    RECENT_INFLOWS(34, 0, 2),
    WITHDRAWALS(41, 0, 1),
    ADDITIONAL_LOAD(51, 0, 1),
    CVAR(61, 0, 2),
    NO_MINIMUM_OUTFLOW(63, 0, 1);

    private final int line;
    private final int least;
    private final int most;

    Key(int line, int least, int most) {
      this.line = line;
      this.least = least;
      this.most = most;
    }
  }

  private final DeckFile file;
  private final Map<Key, Integer> values = new EnumMap<>(Key.class);

  General(DeckFile file, Notes notes) {
    this.file = file;
    for (Key key : Key.values()) {
      String field =
          "the setting \"" + key.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "\"";
      values.put(key, file.line(key.line, field).whole(22, 25, field, key.least, key.most));
    }
    UNMODELLED.stream()
        .filter(
            each ->
                each.line() <= file.size()
                    && file.line(each.line(), "").text(22, 25).matches("[1-9]\\d*"))
        .forEach(
            each ->
                notes.add(
                    file.name,
                    "these are switched on, but left out",
                    each.subject() + " (line " + each.line() + ")"));
    notes.add(
        file.name,
        "NEWAVE's settings for printing, sampling, cut selection, convergence and the final"
            + " simulation are not used");
  }

  public int get(Key key) {
    return requireNonNull(values.get(key));
  }

  public boolean isOn(Key key) {
    return get(key) != 0;
  }

  public String title() {
    return file.line(1, "the title").text(1, 80);
  }

  public double discountPercent() {
    return file.line(26, "the discount rate").number(22, 26, "the discount rate");
  }

  /** The initial storage of an equivalent reservoir, by its place from 0 in ree.dat. */
  double initialPercent(int ree) {
    return file.line(24, "the initial storage")
        .number(22 + 7 * ree, 26 + 7 * ree, "the initial storage");
  }

  boolean hasManyStations() {
    return file.line(21, "the number of stations").text(29, 29).equals("1");
  }

  public YearMonth start() {
    return YearMonth.of(get(Key.START_YEAR), get(Key.START_MONTH));
  }

  /** The months of the study, which ends with a December. */
  public List<YearMonth> months() {
    return IntStream.rangeClosed(0, 12 * get(Key.YEARS) - get(Key.START_MONTH))
        .mapToObj(start()::plusMonths)
        .toList();
  }
}
