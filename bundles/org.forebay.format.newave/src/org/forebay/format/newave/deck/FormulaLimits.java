package org.forebay.format.newave.deck;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.forebay.format.newave.deck.Notes.Weight;

/** Reads the special electrical constraints, usually of restricao-eletrica.csv. */
final class FormulaLimits {
  private static final Pattern TERM =
      Pattern.compile(
          "(?<sign>[-+]?)(?<factor>\\d++\\.?+\\d*+|\\.\\d++)?\\*?(?<name>[a-z_]++)\\((?<code>\\d{1,5})(?:,(?<to>\\d{1,5}))?\\)");
  private static final Map<String, Limit.Source> SOURCES =
      Map.of(
          "ger_usih",
          Limit.Source.HYDRO,
          "ger_usit",
          Limit.Source.THERMAL,
          "ener_interc",
          Limit.Source.INTERCHANGE);

  private FormulaLimits() {}

  /** A limit holds in the months that are inside both its row and the constraint's horizon. */
  static List<Limit> read(List<KeyedLine> lines, int blocks, Notes notes) {
    Map<Integer, Limit> limits = new LinkedHashMap<>();
    Map<Integer, List<Months>> horizons = new HashMap<>();
    List<KeyedLine> rows = new ArrayList<>();
    for (KeyedLine each : lines) {
      switch (each.keyword()) {
        case "RE" -> {
          int code = each.code(1, "the constraint");
          if (limits.containsKey(code)) {
            notes.add(
                Weight.DATA,
                each.line(),
                "the formulas of a constraint that is repeated are added up");
          }
          limits
              .computeIfAbsent(
                  code,
                  absent ->
                      Limit.empty(
                          Limit.Kind.ELECTRICAL, "RE ESPECIAL " + code, each.line().place()))
              .parts()
              .addAll(parts(each));
        }
        case "RE-HORIZ-PER" ->
            horizons
                .computeIfAbsent(each.code(1, "the constraint"), absent -> new ArrayList<>())
                .add(each.months(2, notes));
        case "RE-LIM-FORM-PER-PAT" -> rows.add(each);
        default ->
            notes.add(
                Weight.DATA,
                each.line().file(),
                "these records are not known, and are left out",
                each.keyword());
      }
    }
    LimitFiles.noteUndeclared(lines, "RE-HORIZ-PER", limits.keySet(), notes);
    for (KeyedLine row : rows) {
      int code = row.code(1, "the constraint");
      Limit limit = LimitFiles.known(limits, row.line(), code, "constraint");
      Limit.Span own = row.span(blocks, notes);
      for (Months horizon :
          horizons.getOrDefault(code, List.of(new Months(own.first(), own.last())))) {
        limit
            .spans()
            .add(
                new Limit.Span(
                    Collections.max(List.of(own.first(), horizon.first())),
                    Collections.min(List.of(own.last(), horizon.last())),
                    own.block(),
                    own.least(),
                    own.most()));
      }
    }
    return List.copyOf(limits.values());
  }

  private static List<Limit.Part> parts(KeyedLine row) {
    String formula =
        row.text(2, "the formula")
            .replaceAll("\\s", "")
            .replace("+-", "-")
            .toLowerCase(Locale.ROOT);
    List<Limit.Part> parts = new ArrayList<>();
    Matcher term = TERM.matcher(formula);
    for (int at = 0; at < formula.length(); at = term.end()) {
      if (!term.region(at, formula.length()).lookingAt()
          || at > 0 && term.group("sign").isEmpty()
          || !SOURCES.containsKey(term.group("name"))
          || term.group("name").equals("ener_interc") == (term.group("to") == null)) {
        throw row.line()
            .fault(
                "the formula cannot be read from \""
                    + formula.substring(at, Math.min(formula.length(), at + 40))
                    + "\" on. Its terms are ger_usih(plant), ger_usit(plant) and ener_interc(from,to), each after a coefficient or none.");
      }
      parts.add(
          new Limit.Part(
              requireNonNull(SOURCES.get(term.group("name"))),
              Integer.parseInt(term.group("code")),
              Integer.parseInt(Objects.toString(term.group("to"), "0")),
              Double.parseDouble(
                  term.group("sign") + Objects.toString(term.group("factor"), "1"))));
    }
    return parts;
  }
}
