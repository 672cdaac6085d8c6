package org.forebay.format.newave.deck;

import static java.util.Objects.requireNonNullElse;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The load blocks of patamar.dat. A factor that the file does not give is 1. */
public final class Blocks {
  private record Pair(int first, int second) {}

  /** By year, block and month. */
  private record Table(NavigableMap<Integer, double[][]> years) {
    double at(YearMonth month, int block) {
      return requireNonNullElse(years.floorEntry(month.getYear()), years.firstEntry())
          .getValue()[block][month.getMonthValue() - 1];
    }
  }

  private final DeckFile file;
  private final General general;
  private final int count;
  private final Optional<Table> shares;
  private final Map<Pair, Table> loads = new HashMap<>();
  private final Map<Pair, Table> links = new HashMap<>();
  private final Map<Pair, Table> sources = new HashMap<>();

  Blocks(DeckFile file, General general, List<Integer> loadedSubsystems) {
    this.file = file;
    this.general = general;
    DeckLine first = file.skip(2).next("the number of blocks");
    count = first.whole(2, 3, "the number of blocks", 1, 24);
    if (count == 1) {
      shares = Optional.empty();
      return;
    }
    file.skip(3);
    shares = Optional.of(table(first, 1, 7, 8, "the duration"));
    file.skip(4)
        .until(
            "9999",
            "the load factors",
            line ->
                file.notes.keepLast(
                    loads,
                    new Pair(line.code(2, 4, "the subsystem"), 0),
                    table(line, 4, 9, 7, "the load factor"),
                    line));
    for (int subsystem : loadedSubsystems) {
      if (!loads.containsKey(new Pair(subsystem, 0))) {
        throw new DeckException(file.name, "subsystem " + subsystem + " has no load factors.");
      }
    }
    readPairs(5, links, "the interchange factor");
    if (file.hasNext()) {
      readPairs(4, sources, "the generation factor");
    }
  }

  /** Older decks end such a part with the file. */
  private void readPairs(int headers, Map<Pair, Table> tables, String field) {
    file.skip(headers);
    while (file.hasNext()) {
      DeckLine line = file.next(field);
      if (line.text(1, 5).equals("9999")) {
        return;
      }
      file.notes.keepLast(
          tables,
          new Pair(line.code(2, 4, "the subsystem"), line.code(6, 8, "the second code")),
          table(line, 4, 9, 7, field),
          line);
    }
  }

  /** One set of rows without a year holds for all years. */
  private Table table(DeckLine heading, int yearColumn, int first, int step, String field) {
    List<DeckLine> rows =
        file.takeWhile(
            line -> line.text(first, line.content().length() + first).matches("-?\\d*\\.\\d.*"));
    DeckLine last = rows.isEmpty() ? heading : rows.get(rows.size() - 1);
    if (rows.isEmpty() || rows.size() % count != 0) {
      throw last.fault(
          field + " needs " + count + " rows a year, one for each block. Is the file cut off?");
    }
    NavigableMap<Integer, double[][]> years = new TreeMap<>();
    for (int k = 0; k < rows.size(); k += count) {
      file.notes.keepLast(
          years,
          rows.get(k).whole(yearColumn, yearColumn + 3, "the year"),
          rows.subList(k, k + count).stream()
              .map(row -> row.months(first, 6, step, field))
              .toArray(double[][]::new),
          rows.get(k));
    }
    for (YearMonth month : years.containsKey(0) ? List.<YearMonth>of() : general.months()) {
      if (!years.containsKey(month.getYear())) {
        throw last.fault(field + " has no rows for " + month.getYear() + ". Is the file cut off?");
      }
    }
    return new Table(years);
  }

  public int count() {
    return count;
  }

  public double share(YearMonth month, int block) {
    return shares.map(table -> table.at(month, block)).orElse(1.0);
  }

  /** The mean of a figure over a month's blocks, counted from 0, by their durations. */
  public double mean(YearMonth month, IntToDoubleFunction figure) {
    if (IntStream.range(0, count).mapToDouble(figure).distinct().count() == 1) {
      return figure.applyAsDouble(0);
    }
    return IntStream.range(0, count)
            .mapToDouble(b -> share(month, b) * figure.applyAsDouble(b))
            .sum()
        / IntStream.range(0, count).mapToDouble(b -> share(month, b)).sum();
  }

  public double loadFactor(int subsystem, YearMonth month, int block) {
    return factor(loads.get(new Pair(subsystem, 0)), month, block);
  }

  public double linkFactor(int from, int to, YearMonth month, int block) {
    return factor(links.get(new Pair(from, to)), month, block);
  }

  public double sourceFactor(int subsystem, int source, YearMonth month, int block) {
    return factor(sources.get(new Pair(subsystem, source)), month, block);
  }

  private static double factor(@Nullable Table table, YearMonth month, int block) {
    return table == null ? 1 : table.at(month, block);
  }
}
