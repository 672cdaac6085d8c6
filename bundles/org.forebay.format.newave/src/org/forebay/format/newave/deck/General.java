package org.forebay.format.newave.deck;

import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.forebay.format.newave.deck.Notes.Weight;

/** The settings of dger.dat. Those of the first lines are known by their line. */
public final class General {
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
    WITHDRAWALS(41, 0, 1);

    private final int line;
    private final int least;
    private final int most;

    Key(int line, int least, int most) {
      this.line = line;
      this.least = least;
      this.most = most;
    }
  }

  public final Switches switches;
  private final DeckFile file;
  private final Map<Key, Integer> values = new EnumMap<>(Key.class);

  General(DeckFile file, Notes notes) {
    this.file = file;
    for (Key key : Key.values()) {
      String field =
          "the setting \"" + key.name().toLowerCase(Locale.ROOT).replace('_', ' ') + "\"";
      values.put(key, file.line(key.line, field).whole(22, 25, field, key.least, key.most));
    }
    switches = new Switches(file);
    switches.note(notes);
    String simulated = file.line(Key.RECENT_INFLOWS.line, "").text(27, 30);
    if (simulated.matches("\\d+") && Integer.parseInt(simulated) != get(Key.RECENT_INFLOWS)) {
      notes.add(
          Weight.DATA,
          file.name,
          "the simulation starts from the same recent inflows as the training, although line 34 gives it a choice of its own");
    }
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

  public int lastYear() {
    return get(Key.START_YEAR) + get(Key.YEARS) - 1;
  }

  /** The months of the study, which ends with a December. */
  public List<YearMonth> months() {
    return IntStream.rangeClosed(0, 12 * get(Key.YEARS) - get(Key.START_MONTH))
        .mapToObj(start()::plusMonths)
        .toList();
  }
}
