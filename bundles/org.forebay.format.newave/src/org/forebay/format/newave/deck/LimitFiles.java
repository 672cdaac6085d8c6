package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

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
                addPart(
                    groups.computeIfAbsent(
                        line.code(2, 4, "the group"),
                        code ->
                            Limit.empty(
                                Limit.Kind.JOINT_INTERCHANGE, "AGRINT " + code, line.place())),
                    new Limit.Part(
                        Limit.Source.INTERCHANGE,
                        line.code(6, 8, "the subsystem"),
                        line.code(10, 12, "the subsystem"),
                        line.number(14, 20, "the coefficient")),
                    line,
                    file.notes));
    file.skip(3)
        .until(
            "999",
            "the limits",
            line -> {
              Limit group = known(groups, line, line.code(2, 4, "the group"), "group");
              Months months = Months.read(line, 7, 15, file.notes);
              for (int b = 1; b <= blocks; b++) {
                double mw = -1;
                if (line.has(8 * b + 15, 8 * b + 21)) {
                  mw = line.number(8 * b + 15, 8 * b + 21, "the limit");
                } else {
                  file.notes.add(Notes.Weight.DATA, line, "a block whose limit is blank has none");
                }
                group.spans().add(months.span(b, NO_LEAST, mw < 0 ? NO_MOST : mw));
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
                  addPart(set, new Limit.Part(Limit.Source.HYDRO, plant, 0, 1), line, file.notes);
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
                        Months.read(line, 5, 13, file.notes)
                            .span(
                                line.whole(21, 21, "the block", 0, blocks),
                                NO_LEAST,
                                line.parse(line.required(23, 37, "the limit"), "the limit"))));
    return sets.values();
  }

  /**
   * A value holds until the plant's next one. Those for POS count as of the years after the study.
   */
  static Collection<Limit> minimumGeneration(DeckFile file, Deck deck) {
    record Slot(int plant, YearMonth first, int block) {}
    Set<Slot> seen = new HashSet<>();
    Map<Integer, Limit> plants = new LinkedHashMap<>();
    file.skip(2)
        .until(
            "999",
            "the records",
            line -> {
              int code = line.code(1, 3, "the plant");
              if (line.text(9, 12).equalsIgnoreCase("PRE")) {
                file.notes.add(Notes.Weight.DATA, line, Monthly.PRE_STUDY);
                return;
              }
              YearMonth first =
                  line.text(9, 12).equalsIgnoreCase("POS")
                      ? YearMonth.of(
                          deck.general.lastYear() + 1, line.whole(6, 7, "the month", 1, 12))
                      : line.date(6, "the record");
              double mw = line.number(18, 23, "the generation");
              int block = line.whole(15, 15, "the block", 0, deck.blocks.count());
              if (!seen.add(new Slot(code, first, block))) {
                file.notes.repeated(line);
              }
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
                          first, Limit.Span.FREE.last(), block, mw > 0 ? mw : NO_LEAST, NO_MOST));
            });
    plants.values().forEach(limit -> limit.spans().sort(Comparator.comparing(Limit.Span::first)));
    return plants.values();
  }

  /** A plant or an interchange counts once in a limit, with its last coefficient. */
  private static void addPart(Limit limit, Limit.Part part, DeckLine line, Notes notes) {
    if (limit.parts().removeIf(other -> other.code() == part.code() && other.to() == part.to())) {
      notes.repeated(line);
    }
    limit.parts().add(part);
  }

  /** Tells of the lines with a keyword whose first field is none of the declared codes. */
  static void noteUndeclared(
      List<KeyedLine> lines, String keyword, Set<Integer> declared, Notes notes) {
    lines.stream()
        .filter(
            each -> each.keyword().equals(keyword) && !declared.contains(each.code(1, "the code")))
        .forEach(
            each ->
                notes.add(
                    Notes.Weight.DATA,
                    each.line(),
                    "records of a code that is not declared are left out"));
  }

  static <T> T known(Map<Integer, T> declared, DeckLine line, int code, String what) {
    return Optional.ofNullable(declared.get(code))
        .orElseThrow(() -> line.fault("the " + what + " is " + code + ", which is not declared."));
  }
}
