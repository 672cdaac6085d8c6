package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Reads agrint.dat, re.dat and ghmin.dat. */
final class LimitFiles {
  private static final int MOST_PLANTS = 10;
  private static final double NO_LEAST = Limit.Span.FREE.least();
  private static final double NO_MOST = Limit.Span.FREE.most();

  private LimitFiles() {}

  static Collection<Limit> jointInterchanges(DeckFile file, int blocks) {
    Map<Integer, Limit> groups = new LinkedHashMap<>();
    file.skip(3)
        .until(
            "999",
            "the groups",
            line ->
                groups
                    .computeIfAbsent(
                        line.code(2, 4, "the group"),
                        code ->
                            Limit.empty(
                                Limit.Kind.JOINT_INTERCHANGE, "AGRINT " + code, line.place()))
                    .parts()
                    .add(
                        new Limit.Part(
                            Limit.Source.INTERCHANGE,
                            line.code(6, 8, "the subsystem"),
                            line.code(10, 12, "the subsystem"),
                            line.number(14, 20, "the coefficient"))));
    file.skip(3)
        .until(
            "999",
            "the limits",
            line -> {
              Limit group = known(groups, line, line.code(2, 4, "the group"), "group");
              for (int b = 1; b <= blocks; b++) {
                double mw =
                    line.has(8 * b + 15, 8 * b + 21)
                        ? line.number(8 * b + 15, 8 * b + 21, "the limit")
                        : -1;
                group
                    .spans()
                    .add(
                        new Limit.Span(
                            line.date(7, "the start"),
                            line.end(15),
                            b,
                            NO_LEAST,
                            mw < 0 ? NO_MOST : mw));
              }
            });
    return groups.values();
  }

  static Collection<Limit> generationLimits(DeckFile file, int blocks) {
    Map<Integer, Limit> sets = new LinkedHashMap<>();
    file.skip(2)
        .until(
            "999",
            "the sets",
            line -> {
              Limit set =
                  sets.computeIfAbsent(
                      line.code(1, 3, "the set"),
                      code -> Limit.empty(Limit.Kind.ELECTRICAL, "RE " + code, line.place()));
              for (int k = 1; k <= MOST_PLANTS; k++) {
                int plant =
                    line.has(4 * k + 3, 4 * k + 5)
                        ? line.whole(4 * k + 3, 4 * k + 5, "the plant", 0, 999)
                        : 0;
                if (plant > 0) {
                  set.parts().add(new Limit.Part(Limit.Source.HYDRO, plant, 0, 1));
                }
              }
            });
    file.skip(2)
        .until(
            "999",
            "the limits",
            line ->
                known(sets, line, line.code(1, 3, "the set"), "set")
                    .spans()
                    .add(
                        new Limit.Span(
                            line.date(5, "the start"),
                            line.end(13),
                            line.whole(21, 21, "the block", 0, blocks),
                            NO_LEAST,
                            line.parse(line.required(23, 37, "the limit"), "the limit"))));
    return sets.values();
  }

  /**
   * A value holds until the plant's next one. Those for POS count as of the years after the study.
   */
  static Collection<Limit> minimumGeneration(DeckFile file, Deck deck) {
    Map<Integer, Limit> plants = new LinkedHashMap<>();
    file.skip(2)
        .until(
            "999",
            "the records",
            line -> {
              int code = line.code(1, 3, "the plant");
              if (line.text(9, 12).equalsIgnoreCase("PRE")) {
                return;
              }
              YearMonth first =
                  line.text(9, 12).equalsIgnoreCase("POS")
                      ? YearMonth.of(
                          deck.general.lastYear() + 1, line.whole(6, 7, "the month", 1, 12))
                      : line.date(6, "the record");
              double mw = line.number(18, 23, "the generation");
              plants
                  .computeIfAbsent(
                      code,
                      absent -> {
                        Limit limit =
                            Limit.empty(
                                Limit.Kind.MINIMUM_GENERATION,
                                "GHMIN " + deck.hydroName(code),
                                line.place());
                        limit.parts().add(new Limit.Part(Limit.Source.HYDRO, code, 0, 1));
                        return limit;
                      })
                  .spans()
                  .add(
                      new Limit.Span(
                          first,
                          Limit.Span.FREE.last(),
                          line.whole(15, 15, "the block", 0, deck.blocks.count()),
                          mw > 0 ? mw : NO_LEAST,
                          NO_MOST));
            });
    plants.values().forEach(limit -> limit.spans().sort(Comparator.comparing(Limit.Span::first)));
    return plants.values();
  }

  static <T> T known(Map<Integer, T> declared, DeckLine line, int code, String what) {
    return Optional.ofNullable(declared.get(code))
        .orElseThrow(() -> line.fault("the " + what + " is " + code + ", which is not declared."));
  }
}
