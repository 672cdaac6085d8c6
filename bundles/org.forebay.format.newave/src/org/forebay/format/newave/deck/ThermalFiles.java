package org.forebay.format.newave.deck;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.forebay.format.newave.deck.Notes.Weight;

/** Reads conft.dat, term.dat, expt.dat, manutt.dat and clast.dat. */
final class ThermalFiles {
  private static final List<String> KINDS = List.of("POTEF", "GTMIN", "FCMAX", "TEIFT", "IPTER");

  /** A value that holds from one month to another. */
  private record Dated(int code, String kind, double value, Months months) {}

  private record Outage(int code, LocalDate first, int days, double mw) {
    double meanMw(YearMonth month) {
      long from = Math.max(first.toEpochDay(), month.atDay(1).toEpochDay());
      long to = Math.min(first.toEpochDay() + days, month.atEndOfMonth().toEpochDay() + 1);
      return mw * Math.max(0, to - from) / month.lengthOfMonth();
    }
  }

  private final DeckFolder folder;
  private final General general;
  private final Notes notes;
  private final Map<Integer, DeckLine> register = new HashMap<>();
  private final Map<Integer, DeckLine> classes = new HashMap<>();
  private final List<Dated> expansion = new ArrayList<>();
  private final List<Dated> costs = new ArrayList<>();
  private final List<Outage> outages = new ArrayList<>();

  private ThermalFiles(DeckFolder folder, General general, Notes notes) {
    this.folder = folder;
    this.general = general;
    this.notes = notes;
    folder
        .text(DeckFolder.Indexed.TERM)
        .skip(2)
        .rest()
        .forEach(line -> notes.keepLast(register, line.code(2, 4, "the plant"), line, line));
    DeckFile file = folder.text(DeckFolder.Indexed.CLAST);
    file.skip(2)
        .until(
            "9999",
            "the cost classes",
            line -> notes.keepLast(classes, line.code(2, 5, "the class"), line, line));
    for (DeckLine line : file.hasNext() ? file.skip(2).rest() : List.<DeckLine>of()) {
      costs.add(
          new Dated(
              line.code(2, 5, "the class"),
              "",
              line.number(9, 15, "the cost"),
              Months.read(line, 18, 27, notes)));
    }
    for (DeckLine line : folder.text(DeckFolder.Indexed.EXPT).skip(2).rest()) {
      String kind = line.required(6, 10, "the kind").toUpperCase(Locale.ROOT);
      expansion.add(
          new Dated(
              line.code(1, 4, "the plant"),
              kind,
              line.number(12, 19, "the value"),
              Months.read(line, 21, 29, notes)));
      if (!KINDS.contains(kind)) {
        notes.add(Weight.DATA, line.file(), "these unknown kinds are left out", kind);
      }
    }
    if (general.isOn(General.Key.MAINTENANCE_YEARS)) {
      for (DeckLine line : folder.text(DeckFolder.Indexed.MANUTT).skip(2).rest()) {
        YearMonth month =
            YearMonth.of(
                line.whole(45, 48, "the year", 1, 9999), line.whole(43, 44, "the month", 1, 12));
        outages.add(
            new Outage(
                line.code(18, 20, "the plant"),
                month.atDay(line.whole(41, 42, "the day", 1, month.lengthOfMonth())),
                line.whole(50, 52, "the days", 1, 999),
                line.number(56, 62, "the power")));
      }
    }
  }

  static List<ThermalPlant> read(DeckFolder folder, General general, Market market, Notes notes) {
    var files = new ThermalFiles(folder, general, notes);
    Map<Integer, DeckLine> configured = new LinkedHashMap<>();
    folder
        .text(DeckFolder.Indexed.CONFT)
        .skip(2)
        .rest()
        .forEach(line -> notes.keepLast(configured, line.code(2, 5, "the plant"), line, line));
    List<ThermalPlant> plants = new ArrayList<>();
    for (DeckLine line : configured.values()) {
      if (Status.of(line, 31) == Status.NC) {
        notes.add(line.file(), "plants with the status NC are left out", line.text(7, 18));
      } else {
        plants.add(files.plant(line, market.subsystem(line, 22, 25)));
      }
    }
    files.register.forEach(
        (code, line) -> {
          if (plants.stream().noneMatch(plant -> plant.code() == code)) {
            notes.add(
                line.file(),
                "plants that are not in the configuration are left out",
                line.text(6, 17));
          }
        });
    files.noteUnused(configured.keySet());
    return plants;
  }

