package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The subsystems with their loads and interchanges: sistema.dat and c_adic.dat. */
public final class Market {
  /** A subsystem, or a node without load. Tiers that are not in use have no depth. */
  public record Subsystem(
      int code, String name, boolean hasLoad, double[] deficitCosts, double[] deficitDepths) {}

  /** The limit in one direction. */
  public record Interchange(int from, int to, Monthly mw) {}

  /** A load or a source of generation in a subsystem. */
  public record Part(int subsystem, int source, Monthly mw) {}

  public final Map<Integer, Subsystem> subsystems = new LinkedHashMap<>();
  public final List<Interchange> interchanges = new ArrayList<>();
  public final List<Interchange> minimumInterchanges = new ArrayList<>();
  public final List<Part> demand = new ArrayList<>();
  public final List<Part> additionalLoad = new ArrayList<>();
  public final List<Part> nonDispatched = new ArrayList<>();

  Market(DeckFolder folder, General general) {
    DeckFile file = folder.text(DeckFolder.Indexed.SISTEMA);
    int tiers =
        file.skip(3)
            .next("the number of deficit tiers")
            .whole(2, 4, "the number of deficit tiers", 1, 4);
    file.skip(3)
        .until(
            "999",
            "the subsystems",
            line -> {
              int code = line.code(2, 4, "the subsystem");
              file.notes.keepLast(
                  subsystems,
                  code,
                  new Subsystem(
                      code,
                      line.required(6, 15, "the name"),
                      !line.text(18, 18).equals("1"),
                      IntStream.range(0, tiers)
                          .mapToDouble(k -> line.number(20 + 8 * k, 26 + 8 * k, "the deficit cost"))
                          .toArray(),
                      IntStream.range(0, tiers)
                          .mapToDouble(
                              k -> line.number(52 + 6 * k, 56 + 6 * k, "the deficit depth"))
                          .toArray()),
                  line);
            });
    file.skip(3).until("999", "the interchanges", line -> readPair(file, line, general));
    file.skip(3)
        .until(
            "999",
            "the demand",
            line ->
                keepLast(
                    demand,
                    new Part(loaded(line), 0, new Monthly(file, line, general, "the demand")),
                    line,
                    file.notes));
    file.skip(3)
        .until(
            "999",
            "the generation that is not dispatched",
            line -> readSource(file, line, general));
    if (general.switches.isOn(Switch.ADDITIONAL_LOAD)) {
      DeckFile added = folder.text(DeckFolder.Indexed.C_ADIC);
      added
          .skip(2)
          .until(
              "999",
              "the additional loads",
              line ->
                  additionalLoad.add(
                      new Part(
                          loaded(line),
                          0,
                          new Monthly(added, line, general, "the additional load"))));
    }
  }

  private static void keepLast(List<Part> parts, Part part, DeckLine line, Notes notes) {
    if (parts.removeIf(other -> other.subsystem == part.subsystem && other.source == part.source)) {
      notes.repeated(line);
    }
    parts.add(part);
  }

  /** Older decks do not number their sources, so there each group is one more. */
  private void readSource(DeckFile file, DeckLine line, General general) {
    var part =
        new Part(
            loaded(line),
            line.text(7, 9).matches("\\d+") ? line.whole(7, 9, "the source") : 0,
            new Monthly(file, line, general, "the generation"));
    if (part.source == 0) {
      nonDispatched.add(part);
    } else {
      keepLast(nonDispatched, part, line, file.notes);
    }
  }

  private void readPair(DeckFile file, DeckLine line, General general) {
    int from = subsystem(line, 2, 4);
    int to = subsystem(line, 6, 8);
    var there =
        new Interchange(from, to, new Monthly(file, line, general, "the interchange limit"));
    // What separates the directions may read like a pair of its own.
    var back =
        new Interchange(
            to,
            from,
            new Monthly(
                file,
                file.next("the limits of the other direction"),
                general,
                "the interchange limit"));
    List<Interchange> known = line.text(24, 24).equals("1") ? minimumInterchanges : interchanges;
    if (known.removeIf(
        other -> other.from == from && other.to == to || other.from == to && other.to == from)) {
      file.notes.repeated(line);
    }
    known.addAll(List.of(there, back));
    if (there.mw.changesAfterTheStudy() || back.mw.changesAfterTheStudy()) {
      file.notes.add(
          Notes.Weight.DATA,
          line,
          "the POS rows of interchanges are left out, and post-study stages repeat the last year");
    }
  }

  /** A subsystem's name, or its code if there is no such subsystem. */
  public String name(int code) {
    return Optional.ofNullable(subsystems.get(code))
        .map(Subsystem::name)
        .orElse(Integer.toString(code));
  }

  /** The code in some columns, which must be that of a subsystem. */
  int subsystem(DeckLine line, int from, int to) {
    int code = line.code(from, to, "the subsystem");
    if (!subsystems.containsKey(code)) {
      throw line.fault(
          "the subsystem (columns "
              + from
              + "-"
              + to
              + ") is "
              + code
              + ", but the subsystems are "
              + subsystems.keySet()
              + ".");
    }
    return code;
  }

  private int loaded(DeckLine line) {
    int code = subsystem(line, 2, 4);
    if (!loadedSubsystems().contains(code)) {
      throw line.fault("subsystem " + code + " is declared as a node without load.");
    }
    return code;
  }

  public List<Integer> loadedSubsystems() {
    return subsystems.values().stream().filter(Subsystem::hasLoad).map(Subsystem::code).toList();
  }

  /** The sum of a subsystem's parts in a month. */
  public static double sum(List<Part> parts, int subsystem, YearMonth month) {
    return parts.stream()
        .filter(part -> part.subsystem() == subsystem)
        .mapToDouble(part -> part.mw().at(month))
        .sum();
  }
}
