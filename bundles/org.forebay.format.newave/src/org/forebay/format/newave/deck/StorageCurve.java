package org.forebay.format.newave.deck;

import java.time.Month;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The least stored energy of a REE, from curva.dat.
 *
 * @param chargedMonth the one month of a year in which a shortfall is charged, if not in all
 * @param years by year and month, in per cent of the most
 */
public record StorageCurve(
    int ree,
    String place,
    Optional<Double> costPerMwh,
    Optional<Month> chargedMonth,
    Map<Integer, double[]> years) {
  static List<StorageCurve> read(DeckFile file, General general) {
    Notes notes = file.notes;
    DeckLine kind = file.skip(1).next("the kind of penalty");
    Optional<Month> charged =
        kind.whole(2, 4, "the kind of penalty", 0, 1) == 0
            ? Optional.empty()
            : Optional.of(Month.of(kind.whole(6, 8, "the month of the penalty", 1, 12)));
    if (general.isOn(General.Key.POST_STUDY_YEARS) && kind.text(10, 12).matches("0+")) {
      notes.add(
          Notes.Weight.APPROXIMATION,
          file.name,
          "after the study the curves repeat their last year, although line "
              + kind.number()
              + " switches that off");
    }
    Map<Integer, Double> costs = new HashMap<>();
    file.skip(2)
        .until(
            "999",
            "the penalties",
            line ->
                notes.keepLast(
                    costs, line.code(2, 4, "the REE"), line.number(12, 18, "the penalty"), line));
    Map<Integer, StorageCurve> curves = new LinkedHashMap<>();
    file.skip(3)
        .until(
            "9999",
            "the curves",
            line -> {
              int ree = line.code(2, 4, "the REE");
              Map<Integer, double[]> years = years(file, ree, general);
              notes.keepLast(
                  curves,
                  ree,
                  new StorageCurve(
                      ree, line.place(), Optional.ofNullable(costs.get(ree)), charged, years),
                  line);
            });
    file.rest().stream()
        .filter(line -> line.content().matches("(?i)\\s*NUM\\W+MAXIMO DE ITERACOES\\s+0*[1-9].*"))
        .forEach(
            line ->
                notes.add(
                    Notes.Weight.DATA,
                    line,
                    "the iterative adjustment of the penalties is left out"));
    return List.copyOf(curves.values());
  }

  /** The rows of one curve. A case's changes cannot reach a stage before or after the study. */
  private static Map<Integer, double[]> years(DeckFile file, int ree, General general) {
    Map<Integer, double[]> years = new HashMap<>();
    for (DeckLine row :
        file.takeWhile(next -> next.text(1, 4).matches("(?i)(?!9999)\\d{4}|PRE|POS"))) {
      if (row.text(1, 4).length() == 4) {
        file.notes.keepLast(
            years, row.whole(1, 4, "the year"), row.months(7, 5, 6, "the share"), row);
      } else {
        file.notes.add(
            Notes.Weight.DATA,
            file.name,
            "PRE and POS rows are left out, and post-study stages repeat the last year",
            row.text(1, 4) + " of REE " + ree);
      }
    }
    general.months().stream()
        .map(YearMonth::getYear)
        .filter(year -> !years.containsKey(year))
        .forEach(
            year ->
                file.notes.add(
                    Notes.Weight.DATA,
                    file.name,
                    "a year without a row has no minimum",
                    year + " of REE " + ree));
    return years;
  }

  /** The share of the most stored energy that a month must end with, or 0 if it is not charged. */
  public double share(YearMonth month) {
    return chargedMonth.orElse(month.getMonth()) == month.getMonth()
        ? years.getOrDefault(month.getYear(), new double[12])[month.getMonthValue() - 1] / 100
        : 0;
  }
}
