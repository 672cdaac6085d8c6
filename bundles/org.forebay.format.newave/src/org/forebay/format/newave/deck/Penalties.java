package org.forebay.format.newave.deck;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.forebay.format.newave.deck.Notes.Weight;

/** The prices of missed limits in penalid.dat. */
public final class Penalties {
  /** A price of energy or of water. One of them may be 0, for not given. */
  public record Price(double perMwh, double perHm3) {
    boolean isGiven() {
      return perMwh > 0 || perHm3 > 0;
    }
  }

  /** A REE of 0 stands for all. */
  private record Entry(String key, int ree, int block, Price price, Price secondTier) {}

  private static final Set<String> KEYWORDS =
      Set.of("VAZMIN", "DESVIO", "GHMIN", "ELETRI", "INTMIN", "TURBMN", "TURBMX", "VOLMIN");

  private final List<Entry> entries = new ArrayList<>();

  Penalties(DeckFolder folder, Notes notes) {
    folder
        .optional(DeckFolder.Indexed.PENALID)
        .ifPresent(file -> file.skip(2).rest().forEach(line -> add(line, notes)));
  }

  private void add(DeckLine line, Notes notes) {
    String key = line.required(2, 7, "the keyword").toUpperCase(Locale.ROOT);
    if (!line.has(47, 54)) {
      line.required(15, 22, "the penalty");
    }
    var entry =
        new Entry(
            key,
            line.has(37, 39) ? line.whole(37, 39, "the REE") : 0,
            isGiven(line, 43, 44) ? line.whole(43, 44, "the block") : 0,
            new Price(
                line.number(15, 22, "the penalty"),
                line.has(47, 54) ? line.number(47, 54, "the penalty per hm³") : 0),
            key.equals("VAZMIN")
                ? new Price(secondTier(line, 25, 32), secondTier(line, 57, 64))
                : new Price(0, 0));
    if (entries.removeIf(
        other -> other.key.equals(key) && other.ree == entry.ree && other.block == entry.block)) {
      notes.repeated(line);
    }
    entries.add(entry);
    if (!KEYWORDS.contains(key)) {
      notes.add(Weight.DATA, line.file(), "these keywords are not known, and are left out", key);
      return;
    }
    if (key.equals("TURBMX")) {
      notes.add(line.file(), "TURBMAXT is never exceeded, so TURBMX prices nothing");
      return;
    }
    if (entry.price().perMwh() > 0 && entry.price().perHm3() > 0) {
      notes.add(
          line.file(), "where a penalty is given per MWh and per hm³, the latter counts", key);
    }
    if (entry.secondTier.isGiven()) {
      notes.add(
          line.file(),
          "the second tier of VAZMIN prices only what is missed of a plant's second minimum flow");
    }
    if (entry.block > 0
        || !key.equals("VAZMIN") && (isGiven(line, 25, 32) || isGiven(line, 57, 64))) {
      notes.add(
          Weight.DATA,
          line.file(),
          "second tiers and penalties by load block are left out, and one price holds throughout",
          key);
    }
  }

  private static double secondTier(DeckLine line, int from, int to) {
    return isGiven(line, from, to) ? line.number(from, to, "the second tier") : 0;
  }

  private static boolean isGiven(DeckLine line, int from, int to) {
    return !line.text(from, to).matches("[0.]*");
  }

  /** The price of a keyword in a REE: its own before that of all, and of blocks the first. */
  public Optional<Price> of(String key, int ree) {
    return entry(key, ree).map(Entry::price);
  }

  /** The second tier on the line that gives a keyword's price. Only that of VAZMIN is read. */
  public Optional<Price> secondTierOf(String key, int ree) {
    return entry(key, ree).map(Entry::secondTier).filter(Price::isGiven);
  }

  private Optional<Entry> entry(String key, int ree) {
    return entries.stream()
        .filter(each -> each.key().equals(key) && (each.ree() == ree || each.ree() == 0))
        .filter(each -> each.price().isGiven())
        .min(
            Comparator.comparing((Entry each) -> each.ree() == 0)
                .thenComparing(each -> each.block() > 0));
  }
}
