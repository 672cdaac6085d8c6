package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A pumping station between two hydro plants.
 *
 * @param subsystem where it draws its power, if the deck says
 * @param spans its limits in m³/s
 */
public record Pump(
    String name,
    String place,
    int from,
    int to,
    double mwPerM3s,
    double mostM3s,
    Optional<Integer> subsystem,
    List<Limit.Span> spans) {
  private static final String KEY = "ESTACAO-BOMBEAMENTO";

  static List<Pump> read(Deck deck) {
    List<KeyedLine> lines = KeyedLine.indexed(deck.folder, KEY);
    Map<Integer, KeyedLine> stations = new LinkedHashMap<>();
    Map<Integer, Integer> subsystems = new HashMap<>();
    Map<Integer, List<Limit.Span>> spans = new HashMap<>();
    for (KeyedLine each : lines) {
      switch (each.keyword()) {
        case KEY -> deck.notes.keepLast(stations, each.code(1, "the station"), each, each.line());
        case KEY + "-SUBMERCADO" -> {
          int subsystem = each.code(2, "the subsystem");
          LimitFiles.known(deck.market.subsystems, each.line(), subsystem, "subsystem");
          deck.notes.keepLast(subsystems, each.code(1, "the station"), subsystem, each.line());
        }
        case KEY + "-LIMITES-PERIODO-PATAMAR" ->
            spans
                .computeIfAbsent(each.code(1, "the station"), absent -> new ArrayList<>())
                .add(each.span(deck.blocks.count(), deck.notes));
        default ->
            deck.notes.add(
                Notes.Weight.DATA,
                each.line().file(),
                "these records are not known, and are left out",
                each.keyword());
      }
    }
    for (String keyword : List.of(KEY + "-SUBMERCADO", KEY + "-LIMITES-PERIODO-PATAMAR")) {
      LimitFiles.noteUndeclared(lines, keyword, stations.keySet(), deck.notes);
    }
    return stations.entrySet().stream()
        .map(
            station -> {
              KeyedLine row = station.getValue();
              return new Pump(
                  row.text(2, "the name"),
                  row.line().place(),
                  row.code(3, "the plant that gives the water"),
                  row.code(4, "the plant that receives it"),
                  row.number(5, "the power for each m³/s"),
                  row.number(6, "the largest flow"),
                  Optional.ofNullable(subsystems.get(station.getKey())),
                  spans.getOrDefault(station.getKey(), List.of()));
            })
        .toList();
  }

  /** The limits in a month and a block, counted from 0. */
  public Limit.Span at(YearMonth month, int block) {
    return Limit.last(spans, month, block).orElse(Limit.Span.FREE);
  }
}