  /** Tells of the records that reach no plant, class or month. */
  private void noteUnused(Set<Integer> configured) {
    String strangers = "the records of plants that are not in the configuration are left out";
    expansion.stream()
        .filter(each -> !configured.contains(each.code()))
        .forEach(
            each ->
                notes.add(folder.name(DeckFolder.Indexed.EXPT), strangers, "plant " + each.code()));
    costs.stream()
        .filter(each -> !classes.containsKey(each.code()))
        .forEach(
            each ->
                notes.add(
                    folder.name(DeckFolder.Indexed.CLAST),
                    "the costs of classes that are not declared are left out",
                    "class " + each.code()));
    int endYear = general.start().getYear() + general.get(General.Key.MAINTENANCE_YEARS);
    for (Outage outage : outages) {
      String file = folder.name(DeckFolder.Indexed.MANUTT);
      if (!configured.contains(outage.code())) {
        notes.add(file, strangers, "plant " + outage.code());
      } else if (outage.first().plusDays(outage.days() - 1L).getYear() >= endYear) {
        notes.add(
            file,
            "outages after the years of maintenance (line 33 of dger.dat) are left out",
            "plant " + outage.code());
      }
    }
  }

  private ThermalPlant plant(DeckLine line, int subsystem) {
    int code = line.code(2, 5, "the plant");
    int costClass = line.code(36, 39, "the cost class");

    if (!register.containsKey(code)) {
      throw line.fault(
          "the plant (columns 2-5) is "
              + code
              + ", which "
              + folder.name(DeckFolder.Indexed.TERM)
              + " does not have. Is that file cut off?");
    }
    if (!classes.containsKey(costClass)) {
      throw line.fault(
          "the cost class (columns 36-39) is "
              + costClass
              + ", which "
              + folder.name(DeckFolder.Indexed.CLAST)
              + " does not have.");
    }
    return plant(
        line,
        code,
        subsystem,
        requireNonNull(register.get(code)),
        costs(costClass, requireNonNull(classes.get(costClass))));
  }

  private ThermalPlant plant(
      DeckLine line, int code, int subsystem, DeckLine data, double[] prices) {
    // A plant that is new or expanded has only what the expansion file gives it.
    double own = Status.of(line, 31) == Status.EX ? 1 : 0;
    List<Dated> changes = expansion.stream().filter(each -> each.code() == code).toList();

    double[] firstMinima = data.months(46, 6, 7, "the minimum generation");
    List<YearMonth> months = general.months();
    var plant =
        new ThermalPlant(
            code,
            line.required(7, 18, "the name"),
            line.place(),
            subsystem,
            data.number(20, 24, "the power"),
            new double[months.size()],
            new double[months.size()],
            prices);
    for (int t = 0; t < months.size(); t++) {
      YearMonth month = months.get(t);
      int year = month.getYear() - general.start().getYear();
      boolean maintained = year < general.get(General.Key.MAINTENANCE_YEARS);
      double mw = value(changes, "POTEF", month, own * plant.registeredMw());
      double planned =
          value(
              changes,
              "IPTER",
              month,
              maintained ? 0 : data.number(39, 44, "the scheduled outage rate"));
      if (maintained && mw > 0) {
        planned +=
            100
                * outages.stream()
                    .filter(each -> each.code() == code)
                    .mapToDouble(each -> each.meanMw(month))
                    .sum()
                / mw;
      }
      plant.maxMw()[t] =
          Math.max(
              0,
              mw
                  * value(changes, "FCMAX", month, data.number(26, 29, "the capacity factor"))
                  / 100
                  * (1
                      - value(
                              changes,
                              "TEIFT",
                              month,
                              data.number(32, 37, "the forced outage rate"))
                          / 100)
                  * (1 - planned / 100));
      plant.minMw()[t] =
          Math.min(
              plant.maxMw()[t],
              value(
                  changes,
                  "GTMIN",
                  month,
                  own
                      * (year == 0
                          ? firstMinima[month.getMonthValue() - 1]
                          : data.number(130, 135, "the later minimum generation"))));
    }
    return plant;
  }

  private double[] costs(int costClass, DeckLine prices) {
    List<Dated> repricings = costs.stream().filter(each -> each.code() == costClass).toList();
    return general.months().stream()
        .mapToDouble(
            month -> {
              int from = 31 + 8 * (month.getYear() - general.start().getYear());
              String field = "the cost of " + month.getYear();
              prices.required(from, from + 6, field);
              return value(repricings, "", month, prices.number(from, from + 6, field));
            })
        .toArray();
  }

  /** The last record that covers a month. */
  private static double value(List<Dated> records, String kind, YearMonth month, double otherwise) {
    return records.stream()
        .filter(each -> each.kind().equals(kind) && each.months().covers(month))
        .mapToDouble(Dated::value)
        .reduce(otherwise, (earlier, later) -> later);
  }
}
