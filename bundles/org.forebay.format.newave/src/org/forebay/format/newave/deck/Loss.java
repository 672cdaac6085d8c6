package org.forebay.format.newave.deck;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The share of an interchange that is lost, from loss.dat.
 *
 * @param years by year, block and month
 */
public record Loss(int from, int to, NavigableMap<Integer, double[][]> years) {
  static List<Loss> read(DeckFile file, int blocks, Notes notes) {
    for (String part : List.of("hydro plants", "thermal plants", "subsystems")) {
      file.skip(2)
          .until(
              "9999",
              "the losses of " + part,
              line ->
                  notes.add(
                      Notes.Weight.DATA,
                      file.name,
                      "only interchanges have losses, so those of these are left out",
                      part));
    }
    Map<List<Integer>, Loss> losses = new LinkedHashMap<>();
    file.skip(2)
        .until(
            "9999",
            "the losses of interchanges",
            line -> {
              List<DeckLine> rows = file.takeWhile(row -> !row.has(1, 5) && row.has(15, 85));
              if (rows.isEmpty() || rows.size() % blocks != 0) {
                throw line.fault(
                    "the losses need "
                        + blocks
                        + " rows a year, one for each block. Is the file cut off?");
              }
              NavigableMap<Integer, double[][]> years = new TreeMap<>();
              for (int k = 0; k < rows.size(); k += blocks) {
                notes.keepLast(
                    years,
                    rows.get(k).whole(7, 10, "the year", 1, 9999),
                    rows.subList(k, k + blocks).stream()
                        .map(row -> row.months(15, 5, 6, "the loss"))
                        .toArray(double[][]::new),
                    rows.get(k));
              }
              var loss =
                  new Loss(
                      line.code(2, 5, "the subsystem"), line.code(7, 10, "the subsystem"), years);
              notes.keepLast(losses, List.of(loss.from, loss.to), loss, line);
            });
    return List.copyOf(losses.values());
  }

  /** A year without rows has those of the last before it, and the block counts from 0. */
  public double at(YearMonth month, int block) {
    return Optional.ofNullable(years.floorEntry(month.getYear()))
        .map(year -> year.getValue()[block][month.getMonthValue() - 1])
        .orElse(0.0);
  }
}
